export const MODES = ['Component', 'Whole URL', 'Form'] as const;
export type Mode = (typeof MODES)[number];
