import { toBase64url, toHex } from '../bytes/codec.ts';
import { type Content, isEmpty } from '../content.ts';
import type { Note } from '../job.ts';
import { Problem } from '../problem.ts';
import { MiB, readBytes, readText } from '../read.ts';
import { readSecret } from '../secret.ts';
import type { SecretEncoding } from '../secret-encodings.ts';
import type { Jwk, Keys } from './key.ts';
import { readKeys, unreadableKey } from './read.ts';
import { bytesLookLikeKey, isBinaryKey } from './recognise.ts';

export type GivenKey = Keys | { form: 'secret'; keys: Jwk[]; text: string; encoding: SecretEncoding };

const KEY_LIMIT = MiB;

export function secretKey(text: string, encoding: SecretEncoding, note: Note): Jwk {
  const bytes = readSecret(text, encoding, note);
  if (!bytes.length) throw new Problem('The secret holds no bytes.');
  if (bytesLookLikeKey(bytes)) throw unreadableKey();
  return { kty: 'oct', k: toBase64url(bytes) };
}

/** The keys in a field, or else its secret. Nothing means that the field is empty. */
export async function readKeyField(
  content: Content,
  encoding: SecretEncoding,
  note: Note,
): Promise<GivenKey | undefined> {
  if (isEmpty(content)) return undefined;
  const bytes = await readBytes(content, KEY_LIMIT);
  // This comes first because a DER file can happen to be readable as text.
  if (isBinaryKey(bytes)) return (await import('./other-forms.ts')).readBinary(bytes, note);
  if (typeof content !== 'string' && content.encoding === 'binary') {
    const text = toHex(bytes);
    const keys = [secretKey(text, 'Hex', note)];
    note('The file is neither a key nor text, so its bytes are the secret.');
    return { form: 'secret', keys, text, encoding: 'Hex' };
  }
  const text = await readText(content, KEY_LIMIT, note);
  const keys = await readKeys(text, note);
  return keys ?? { form: 'secret', keys: [secretKey(text, encoding, note)], text, encoding };
}
