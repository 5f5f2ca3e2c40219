import { toBase64url } from '../../lib/bytes/codec.ts';
import { type Content, isEmpty } from '../../lib/content.ts';
import type { Note } from '../../lib/job.ts';
import type { Jwk, Keys } from '../../lib/keys/key.ts';
import { readKeys, unreadableKey } from '../../lib/keys/read.ts';
import { bytesLookLikeKey } from '../../lib/keys/recognise.ts';
import { Problem } from '../../lib/problem.ts';
import { MiB, readBytes, readText } from '../../lib/read.ts';
import { readSecret } from '../../lib/secret.ts';
import type { SecretEncoding } from '../../lib/secret-encodings.ts';

export type GivenKey = Keys | { form: 'secret'; keys: Jwk[]; text: string; encoding: SecretEncoding };

const KEY_LIMIT = MiB;

export function secretKey(text: string, encoding: SecretEncoding, note: Note): Jwk {
  const bytes = readSecret(text, encoding, note);
  if (!bytes.length) throw new Problem('The secret holds no bytes.');
  if (bytesLookLikeKey(bytes)) throw unreadableKey();
  return { kty: 'oct', k: toBase64url(bytes) };
}

export async function readKeyField(
  content: Content,
  encoding: SecretEncoding,
  note: Note,
): Promise<GivenKey | undefined> {
  if (isEmpty(content)) return undefined;
  const text = await readText(content, KEY_LIMIT, note);
  const keys = readKeys(text);
  if (keys) return keys;
  // A DER file can happen to be readable as text.
  if (bytesLookLikeKey(await readBytes(content, KEY_LIMIT))) throw unreadableKey();
  return { form: 'secret', keys: [secretKey(text, encoding, note)], text, encoding };
}
