export type HashBits = 256 | 384 | 512;

/** How a signature is made, apart from any format: a certificate may pair a curve with any hash. */
export interface Scheme {
  family: 'HMAC' | 'RSASSA-PKCS1-v1_5' | 'RSA-PSS' | 'ECDSA' | 'EdDSA';
  hashBits: HashBits;
}

/** A JWS algorithm (RFC 7518), with the key that it needs. */
export interface Algorithm extends Scheme {
  name: string;
  kty: string;
  crv?: string;
  /** RSA has none: its signatures are as long as the key. */
  signatureBytes?: number;
}

const ED25519 = { family: 'EdDSA', hashBits: 512, kty: 'OKP', crv: 'Ed25519', signatureBytes: 64 } as const;

export const ALGORITHMS: readonly Algorithm[] = [
  ...([256, 384, 512] as const).flatMap((hashBits): Algorithm[] => [
    { name: `HS${hashBits}`, family: 'HMAC', hashBits, kty: 'oct', signatureBytes: hashBits / 8 },
    { name: `RS${hashBits}`, family: 'RSASSA-PKCS1-v1_5', hashBits, kty: 'RSA' },
    { name: `PS${hashBits}`, family: 'RSA-PSS', hashBits, kty: 'RSA' },
  ]),
  { name: 'ES256', family: 'ECDSA', hashBits: 256, kty: 'EC', crv: 'P-256', signatureBytes: 64 },
  { name: 'ES384', family: 'ECDSA', hashBits: 384, kty: 'EC', crv: 'P-384', signatureBytes: 96 },
  { name: 'ES512', family: 'ECDSA', hashBits: 512, kty: 'EC', crv: 'P-521', signatureBytes: 132 },
  { name: 'EdDSA', ...ED25519 },
  { name: 'Ed25519', ...ED25519 },
];

export function algorithmNamed(name: string | undefined): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.name === name);
}
