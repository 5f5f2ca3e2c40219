export const DIALECTS = ['Detect', 'Unix', 'With seconds', 'Spring', 'Quartz', 'AWS'] as const;
export type DialectChoice = (typeof DIALECTS)[number];
export type Dialect = Exclude<DialectChoice, 'Detect'>;
