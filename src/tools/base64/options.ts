export const ENCODINGS = ['Base64', 'Base64url', 'Base32', 'Base58', 'Hex'] as const;
export const WRAPS = ['Off', '64', '76'] as const;

export type Encoding = (typeof ENCODINGS)[number];

export interface Options {
  encoding: Encoding;
  padding: boolean;
  wrap: (typeof WRAPS)[number];
}
