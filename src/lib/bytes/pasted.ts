// Reads encoded bytes as people paste them. Each repair gets a note, each fault its place.
import type { Note } from '../job.ts';
import { describeCharacter, type Problem, problemAt } from '../problem.ts';
import type { Bytes } from './bytes.ts';
import { fromBase64, fromHex } from './codec.ts';

/** Overwrites stretches with this, so that offsets into the user's text stay true. */
const GAP = '\n';
const QUOTED = /^(\s*)(b?['"]|[`“‘])(.*)(['"`”’][,;]?)(\s*)$/s;
const CLOSING_QUOTES: Record<string, string> = { '“': '”', '‘': '’' };

const gap = (stretch: string): string => GAP.repeat(stretch.length);

/** The user's text, from which wrappers are blanked out one by one. */
export class Pasted {
  /** As long as the original, with whitespace where something was dropped. */
  rest: string;

  constructor(
    readonly original: string,
    private readonly note: Note,
  ) {
    this.rest = original;
    const [, before, opening = '', inner, closing = '', after] = QUOTED.exec(original) ?? [];
    const quote = opening.slice(-1);
    if (quote && closing[0] === (CLOSING_QUOTES[quote] ?? quote)) {
      this.rest = before + gap(opening) + inner + gap(closing) + after;
      note('Removed the quotes around the input.');
    }
    if (/\s/.test(original)) note('Ignored line breaks and spaces.');
    this.drop(/\\[nr]/g, 'Ignored line breaks written as \\n.');
  }

  drop(pattern: RegExp, why: string): void {
    const rest = this.rest.replace(pattern, gap);
    if (rest !== this.rest) this.note(why);
    this.rest = rest;
  }

  problem(message: string, offset: number): Problem {
    return problemAt(message, this.original, offset);
  }

  get lastOffset(): number {
    return this.rest.trimEnd().length - 1;
  }

  /** What is left without whitespace, after checking that `stranger` matches none of it. */
  digits(stranger: RegExp, encoding: string): string {
    const offset = this.rest.search(stranger);
    if (offset >= 0) {
      throw this.problem(
        `${describeCharacter(this.original, offset)} is not a ${encoding} character.`,
        offset,
      );
    }
    return this.rest.replace(/\s+/g, '');
  }

  /** Checks the `=` signs at the end of `digits`, and returns the digits without them. */
  unpad(digits: string, groupLength: number): string {
    const start = digits.indexOf('=');
    const length = start < 0 ? digits.length : start;
    const needed = (groupLength - (length % groupLength)) % groupLength;
    let offset = this.rest.indexOf('=');
    if (/[^=]/.test(digits.slice(length))) {
      throw this.problem('“=” is padding and belongs only at the end. Are these two values joined?', offset);
    }
    if (digits.length - length > needed) {
      for (let skipped = 0; skipped < needed; skipped++) offset = this.rest.indexOf('=', offset + 1);
      throw this.problem('This “=” is more padding than the data needs.', offset);
    }
    if (digits.length - length < needed) this.note('The padding (=) at the end is missing, and was assumed.');
    return digits.slice(0, length);
  }
}

function refuseLostPluses(pasted: Pasted, digitCount: number): void {
  const body = pasted.rest.trim();
  const inner = body.search(/(?<=\S) (?=\S)/);
  if (inner < 0 || digitCount % 4 === 0 || body.length % 4 !== 0 || /[\n\r_-]/.test(body)) return;
  throw pasted.problem(
    'This space may be a “+” that URL decoding replaced. Put the “+” back, or remove the space.',
    pasted.rest.indexOf(body) + inner,
  );
}

export function readBase64(text: string, note: Note): Bytes {
  const pasted = new Pasted(text, note);
  const dataUri = /^(\s*)data:[^,]*,/i.exec(pasted.rest);
  if (dataUri && !/;base64,$/i.test(dataUri[0])) {
    throw pasted.problem(
      'This data: URI is not base64: it has no “;base64” before the comma.',
      dataUri[0].length - 1,
    );
  }
  pasted.drop(/^\s*data:[^,]*,/i, 'Read the content of a data: URI.');
  pasted.drop(/-----(BEGIN|END) [A-Z0-9 ]+-----/g, 'Ignored the BEGIN and END lines.');
  pasted.drop(/\\(?=\/)/g, 'Read \\/ as /.');
  pasted.rest = pasted.rest.replace(/%(2[bf]|3d|0[ad])/gi, (sequence) => {
    note('Decoded percent-encoding.');
    return decodeURIComponent(sequence) + GAP + GAP;
  });

  const padded = pasted.digits(/[^\w+/=\s-]/, 'base64');
  const standardAt = pasted.rest.search(/[+/]/);
  const urlSafeAt = pasted.rest.search(/[_-]/);
  if (standardAt >= 0 && urlSafeAt >= 0) {
    const message = 'The input mixes the base64 alphabet (+ /) with that of base64url (- _).';
    throw pasted.problem(message, Math.max(standardAt, urlSafeAt));
  }
  if (urlSafeAt >= 0) note(URL_SAFE_NOTE);
  refuseLostPluses(pasted, padded.length);

  const digits = pasted.unpad(padded, 4);
  const spare = digits.length % 4;
  if (spare === 1) {
    const end = pasted.rest.indexOf('=');
    throw pasted.problem(
      'One character is left over. The input may be cut off.',
      end < 0 ? pasted.lastOffset : end,
    );
  }
  if (spare && !(spare === 2 ? /[AQgw]/ : /[AEIMQUYcgkosw048]/).test(digits.slice(-1))) note(SPARE_BITS_NOTE);
  return fromBase64(digits);
}

export const URL_SAFE_NOTE = 'Read as base64url, the alphabet with - and _.';
export const SPARE_BITS_NOTE = 'The last character has unused bits set. The input may be cut off or altered.';

export function readHex(text: string, note: Note): Bytes {
  const pasted = new Pasted(text, note);
  pasted.drop(/\b0x|\\x/gi, 'Ignored 0x and \\x prefixes.');
  pasted.drop(/[:,-]|^\s*[[{]|[\]}];?\s*$/g, 'Ignored the separators between bytes.');
  const digits = pasted.digits(/[^\da-f\s]/i, 'hex');
  // Joining "1 2" would make one byte of what is probably two. Wrapped lines may split a byte.
  for (const { 0: group, index } of pasted.rest.matchAll(/\S+/g)) {
    const wrapped = group.length > 8 && /^[\r\n]?$/.test(text.charAt(index + group.length));
    if (
      group.length % 2 &&
      group.length < digits.length &&
      !wrapped &&
      !/^[\r\n]/.test(text.charAt(index - 1))
    ) {
      throw pasted.problem('This group has an odd number of hex digits. Write each byte with two.', index);
    }
  }
  if (digits.length % 2) {
    throw pasted.problem('There is an odd number of hex digits. Each byte needs two.', pasted.lastOffset);
  }
  return fromHex(digits);
}
