// The one way to check a signature: WebCrypto where it can, else a library loaded on demand.
import type { Bytes } from '../bytes/bytes.ts';
import type { Jwk } from '../keys/key.ts';
import { Problem } from '../problem.ts';
import type { Scheme } from './algorithms.ts';
import { type KeyMaterial, keyMaterial } from './key-material.ts';
import { verifyWithWebCrypto } from './web-crypto.ts';

const KEY_TYPES: Record<Scheme['family'], KeyMaterial['kty']> = {
  HMAC: 'oct',
  'RSASSA-PKCS1-v1_5': 'RSA',
  'RSA-PSS': 'RSA',
  ECDSA: 'EC',
  EdDSA: 'OKP',
};

function unloaded(): never {
  throw new Problem('The code for this algorithm could not be loaded. Check the connection and reload.');
}

async function verifyWithLibrary(
  scheme: Scheme,
  key: KeyMaterial,
  data: Bytes,
  signature: Bytes,
): Promise<boolean> {
  switch (key.kty) {
    case 'oct':
      return (await import('./fallback-hmac.ts').catch(unloaded)).verify(scheme, key.secret, data, signature);
    case 'RSA':
      return (await import('./fallback-rsa.ts').catch(unloaded)).verify(scheme, key, data, signature);
    case 'EC':
      return (await import('./fallback-ecdsa.ts').catch(unloaded)).verify(scheme, key, data, signature);
    case 'OKP':
      return (await import('./fallback-eddsa.ts').catch(unloaded)).verify(key, data, signature);
  }
}

/** Whether the signature holds. Throws a Problem when that cannot be told. ECDSA is R then S, not DER. */
export async function verifySignature(
  scheme: Scheme,
  jwk: Jwk,
  data: Bytes,
  signature: Bytes,
): Promise<boolean> {
  if (jwk.kty !== KEY_TYPES[scheme.family]) throw new Problem(`This is not a key for ${scheme.family}.`);
  const key = keyMaterial(jwk);
  // RFC 8017 demands the exact length, and OpenSSL lets a short PSS signature pass.
  if (key.kty === 'RSA' && signature.length !== key.n.length) return false;
  return (
    (await verifyWithWebCrypto(scheme, key, data, signature)) ??
    verifyWithLibrary(scheme, key, data, signature)
  );
}
