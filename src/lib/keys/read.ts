import { ignore, type Note } from '../job.ts';
import { parseJson } from '../json/parse.ts';
import { JsonObject, type JsonValue } from '../json/value.ts';
import { Problem } from '../problem.ts';
import { derElements } from './der.ts';
import { readJsonKeys } from './jwk.ts';
import type { Keys } from './key.ts';
import { bareBytes, textLooksLikeKey } from './recognise.ts';
import { spkiKey } from './spki.ts';

const PLAIN_SPKI = /^-----BEGIN PUBLIC KEY-----\r?\n([a-zA-Z\d+/=\r\n]+)-----END PUBLIC KEY-----$/;

export function unreadableKey(): Problem {
  return new Problem(
    'This looks like a key, so it is not used as a secret, but its form cannot be read. Paste a PEM, a JWK, a JWKS or an OpenSSH key.',
  );
}

/** Nothing, where `read` finds a problem. */
export function unlessProblem<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return undefined;
  }
}

export function isJwkOrSet(value: JsonValue): boolean {
  if (Array.isArray(value)) return value.some((item) => item instanceof JsonObject && !!item.get('kty'));
  return value instanceof JsonObject && !!(value.get('kty') ?? value.get('keys'));
}

function plainSpki(text: string): Keys | undefined {
  const bytes = bareBytes(PLAIN_SPKI.exec(text.trim())?.[1] ?? '');
  const [root, extra] = (bytes && derElements(bytes)) ?? [];
  return extra ? undefined : unlessProblem(() => ({ form: 'public key', keys: [spkiKey(root)] }));
}

/** The keys in a text, as JWKs. Nothing means that the text is no key, and so may be a secret. */
export async function readKeys(text: string, note: Note = ignore): Promise<Keys | undefined> {
  if (!textLooksLikeKey(text)) return undefined;
  const json = unlessProblem(() => parseJson(text));
  if (json && isJwkOrSet(json)) return readJsonKeys(json, note);
  return plainSpki(text) ?? (await import('./other-forms.ts')).readOtherText(text, note);
}
