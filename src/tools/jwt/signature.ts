import { toBase64url } from '../../lib/bytes/codec.ts';
import { plural } from '../../lib/format.ts';
import { ignore } from '../../lib/job.ts';
import type { JsonObject } from '../../lib/json/value.ts';
import type { Judgement } from '../../lib/judgement.ts';
import type { Jwk } from '../../lib/keys/key.ts';
import { Problem, type ProblemReport } from '../../lib/problem.ts';
import { SECRET_ENCODINGS } from '../../lib/secret-encodings.ts';
import { ALGORITHMS, type Algorithm, describeKind, whyUnfit } from './algorithms.ts';
import { checkSignature } from './check-signature.ts';
import { type GivenKey, secretKey } from './key-field.ts';
import { partBytes } from './part.ts';
import { quote, quoteList } from './quote.ts';

export const notChecked = (detail: string): Judgement => ({
  tone: 'neutral',
  headline: 'Not checked',
  detail,
});
const notVerified = (detail: string): Judgement => ({ tone: 'bad', headline: 'Not verified', detail });

function usableKeys({ form, keys }: GivenKey, algorithm: Algorithm, kid?: string): Jwk[] {
  let named = keys;
  if (form === 'JWKS' && kid !== undefined) {
    named = keys.filter((key) => key.kid === kid);
    if (!named.length) named = keys.filter((key) => key.kid === undefined);
    if (!named.length) {
      throw new Problem(
        `No key in the JWKS has the kid ${quote(kid)}. It has ${quoteList(keys.map((key) => key.kid ?? ''))}.`,
      );
    }
  }
  const reasons = named.map((key) => whyUnfit(key, algorithm));
  const usable = named.filter((_, index) => !reasons[index]);
  if (usable.length) return usable;
  throw new Problem(`${named.length > 1 ? 'No key in the JWKS fits. The first: ' : ''}${reasons[0]}`);
}

/** Tries the usual slips with a secret, and says which one would verify. */
async function secretHint(token: string, algorithm: string, given: GivenKey): Promise<string> {
  if (given.form !== 'secret') return '';
  const readings = [
    ...SECRET_ENCODINGS.filter((encoding) => encoding !== given.encoding).map((encoding) => ({
      text: given.text,
      encoding,
      hint: ` It would verify with the secret read as ${encoding.toLowerCase()}: set Secret encoding to ${encoding}.`,
    })),
    {
      ...given,
      text: given.text.trim(),
      hint: ' It would verify without the space or line break around the secret.',
    },
  ];
  for (const { text, encoding, hint } of readings) {
    try {
      if (await checkSignature(token, algorithm, secretKey(text, encoding, ignore))) return hint;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
    }
  }
  return '';
}

async function verify(
  parts: string[],
  algorithm: Algorithm,
  given: GivenKey,
  kid?: string,
): Promise<Judgement> {
  const { name, signatureBytes } = algorithm;
  const keys = usableKeys(given, algorithm, kid);
  const [header, payload, written = ''] = parts;
  const bytes = partBytes(written);
  const signature = toBase64url(bytes);
  if (signatureBytes && bytes.length !== signatureBytes) {
    const cause =
      bytes.length < signatureBytes
        ? 'It may be cut off.'
        : 'It may be in DER form, or have text joined to it.';
    return notVerified(
      `The signature has ${plural(bytes.length, 'byte')}, and ${name} makes ${signatureBytes}. ${cause}`,
    );
  }
  // Decoders ignore the spare bits of the last character, which would let an altered token pass.
  if (signature !== written.replace(/==?$/, '').replaceAll('+', '-').replaceAll('/', '_')) {
    return notVerified('The signature does not end as base64url must. It was cut off or altered.');
  }
  const token = `${header}.${payload}.${signature}`;
  for (const key of keys) {
    if (!(await checkSignature(token, name, key))) continue;
    const used = key.kid === undefined ? `this ${given.form}` : `the key ${quote(key.kid)}`;
    const caveat =
      given.form === 'certificate' ? ' The certificate’s own dates and issuer are not checked.' : '';
    return { tone: 'good', headline: 'Verified', detail: `The ${name} signature matches ${used}.${caveat}` };
  }
  const hint = await secretHint(token, name, given);
  return notVerified(
    `The ${name} signature does not match this ${given.form}.${hint || ' The key is another one, or the token was changed or cut off.'}`,
  );
}

/** `given` is the only source of keys: nothing in the header is trusted or fetched. */
export async function judgeSignature(
  parts: string[],
  header: JsonObject | undefined,
  given: GivenKey | ProblemReport | undefined,
): Promise<Judgement> {
  const name = header?.getString('alg');
  if (!header || name === undefined) return notChecked('The header names no algorithm (“alg”).');
  if (name.toLowerCase() === 'none')
    return notVerified('The token is unsigned (alg: none). Anyone could have made it.');
  const algorithm = ALGORITHMS.find((known) => known.name === name);
  if (!algorithm) return notChecked(`The algorithm ${quote(name)} is not one that this page can check.`);
  if (!given) return notChecked(`There is no key yet. ${name} needs ${describeKind(algorithm)}.`);
  if ('message' in given) return notChecked(`The key cannot be used. ${given.message}`);
  if (!parts[2]) return notVerified('The token has no signature. It may be cut off.');
  if (header.get('crit') !== undefined) {
    return notChecked('The header demands an extension (“crit”) that this page does not know.');
  }
  try {
    return await verify(parts, algorithm, given, header.getString('kid'));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return notChecked(error.message);
  }
}
