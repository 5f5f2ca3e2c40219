export const CASES = [
  'lowercase',
  'UPPERCASE',
  'Title Case',
  'camelCase',
  'PascalCase',
  'snake_case',
  'CONSTANT_CASE',
  'kebab-case',
] as const;
export type Case = (typeof CASES)[number];

export const ORDERS = ['Ascending', 'Descending', 'Natural'] as const;
export type Order = (typeof ORDERS)[number];

export const LIMIT = 32 * 1024 * 1024;
