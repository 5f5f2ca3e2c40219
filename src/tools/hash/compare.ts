import type { Content } from '../../lib/content.ts';
import { plural } from '../../lib/format.ts';
import type { Job } from '../../lib/job.ts';
import type { Judgement } from '../../lib/judgement.ts';
import { inField } from '../../lib/problem.ts';
import { readText } from '../../lib/read.ts';
import { ALGORITHMS, type Algorithm, TRAITS } from './algorithms.ts';
import { type Expected, readExpected } from './expected.ts';
import type { Hashed } from './hash.ts';

const EXPECTED_LIMIT = 4096;

export interface Comparison {
  judgement: Judgement;
  match?: Algorithm;
}

function explainMismatch({ hex, algorithm }: Expected, { digests, keyed }: Hashed): string {
  const size = hex.length / 2;
  const equal = ALGORITHMS.find((name) => digests[name]?.hex === hex);
  if (equal) return `It is labelled ${algorithm}, but it is the input’s ${equal}.`;
  if (algorithm && !digests[algorithm])
    return `HMAC is not defined for ${algorithm}. Clear the key to compare it.`;
  if (algorithm && TRAITS[algorithm].size !== size) {
    return `It has ${plural(size, 'byte')}, but ${algorithm} has ${TRAITS[algorithm].size}.`;
  }
  const candidates = algorithm
    ? [algorithm]
    : ALGORITHMS.filter((name) => digests[name]?.hex.length === hex.length);
  const kind = keyed ? 'HMAC' : 'digest';
  if (candidates.length === 0) return `No ${kind} here has ${plural(size, 'byte')}. It may be cut off.`;
  return `It differs from the input’s ${new Intl.ListFormat('en-GB').format(candidates)} ${kind}${candidates.length > 1 ? 's' : ''}.`;
}

/** Runs apart from hashing, so that editing Expected never reads a file again or hides its digests. */
export async function compare(
  { expected, hashed }: { expected: Content; hashed?: Hashed },
  job: Job,
): Promise<Comparison | undefined> {
  const note = (remark: string): void => job.note(`Expected: ${remark}`);
  const wanted = await inField('Expected', async () =>
    readExpected(await readText(expected, EXPECTED_LIMIT, note), note),
  );
  if (!hashed) return undefined;
  const candidates = wanted.algorithm ? [wanted.algorithm] : ALGORITHMS;
  const match = candidates.find((name) => hashed.digests[name]?.hex === wanted.hex);
  const empty = hashed.size === 0 ? ' The input is empty.' : '';
  if (!match) {
    return {
      judgement: { tone: 'bad', headline: 'No match', detail: explainMismatch(wanted, hashed) + empty },
    };
  }
  const detail = `It is the input’s ${hashed.keyed ? `HMAC-${match}` : `${match} digest`}.${empty}`;
  return { match, judgement: { tone: 'good', headline: 'Match', detail } };
}
