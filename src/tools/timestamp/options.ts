export const UNITS = ['Detect', 'Seconds', 'Milliseconds', 'Microseconds', 'Nanoseconds'] as const;
export type UnitChoice = (typeof UNITS)[number];
export type Unit = Exclude<UnitChoice, 'Detect'>;
