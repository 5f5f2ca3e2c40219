import { JWSSignatureVerificationFailed } from 'jose/errors';
import { compactVerify } from 'jose/jws/compact/verify';
import { importJWK } from 'jose/key/import';
import type { Jwk } from '../../lib/keys/key.ts';
import { Problem } from '../../lib/problem.ts';

/** Whether the signature holds. Throws a Problem when that cannot be told. */
export async function checkSignature(token: string, algorithm: string, jwk: Jwk): Promise<boolean> {
  if (!globalThis.crypto?.subtle) throw new Problem('Checking a signature needs HTTPS or localhost.');
  const { kty, crv, n, e, x, y, k } = jwk;
  const key = await importJWK({ kty, crv, n, e, x, y, k }, algorithm).catch(() => {
    throw new Problem(`The key is damaged, or this browser cannot use it for ${algorithm}.`);
  });
  try {
    await compactVerify(token, key, { algorithms: [algorithm] });
    return true;
  } catch (error) {
    if (error instanceof JWSSignatureVerificationFailed) return false;
    throw new Problem('The token is not a well-formed JWS, or this key cannot be used with it.');
  }
}
