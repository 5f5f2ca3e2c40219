export const KEY_TYPES = [
  'RSA 2048',
  'RSA 3072',
  'RSA 4096',
  'EC P-256',
  'EC P-384',
  'EC P-521',
  'EC secp256k1',
  'Ed25519',
  'Ed448',
  'X25519',
  'X448',
  'ML-DSA-44',
  'ML-DSA-65',
  'ML-DSA-87',
  'HMAC 256',
  'HMAC 384',
  'HMAC 512',
] as const;

export type KeyType = (typeof KEY_TYPES)[number];
