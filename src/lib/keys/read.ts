import { fromBase64 } from '../bytes/codec.ts';
import { parseJson } from '../json/parse.ts';
import { JsonObject, type JsonValue } from '../json/value.ts';
import { describeCharacter, Problem, problemAt } from '../problem.ts';
import { damagedKey, derElements } from './der.ts';
import { JWK_MEMBERS, type Jwk, type Keys } from './key.ts';
import { textLooksLikeKey } from './recognise.ts';
import { certificateKey, spkiKey } from './spki.ts';

const ACCEPTED = 'Paste a PEM that begins with BEGIN PUBLIC KEY, a certificate, a JWK or a JWKS.';

export function unreadableKey(): Problem {
  return new Problem(
    `This looks like a key, so it is not used as a secret, but its form cannot be read. ${ACCEPTED}`,
  );
}

function readPem(text: string, begin: RegExpExecArray): Keys {
  const [line, label = ''] = begin;
  if (label !== 'PUBLIC KEY' && label !== 'CERTIFICATE') {
    const what = label.includes('PRIVATE')
      ? 'This is a private key'
      : `A PEM of type ${label} cannot be used`;
    throw new Problem(`${what}. ${ACCEPTED}`);
  }
  const start = begin.index + line.length;
  const end = text.indexOf('-----END', start);
  if (end < 0) throw problemAt('This PEM has no END line. It may be cut off.', text, begin.index);
  const body = text.slice(start, end).replace(/\\[nr]/g, '  ');
  const stranger = body.search(/[^a-z\d+/=\s]/i);
  if (stranger >= 0) {
    throw problemAt(`${describeCharacter(body, stranger)} does not belong in a PEM.`, text, start + stranger);
  }
  const digits = body.replace(/[\s=]/g, '');
  if (digits.length % 4 === 1) throw damagedKey();
  const root = derElements(fromBase64(digits))?.[0];
  return label === 'CERTIFICATE'
    ? { form: 'certificate', keys: [certificateKey(root)] }
    : { form: 'public key', keys: [spkiKey(root)] };
}

function readJwk(value: JsonValue): Jwk {
  if (!(value instanceof JsonObject) || !value.getString('kty')) {
    throw new Problem('A JWK must be a JSON object with a “kty”.');
  }
  const jwk: Jwk = {};
  for (const name of JWK_MEMBERS) {
    const member = value.getString(name);
    if (member !== undefined) jwk[name] = member;
  }
  const operations = value.get('key_ops');
  if (Array.isArray(operations)) jwk.key_ops = operations.map(String);
  return jwk;
}

function readJsonKeys(text: string): Keys {
  const root = parseJson(text);
  const set = root instanceof JsonObject ? root.get('keys') : root;
  if (!Array.isArray(set)) return { form: 'JWK', keys: [readJwk(root)] };
  if (!set.length) throw new Problem('This JWKS holds no keys.');
  return { form: 'JWKS', keys: set.map(readJwk) };
}

/** The keys in a text, as JWKs. Nothing means that the text is no key, and so may be a secret. */
export function readKeys(text: string): Keys | undefined {
  if (!textLooksLikeKey(text)) return undefined;
  if (/^\s*[{[]/.test(text) && /kty|keys/.test(text)) return readJsonKeys(text);
  const begin = /-----BEGIN ([A-Z\d ]{1,40})-----/.exec(text);
  if (!begin) throw unreadableKey();
  return readPem(text, begin);
}
