import { utf8 } from '../../lib/bytes/bytes.ts';
import type { Note } from '../../lib/job.ts';
import { JsonObject } from '../../lib/json/value.ts';
import { type PartView, readDecoded, readPart } from './part.ts';
import { quoteList } from './quote.ts';
import type { Headers, Panel } from './token.ts';

export interface Header {
  view: PartView;
  panels: Panel[];
  /** The protected and unprotected members together. Missing when they cannot be read. */
  members?: JsonObject;
  protectedMembers?: JsonObject;
  /** Why the standards forbid accepting a token with this header. */
  objection?: string;
}

function objectionTo(
  own: JsonObject | undefined,
  loose: JsonObject | undefined,
  known: string[],
): string | undefined {
  const names = new Set(own?.entries.map(([name]) => name));
  const misplaced = (loose?.entries ?? [])
    .map(([name]) => name)
    .filter((name) => names.has(name) || ['crit', 'b64', 'zip'].includes(name));
  if (misplaced.length)
    return `The unprotected header has ${quoteList(misplaced)}, which belongs in the protected one alone.`;
  const crit = own?.get('crit');
  if (crit === undefined) return undefined;
  if (!Array.isArray(crit) || !crit.length || !crit.every((name) => typeof name === 'string')) {
    return 'The header’s “crit” must be a list of one or more names.';
  }
  const unknown = crit.filter((name) => !known.includes(name));
  if (unknown.length) {
    return `The header’s “crit” demands an extension that is unknown here: ${quoteList(unknown)}. A reader that does not know it must reject the token.`;
  }
  return crit.every((name) => names.has(name))
    ? undefined
    : 'The header’s “crit” names a member that it lacks.';
}

/** `known` lists the extensions that “crit” may demand. */
export function readHeader(headers: Headers, known: string[], warn: Note): Header {
  const loose = headers.unprotected
    ? readDecoded('unprotected header', utf8(headers.unprotected), warn)
    : undefined;
  const own = headers.protected || !loose ? readPart('header', headers.protected, warn) : undefined;
  if (!own) warn('The header is unprotected: anyone could have changed it.');
  const objection = objectionTo(own?.object, loose?.object, known);
  if (objection) warn(objection);
  const entries = [loose, own].flatMap((part) => part?.object?.entries ?? []);
  return {
    view: (own ?? loose)?.view ?? { content: '' },
    panels: own && loose ? [{ name: 'Unprotected header', ...loose.view }] : [],
    members: own && !own.object ? undefined : new JsonObject(entries),
    protectedMembers: own?.object,
    objection,
  };
}
