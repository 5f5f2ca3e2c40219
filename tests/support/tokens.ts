// Builds tokens with node:crypto alone, as an independent source.
import { createCipheriv, createHash, createHmac, randomBytes } from 'node:crypto';

export const SECRET = 'a secret of thirty-two bytes, ok';

export const b64 = (value: string | Buffer | object): string =>
  Buffer.from(typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value)).toString(
    'base64url',
  );

export const mac = (data: Buffer | string): Buffer => createHmac('sha256', SECRET).update(data).digest();
export const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

export function jws(
  payload: string | object,
  header: object = { alg: 'HS256' },
  sign: (data: Buffer) => Buffer = mac,
): string {
  const body = `${b64(header)}.${b64(payload)}`;
  return `${body}.${b64(sign(Buffer.from(body)))}`;
}

/** AES-GCM, with the size of `key`. */
export function jwe(
  plaintext: string | Buffer,
  header: object = {},
  key: Buffer = Buffer.from(SECRET),
  wrapped: Buffer = Buffer.of(),
): string {
  const bits = (key.length * 8) as 128 | 192 | 256;
  const head = b64({ alg: 'dir', enc: `A${bits}GCM`, ...header });
  const iv = randomBytes(12);
  const cipher = createCipheriv(`aes-${bits}-gcm`, key, iv).setAAD(Buffer.from(head));
  const ciphertext = Buffer.concat([cipher.update(Buffer.from(plaintext)), cipher.final()]);
  return [head, ...[wrapped, iv, ciphertext, cipher.getAuthTag()].map(b64)].join('.');
}
