export const KINDS = [
  'UUID v4',
  'UUID v7',
  'UUID v1',
  'UUID v3',
  'UUID v5',
  'UUID v6',
  'ULID',
  'Nano ID',
] as const;
export type Kind = (typeof KINDS)[number];

export const STYLES = ['Standard', 'Upper case', 'No dashes', 'Braces', 'URN'] as const;
export type Style = (typeof STYLES)[number];

export const NAMESPACES = ['DNS', 'URL', 'OID', 'X.500', 'Custom'] as const;
export type Namespace = (typeof NAMESPACES)[number];

export const isNameBased = (kind: Kind): boolean => kind === 'UUID v3' || kind === 'UUID v5';
