import { ed25519 } from '@noble/curves/ed25519.js';
import type { Bytes } from '../bytes/bytes.ts';
import type { CurveKey } from './key-material.ts';

export function verify({ point }: CurveKey, data: Bytes, signature: Bytes): boolean {
  if (signature.length !== ed25519.lengths.signature) return false;
  // The default, ZIP 215, takes encodings that RFC 8032 forbids.
  return ed25519.verify(signature, data, point, { zip215: false });
}
