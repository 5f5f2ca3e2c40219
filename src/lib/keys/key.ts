/** The members of a JWK that verifying needs. Private members are left out. */
export const JWK_MEMBERS = ['kty', 'crv', 'n', 'e', 'x', 'y', 'k', 'kid', 'alg', 'use'] as const;

export type Jwk = Partial<Record<(typeof JWK_MEMBERS)[number], string>> & { key_ops?: string[] };

export interface Keys {
  form: 'public key' | 'certificate' | 'JWK' | 'JWKS';
  keys: Jwk[];
}
