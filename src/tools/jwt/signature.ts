import { utf8 } from '../../lib/bytes/bytes.ts';
import { toBase64url } from '../../lib/bytes/codec.ts';
import { plural } from '../../lib/format.ts';
import { ignore } from '../../lib/job.ts';
import type { JsonObject } from '../../lib/json/value.ts';
import type { Judgement } from '../../lib/judgement.ts';
import { type GivenKey, secretKey } from '../../lib/keys/field.ts';
import type { Jwk } from '../../lib/keys/key.ts';
import { Problem, type ProblemReport } from '../../lib/problem.ts';
import { type Algorithm, algorithmNamed } from '../../lib/signatures/algorithms.ts';
import { verifySignature } from '../../lib/signatures/verify.ts';
import { describeKind, whyUnfit } from './key-fit.ts';
import { partBytes } from './part.ts';
import { quote, quoteList } from './quote.ts';
import { otherReadings } from './secret-slips.ts';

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
async function secretHint(matches: (key: Jwk) => Promise<boolean>, given: GivenKey): Promise<string> {
  if (given.form !== 'secret') return '';
  for (const { text, encoding, advice } of otherReadings(given.text, given.encoding)) {
    try {
      if (await matches(secretKey(text, encoding, ignore))) return ` It would verify ${advice}.`;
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
  const signed = utf8(`${header}.${payload}`);
  const matches = (key: Jwk): Promise<boolean> => verifySignature(algorithm, key, signed, bytes);
  let unusable: Problem | undefined;
  for (const key of keys) {
    try {
      if (!(await matches(key))) continue;
    } catch (error) {
      // One damaged key in a set must not hide a good one after it.
      if (!(error instanceof Problem)) throw error;
      unusable = error;
      continue;
    }
    const used = key.kid === undefined ? `this ${given.form}` : `the key ${quote(key.kid)}`;
    const caveat =
      given.form === 'certificate' ? ' The certificate’s own dates and issuer are not checked.' : '';
    return { tone: 'good', headline: 'Verified', detail: `The ${name} signature matches ${used}.${caveat}` };
  }
  if (unusable) return notChecked(`The key cannot be used. ${unusable.message}`);
  const hint = await secretHint(matches, given);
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
  const algorithm = algorithmNamed(name);
  if (!algorithm) return notChecked(`The algorithm ${quote(name)} is not one that this page can check.`);
  if (!given) return notChecked(`There is no key yet. ${name} needs ${describeKind(algorithm)}.`);
  if ('message' in given) return notChecked(`The key cannot be used. ${given.message}`);
  if (given.form === 'secret' && algorithm.kty !== 'oct' && /^\s*https?:\/\//.test(given.text)) {
    return notChecked('The key is an address, and this page fetches nothing. Open it and paste the JWKS.');
  }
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
