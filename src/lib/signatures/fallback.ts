// The libraries that stand in for WebCrypto. Each is loaded only when a key needs it.
import type { Bytes } from '../bytes/bytes.ts';
import type { Scheme } from './algorithms.ts';
import type { KeyMaterial } from './key-material.ts';
import { unloaded } from './unloaded.ts';

/** An algorithm, bound to a public key. */
export interface Library {
  verify: (data: Bytes, signature: Bytes) => boolean;
  /** `secret` is the HMAC secret, the private exponent or scalar, or the seed. */
  sign: (data: Bytes, secret: Bytes) => Uint8Array;
}

export async function libraryFor(scheme: Scheme, key: KeyMaterial): Promise<Library> {
  switch (key.kty) {
    case 'oct':
      return (await import('./fallback-hmac.ts').catch(unloaded)).bind(scheme, key.secret);
    case 'RSA':
      return (await import('./fallback-rsa.ts').catch(unloaded)).bind(scheme, key);
    case 'EC':
      return (await import('./fallback-ecdsa.ts').catch(unloaded)).bind(scheme, key);
    case 'OKP':
      return (await import('./fallback-eddsa.ts').catch(unloaded)).bind(key);
    case 'AKP':
      return (await import('./fallback-ml-dsa.ts').catch(unloaded)).bind(key);
  }
}
