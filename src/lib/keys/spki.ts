import { toBase64url, toHex } from '../bytes/codec.ts';
import { Problem } from '../problem.ts';
import { type DerElement, damagedKey, derBody, derElements, derSequence, TAG } from './der.ts';
import type { Jwk } from './key.ts';

// Object identifiers, as the hex of their DER bodies.
const RSA = ['2a864886f70d010101', '2a864886f70d01010a'];
const EC = '2a8648ce3d0201';
const CURVES: Record<string, [name: string, bytes: number]> = {
  '2a8648ce3d030107': ['P-256', 32],
  '2b81040022': ['P-384', 48],
  '2b81040023': ['P-521', 66],
  '2b8104000a': ['secp256k1', 32],
};
const OKP: Record<string, string> = {
  '2b656e': 'X25519',
  '2b656f': 'X448',
  '2b6570': 'Ed25519',
  '2b6571': 'Ed448',
};

/** Whether the bytes begin as a DER key does, even one that is cut off. */
export function namesKeyAlgorithm(bytes: Uint8Array): boolean {
  const start = toHex(bytes.subarray(0, 32));
  const mentions = (oid: string): boolean => start.includes(`060${oid.length / 2}${oid}`);
  return bytes[0] === TAG.sequence && [...RSA, EC, ...Object.keys(OKP)].some(mentions);
}

function unsigned(element: DerElement | undefined): string {
  const bytes = derBody(element, TAG.integer);
  return toBase64url(bytes.subarray(bytes[0] === 0 ? 1 : 0));
}

function ecKey(parameters: DerElement | undefined, point: Uint8Array): Jwk {
  const curve = parameters?.tag === TAG.oid && CURVES[toHex(parameters.body)];
  if (!curve) throw new Problem('The curve of this key is not P-256, P-384 or P-521.');
  const [crv, size] = curve;
  if (point[0] === 2 || point[0] === 3) {
    throw new Problem('This key has a compressed point. Export it in uncompressed form.');
  }
  if (point[0] !== 4 || point.length !== 1 + 2 * size) throw damagedKey();
  return {
    kty: 'EC',
    crv,
    x: toBase64url(point.subarray(1, 1 + size)),
    y: toBase64url(point.subarray(1 + size)),
  };
}

/** Reads a SubjectPublicKeyInfo (RFC 5280, 4.1.2.7). */
export function spkiKey(spki: DerElement | undefined): Jwk {
  const [algorithm, bits] = derSequence(spki);
  const [identifier, parameters] = derSequence(algorithm);
  const oid = toHex(derBody(identifier, TAG.oid));
  const key = derBody(bits, TAG.bitString).subarray(1);
  if (oid === EC) return ecKey(parameters, key);
  if (OKP[oid]) return { kty: 'OKP', crv: OKP[oid], x: toBase64url(key) };
  if (!RSA.includes(oid)) throw new Problem('This is not an RSA, EC or Ed25519 key.');
  const [modulus, exponent] = derSequence(derElements(key)?.[0]);
  return { kty: 'RSA', n: unsigned(modulus), e: unsigned(exponent) };
}

export function certificateKey(certificate: DerElement | undefined): Jwk {
  const fields = derSequence(derSequence(certificate)[0]);
  return spkiKey(fields[fields[0]?.tag === TAG.firstOptional ? 6 : 5]);
}
