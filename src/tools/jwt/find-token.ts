// Finds a token in whatever was pasted around it.
import type { Note } from '../../lib/job.ts';
import type { Mark } from '../../lib/marks.ts';
import { describeCharacter, Problem, problemAt } from '../../lib/problem.ts';

export interface FoundToken {
  parts: string[];
  /** Colours each part where it lies in the pasted text. */
  marks: Mark[];
  /** A stray character in the signature, which leaves the other parts readable. */
  fault?: Problem;
}

interface Span {
  start: number;
  end: number;
  dots: number;
}

/** Pads a decoded escape to its old length, so that offsets stay true. */
const FILLER = '\uffff';
const PREFIX =
  /^[\s"'`“‘]*((?:proxy-)?authorization["']?\s*[:=][\s"']*)?((?:bearer|dpop|jwt)[\s\uffff]+)?["'`<]?/i;
/** How `{` and what follows it in a header come out in base64. */
const HEADER_START = /(?<![a-z\d])(?:ey[JA]|ew[o0])/gi;
const URL_SAFE_RUN = /[\w.\uffff-]*/y;
const ANY_BASE64_RUN = /[\w.+/=\uffff-]*/y;
const GAP = /(?:\\?\s|[\u200b\u00ad]){1,1000}/y;
const LINE_END = /[ \t]*(?:[\r\n\\]|$)|["'`”’;&,]/y;
const PART_COLOURS = ['key', 'number', 'string'] as const;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

const countDots = (text: string): number => text.split('.').length - 1;

/** Follows a token across wrapped lines, up to whatever comes after it. */
function scan(text: string, start: number, run: RegExp): Span {
  const first = matchAt(run, text, start) ?? '';
  const span = { start, end: start + first.length, dots: countDots(first) };
  for (let gap = matchAt(GAP, text, span.end); gap; gap = matchAt(GAP, text, span.end)) {
    const next = matchAt(run, text, span.end + gap.length) ?? '';
    const end = span.end + gap.length + next.length;
    const dots = countDots(next);
    const endsLine = matchAt(LINE_END, text, end) !== undefined;
    const continuesSignature = !dots && (endsLine || next.length >= 16) && text[end] !== ':';
    if (!next || (span.dots >= 2 && !continuesSignature)) break;
    span.end = end;
    span.dots += dots;
  }
  return span;
}

function embeddedTokens(text: string): Span[] {
  const spans: Span[] = [];
  let scanned = 0;
  for (const { 0: opening, index } of text.matchAll(HEADER_START)) {
    if (index < scanned || !/^e(y[JA]|w[o0])/.test(opening)) continue;
    const firstRun = matchAt(URL_SAFE_RUN, text, index) ?? '';
    const span = firstRun.length < 15 ? undefined : scan(text, index, URL_SAFE_RUN);
    scanned = span?.end ?? index + firstRun.length;
    if (span?.dots) spans.push(span);
  }
  return spans;
}

function decodeEscapes(text: string): string {
  return text
    .replace(/%(?:25)?([0-7][\da-f])/gi, (sequence, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)).padStart(sequence.length, FILLER),
    )
    .replace(/\\[nr]/g, ' \n');
}

function markParts(text: string, { start, end }: Span): Mark[] {
  let at = start;
  return text
    .slice(start, end)
    .split('.', 5)
    .map((part, index): Mark => {
      at += part.length + 1;
      return [at - part.length - 1, at - 1, PART_COLOURS[index] ?? 'comment'];
    });
}

export function findToken(pasted: string, note: Note): FoundToken {
  const text = decodeEscapes(pasted);
  const [prefix = '', headerName, scheme] = PREFIX.exec(text) ?? [];
  const embedded = embeddedTokens(text);
  const bare = scan(text, prefix.length, ANY_BASE64_RUN);
  const opensWithToken = bare.dots > 0 && /^e[wy]/.test(text.slice(bare.start, bare.start + 2));
  const span = opensWithToken ? bare : (embedded.find(({ dots }) => dots >= 2) ?? embedded[0] ?? bare);
  const after = text.slice(span.end);
  let fault: Problem | undefined;

  if (span === bare) {
    if (span.dots < 2 ? /[^\s"'`”’;,…]/.test(after) : /^[^\s"'`”’;,&>\\]/.test(after)) {
      const offset = span.end + after.search(/\S/);
      const stray = `${describeCharacter(text, offset)} does not belong in a token.`;
      fault = problemAt(span.dots ? stray : `No JWT was found. ${stray}`, pasted, offset);
      if (span.dots < 2) throw fault;
    } else if (/[^\s"'`”’]/.test(after)) note('Ignored the text after the token.');
    if (headerName) note('Removed the Authorization header’s name.');
    if (scheme) note(`Removed the “${scheme.replace(/\W/g, '')}” prefix.`);
    if (/["'`“‘]/.test(prefix)) note('Removed the quotes around the token.');
  } else note('Took the token out of the text around it, such as a cookie, URL or JSON reply.');
  if (embedded.length > 1) note(`The text holds ${embedded.length} tokens. This is the one in colour.`);

  const written = text.slice(span.start, span.end);
  if (text.slice(Math.max(0, span.start - 3), span.end).includes(FILLER)) note('Decoded percent-encoding.');
  if (/[\s\u200b\u00ad]/.test(written)) note('Ignored line breaks and spaces within the token.');
  const parts = written.replace(/[^\w.+/=-]/g, '').split('.');
  if (parts.length > 3 && parts.slice(3).every((part) => !part)) {
    parts.length = 3;
    note('Ignored the dots after the token.');
  }
  if (parts.length > 3 && parts.length !== 5) {
    throw new Problem(`This has ${parts.length} parts between dots, and a signed JWT has three.`);
  }
  return { parts, marks: markParts(text, span), fault };
}
