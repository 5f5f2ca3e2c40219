export const FORMS = ['Literal', 'Program'] as const;
export type Form = (typeof FORMS)[number];
