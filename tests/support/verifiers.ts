// Verifies with node:crypto, as an independent judge of our signatures.
import {
  constants,
  createHmac,
  generateKeyPairSync,
  type JsonWebKey,
  type KeyObject,
  verify,
} from 'node:crypto';

export interface Verifier {
  jwk: JsonWebKey;
  /** PKCS#8, or the text of a secret. */
  text: string;
  verify: (data: Uint8Array, signature: Uint8Array) => boolean;
}

const SECRET = 'ß'.repeat(32);
const CURVES: Record<string, string> = {
  ES256: 'P-256',
  ES384: 'P-384',
  ES512: 'P-521',
  ES256K: 'secp256k1',
};
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });

function privateKeyFor(name: string): KeyObject {
  const namedCurve = CURVES[name];
  if (namedCurve) return generateKeyPairSync('ec', { namedCurve }).privateKey;
  if (name === 'Ed448') return generateKeyPairSync('ed448').privateKey;
  return name.startsWith('Ed') ? generateKeyPairSync('ed25519').privateKey : rsa.privateKey;
}

export function verifierFor(name: string, key = privateKeyFor(name)): Verifier {
  const hash = name.startsWith('Ed') ? '' : `sha${name.slice(2, 5)}`;
  if (name.startsWith('HS')) {
    return {
      jwk: { kty: 'oct', k: Buffer.from(SECRET).toString('base64url') },
      text: SECRET,
      verify: (data, signature) => createHmac(hash, SECRET).update(data).digest().equals(signature),
    };
  }
  const pss = name.startsWith('PS') && {
    padding: constants.RSA_PKCS1_PSS_PADDING,
    saltLength: constants.RSA_PSS_SALTLEN_DIGEST,
  };
  return {
    jwk: key.export({ format: 'jwk' }),
    text: key.export({ format: 'pem', type: 'pkcs8' }).toString(),
    verify: (data, signature) =>
      verify(hash || null, data, { key, dsaEncoding: 'ieee-p1363', ...pss }, signature),
  };
}

/** A compact JWS as its signed bytes and its signature. */
export function signedParts(token: unknown): [data: Buffer, signature: Buffer] {
  const [header, payload, signature = ''] = String(token).split('.');
  return [Buffer.from(`${header}.${payload}`), Buffer.from(signature, 'base64url')];
}
