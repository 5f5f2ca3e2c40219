// After a mismatch, tries the usual slips and says which one would verify.
import { type Bytes, concat, tryUtf8, utf8 } from '../../lib/bytes/bytes.ts';
import { ignore } from '../../lib/job.ts';
import { type GivenKey, secretKey } from '../../lib/keys/field.ts';
import type { Jwk } from '../../lib/keys/key.ts';
import { Problem } from '../../lib/problem.ts';
import { otherReadings } from './secret-slips.ts';

/** The advice that completes “It would verify …”. */
export async function secretSlip(
  given: GivenKey,
  works: (key: Jwk) => Promise<boolean>,
): Promise<string | undefined> {
  if (given.form !== 'secret') return undefined;
  for (const { text, encoding, advice } of otherReadings(given.text, given.encoding)) {
    try {
      if (await works(secretKey(text, encoding, ignore))) return advice;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
    }
  }
  return undefined;
}

export function otherPayloads(bytes: Bytes): [payload: Bytes, advice: string][] {
  const text = tryUtf8(bytes);
  if (text === undefined) return [];
  return [
    [utf8(text.trim()), 'without the space or line break around the payload'],
    [utf8(`${text}\n`), 'with a line break after the payload'],
    [utf8(text.replaceAll('\r\n', '\n')), 'with LF line endings in the payload'],
    [utf8(text.replace(/\r?\n/g, '\r\n')), 'with CRLF line endings in the payload'],
  ];
}

/** R and S side by side, from a signature in DER form. */
export function fromDer(der: Bytes, size: number): Bytes {
  const first = der[1] === 0x81 ? 3 : 2;
  const second = first + 2 + (der[first + 1] ?? 0);
  const integers = [der.subarray(first + 2, second), der.subarray(second + 2)];
  return concat(integers.map((integer) => concat([new Uint8Array(size), integer]).subarray(-size / 2)));
}
