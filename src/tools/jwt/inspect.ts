import { type Content, isEmpty } from '../../lib/content.ts';
import { attempt, type Job, type Note, type Outcome } from '../../lib/job.ts';
import type { Judgement } from '../../lib/judgement.ts';
import { type GivenKey, readKeyField } from '../../lib/keys/field.ts';
import type { Mark } from '../../lib/marks.ts';
import type { ProblemReport } from '../../lib/problem.ts';
import { MiB, readBytes, readText } from '../../lib/read.ts';
import type { SecretEncoding } from '../../lib/secret-encodings.ts';
import { unloaded } from '../../lib/signatures/unloaded.ts';
import { type Claim, readClaims } from './claims.ts';
import { type Located, readCompact } from './compact.ts';
import type { Lifetime } from './lifetime.ts';
import { readSigned } from './signed.ts';
import type { Context, Reading } from './token.ts';
import { notChecked } from './verdicts.ts';

export interface Request {
  token: Content;
  key: Content;
  encoding: SecretEncoding;
  innerKey?: Content;
  innerEncoding?: SecretEncoding;
  detached?: Content;
  issuer?: string;
  audience?: string;
}

export type FieldReport = Omit<Outcome<never>, 'value'>;

export interface Inspection extends Omit<Reading, 'claimSet'> {
  marks: Mark[];
  claims: Claim[];
  /** Missing while the payload is encrypted or detached. */
  lifetime?: Lifetime;
  expected?: Judgement;
  warnings: string[];
  /** A fault that leaves the header and payload readable. */
  tokenProblem?: ProblemReport;
  fields: Record<'key' | 'innerKey' | 'detached', FieldReport>;
}

const TOKEN_LIMIT = 4 * MiB;
const DETACHED_LIMIT = 16 * MiB;

async function locate(text: string, note: Note): Promise<Located> {
  if (/^\s*\{/.test(text) && /"(protected|signatures?|ciphertext)"/.test(text)) {
    const token = (await import('./json-form.ts').catch(unloaded)).readJsonForm(text, note);
    if (token) return { token, marks: [] };
  }
  return readCompact(text, note);
}

function readKey(content: Content, encoding: SecretEncoding): Promise<Outcome<GivenKey | undefined>> {
  return attempt<Content, GivenKey | undefined>(
    (key, { note }) => readKeyField(key, encoding, note),
    content,
  );
}

const report = ({ problem, notes }: FieldReport): FieldReport => ({ problem, notes });

/** Where an offset lies in a field, which shows CRLF as one character. */
function shown(text: string, offset: number): number {
  return text.slice(0, offset).replaceAll('\r\n', '\n').length;
}

export async function inspect(request: Request, { note }: Job<Inspection>): Promise<Inspection> {
  const text = await readText(request.token, TOKEN_LIMIT, note);
  const { token, marks, fault } = await locate(text, note);
  const key = await readKey(request.key, request.encoding);
  const innerKey = await readKey(request.innerKey ?? '', request.innerEncoding ?? 'Text');
  const detached = await attempt(
    (content: Content) => (isEmpty(content) ? undefined : readBytes(content, DETACHED_LIMIT)),
    request.detached ?? '',
  );
  const warnings = new Set<string>();
  const context: Context = {
    // A stray character cuts the token short, and what is left must not pass for the whole.
    key: fault ? undefined : (key.problem ?? key.value),
    innerKey: innerKey.problem ?? innerKey.value,
    detached: detached.value,
    note,
    warn: (warning) => warnings.add(warning),
  };
  const { claimSet, ...reading } =
    'signers' in token
      ? await readSigned(token, context)
      : await (await import('./encrypted.ts').catch(unloaded)).readEncrypted(token, context);
  if (fault) {
    reading.signature = notChecked('The token holds a stray character.');
    if (reading.decryption) reading.decryption.detail = reading.signature.detail;
  }
  const { claims, lifetime } = readClaims(claimSet, context.warn);
  const { issuer, audience } = request;
  // Reading drops a byte order mark that the field still holds.
  const shift = typeof request.token === 'string' ? request.token.length - text.length : 0;
  return {
    ...reading,
    marks: marks.map(([start, end, kind]) => [shown(text, start) + shift, shown(text, end) + shift, kind]),
    claims,
    lifetime: reading.payload && lifetime,
    expected:
      issuer || audience
        ? (await import('./expected.ts').catch(unloaded)).judgeExpected(claimSet, issuer, audience)
        : undefined,
    warnings: [...warnings],
    tokenProblem: fault?.report,
    fields: { key: report(key), innerKey: report(innerKey), detached: report(detached) },
  };
}
