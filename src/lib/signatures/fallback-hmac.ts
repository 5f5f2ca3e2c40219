import { hmac } from '@noble/hashes/hmac.js';
import { type Bytes, sameBytes } from '../bytes/bytes.ts';
import type { Scheme } from './algorithms.ts';
import { HASHES } from './fallback-hashes.ts';

/** The comparison need not take constant time: whoever could time it typed the secret. */
export function verify({ hashBits }: Scheme, secret: Bytes, data: Bytes, signature: Bytes): boolean {
  return sameBytes(hmac(HASHES[hashBits], secret, data), signature);
}
