import type { Content } from '../../lib/content.ts';
import { attempt, type Job, type Note } from '../../lib/job.ts';
import type { JsonObject } from '../../lib/json/value.ts';
import type { Judgement } from '../../lib/judgement.ts';
import { type GivenKey, readKeyField } from '../../lib/keys/field.ts';
import type { Mark } from '../../lib/marks.ts';
import { Problem, type ProblemReport } from '../../lib/problem.ts';
import { MiB, readText } from '../../lib/read.ts';
import type { SecretEncoding } from '../../lib/secret-encodings.ts';
import { algorithmNamed } from '../../lib/signatures/algorithms.ts';
import { type Claim, readClaims } from './claims.ts';
import { findToken } from './find-token.ts';
import type { Lifetime } from './lifetime.ts';
import { type PartView, partBytes, readPart } from './part.ts';
import { judgeSignature, notChecked } from './signature.ts';

export interface Request {
  token: Content;
  key: Content;
  encoding: SecretEncoding;
}

export interface Inspection {
  marks: Mark[];
  header: PartView;
  payload?: PartView;
  claims: Claim[];
  lifetime: Lifetime;
  signature: Judgement;
  warnings: string[];
  /** Faults that leave the header and payload readable. */
  tokenProblem?: ProblemReport;
  keyProblem?: ProblemReport;
  keyNotes: string[];
}

const TOKEN_LIMIT = 4 * MiB;
const JWE_PARTS = 5;

function warnOfSignature(signature: string, header: JsonObject | undefined, warn: Note): void {
  for (const name of ['jwk', 'x5c', 'jku', 'x5u']) {
    if (header?.get(name) === undefined) continue;
    warn(
      `The header offers its own key (“${name}”). That is never fetched or trusted, as a forger could offer one too.`,
    );
  }
  if (/[+/=]/.test(signature)) warn('The signature has +, / or =, which base64url in a JWT does not allow.');
  const algorithm = algorithmNamed(header?.getString('alg'));
  const least = algorithm ? (algorithm.signatureBytes ?? 128) : 0;
  if (partBytes(signature).length < least)
    warn('The signature is missing or too short. The token may be cut off.');
}

export async function inspect({ token, key, encoding }: Request, job: Job<Inspection>): Promise<Inspection> {
  const text = await readText(token, TOKEN_LIMIT, job.note);
  const { parts, marks, fault } = findToken(text, job.note);
  const [headerPart = '', payloadPart = '', signaturePart = ''] = parts;
  const warnings: string[] = [];
  const warn: Note = (warning) => warnings.push(warning);

  const header = readPart('header', headerPart, warn);
  const encrypted = parts.length === JWE_PARTS;
  const payload = encrypted ? undefined : readPart('payload', payloadPart, warn);
  if (!header.object && !payload?.object) {
    throw new Problem(
      'This is not a JWT. One has three parts between dots, and begins with JSON in base64url (eyJ…).',
    );
  }
  if (encrypted) warn('With five parts, this is an encrypted token (JWE). Only its header can be read.');
  else warnOfSignature(signaturePart, header.object, warn);

  const given = await attempt<Content, GivenKey | undefined>(
    (content, { note }) => readKeyField(content, encoding, note),
    key,
  );
  const obstacle = encrypted
    ? 'The token is encrypted, not signed.'
    : fault && 'The signature holds a stray character.';
  // Reading drops a byte order mark that the field still holds.
  const shift = typeof token === 'string' ? token.length - text.length : 0;
  return {
    marks: marks.map(([start, end, kind]) => [shown(text, start) + shift, shown(text, end) + shift, kind]),
    header: header.view,
    payload: payload?.view,
    ...readClaims(payload?.object, warn),
    signature: obstacle
      ? notChecked(obstacle)
      : await judgeSignature(parts, header.object, given.problem ?? given.value),
    warnings,
    tokenProblem: fault?.report,
    keyProblem: given.problem,
    keyNotes: given.notes,
  };
}

/** Where an offset lies in a field, which shows CRLF as one character. */
function shown(text: string, offset: number): number {
  return text.slice(0, offset).replaceAll('\r\n', '\n').length;
}
