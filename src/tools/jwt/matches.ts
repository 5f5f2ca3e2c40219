// jose checks a signature wherever it can. Plain HTTP, and the algorithms that it or the browser lacks, go to lib.
import { JWSSignatureVerificationFailed } from 'jose/errors';
import { flattenedVerify } from 'jose/jws/flattened/verify';
import { type Bytes, concat, utf8 } from '../../lib/bytes/bytes.ts';
import { toBase64url } from '../../lib/bytes/codec.ts';
import type { Jwk } from '../../lib/keys/key.ts';
import type { Algorithm } from '../../lib/signatures/algorithms.ts';
import { type KeyMaterial, keyMaterial } from '../../lib/signatures/key-material.ts';
import { unloaded } from '../../lib/signatures/unloaded.ts';

export interface Signed {
  protected: string;
  /** Base64url, or the bytes themselves under `b64: false`. */
  payload: string | Bytes;
  /** Whether “alg” is outside the protected header. */
  looseAlg: boolean;
  signature: Bytes;
}

/** Only the public members, tidied: so a private key verifies too. */
function joseKey(key: KeyMaterial): Bytes | Record<string, string> {
  if (key.kty === 'oct') return key.secret;
  const { kty } = key;
  if (key.kty === 'RSA') return { kty, n: toBase64url(key.n), e: toBase64url(key.e) };
  if (key.kty === 'AKP') return { kty, alg: key.alg, pub: toBase64url(key.pub) };
  const { crv, point } = key;
  if (kty === 'OKP') return { kty, crv, x: toBase64url(point) };
  const middle = (point.length + 1) / 2;
  return { kty, crv, x: toBase64url(point.subarray(1, middle)), y: toBase64url(point.subarray(middle)) };
}

/** Nothing means that jose cannot tell. */
export async function matchesWithJose(
  algorithm: Algorithm,
  jwk: Jwk,
  signed: Signed,
): Promise<boolean | undefined> {
  const key = keyMaterial(algorithm, jwk);
  if (!globalThis.crypto?.subtle) return undefined;
  // RFC 8017 demands the exact length, and OpenSSL lets a short PSS signature pass.
  if (key.kty === 'RSA' && signed.signature.length !== key.n.length) return false;
  const jws = {
    protected: signed.protected || undefined,
    header: signed.looseAlg ? { alg: algorithm.name } : undefined,
    payload: signed.payload,
    signature: toBase64url(signed.signature),
  };
  try {
    await flattenedVerify(jws, joseKey(key), { algorithms: [algorithm.name] });
    return true;
  } catch (error) {
    return error instanceof JWSSignatureVerificationFailed && !error.cause ? false : undefined;
  }
}

export async function matches(algorithm: Algorithm, jwk: Jwk, signed: Signed): Promise<boolean> {
  const answer = await matchesWithJose(algorithm, jwk, signed);
  if (answer !== undefined) return answer;
  const { verifySignature } = await import('../../lib/signatures/verify.ts').catch(unloaded);
  const { payload } = signed;
  const data = concat([utf8(`${signed.protected}.`), typeof payload === 'string' ? utf8(payload) : payload]);
  return verifySignature(algorithm, jwk, data, signed.signature);
}
