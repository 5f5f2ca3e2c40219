// Signs with node:crypto, as an independent source of signatures.
import { constants, createHmac, generateKeyPairSync, type JsonWebKey, sign } from 'node:crypto';

export const JWS_ALGORITHMS = [
  ...['HS', 'RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`)),
  'EdDSA',
  'Ed25519',
  'ES256K',
  'Ed448',
];

const SECRET = Buffer.from('a secret for tests');
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });

export function signerFor(name: string): { jwk: JsonWebKey; sign: (data: Buffer) => Buffer } {
  const [family, bits] = [name.slice(0, 2), Number.parseInt(name.slice(2), 10)];
  const hash = `sha${bits}`;
  if (family === 'HS') {
    const jwk = { kty: 'oct', k: SECRET.toString('base64url') };
    return { jwk, sign: (data) => createHmac(hash, SECRET).update(data).digest() };
  }
  let pair = rsa;
  if (family === 'ES') pair = generateKeyPairSync('ec', { namedCurve: `P-${bits === 512 ? 521 : bits}` });
  if (name === 'ES256K') pair = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
  if (family === 'Ed')
    pair = name === 'Ed448' ? generateKeyPairSync('ed448') : generateKeyPairSync('ed25519');
  const pss = family === 'PS' ? { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: bits / 8 } : {};
  const key = { key: pair.privateKey, dsaEncoding: 'ieee-p1363', ...pss } as const;
  return {
    jwk: pair.publicKey.export({ format: 'jwk' }),
    sign: (data) => sign(family === 'Ed' ? null : hash, data, key),
  };
}
