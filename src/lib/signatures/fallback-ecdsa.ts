import { p256, p384, p521 } from '@noble/curves/nist.js';
import type { Bytes } from '../bytes/bytes.ts';
import { damagedKey } from '../keys/der.ts';
import type { Scheme } from './algorithms.ts';
import { HASHES } from './fallback-hashes.ts';
import type { CurveKey } from './key-material.ts';

const CURVES: Record<string, typeof p256> = { 'P-256': p256, 'P-384': p384, 'P-521': p521 };

export function verify({ hashBits }: Scheme, key: CurveKey, data: Bytes, signature: Bytes): boolean {
  const curve = CURVES[key.crv];
  if (!curve?.utils.isValidPublicKey(key.point, false)) throw damagedKey();
  if (signature.length !== curve.lengths.signature) return false;
  // Half of all honest signatures have a high S, which the library refuses by default.
  return curve.verify(signature, HASHES[hashBits](data), key.point, { prehash: false, lowS: false });
}
