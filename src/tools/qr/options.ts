export const LEVELS = ['L (7%)', 'M (15%)', 'Q (25%)', 'H (30%)'] as const;
export type Level = (typeof LEVELS)[number];

export const SECURITIES = ['WPA', 'WEP', 'None'] as const;
export type Security = (typeof SECURITIES)[number];
