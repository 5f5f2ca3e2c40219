// A JSON Lines text stands for the list of its lines, however many there are.
import type { Note } from '../../../lib/job.ts';
import { readLooseJson } from '../../../lib/json/loose.ts';
import { markJson } from '../../../lib/json/marks.ts';
import { parseJson } from '../../../lib/json/parse.ts';
import type { JsonValue } from '../../../lib/json/value.ts';
import { writeJson } from '../../../lib/json/write.ts';
import { Problem } from '../../../lib/problem.ts';
import type { Format, Value } from '../format.ts';
import { toJsonValue } from '../json/narrow.ts';

function readLines(text: string, note: Note): JsonValue[] {
  try {
    return text
      .split('\n')
      .filter((line) => /[^ \t\r]/.test(line))
      .map((line) => parseJson(line));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return readLooseJson(text, note);
  }
}

function writeLines(documents: Value[], note: Note): string {
  const root = toJsonValue(documents.length === 1 ? (documents[0] ?? null) : documents, note);
  const records = Array.isArray(root) ? root : [root];
  if (!records.length) note('The list is empty, so there are no lines.');
  return records.map((record) => `${writeJson(record, '')}\n`).join('');
}

export default {
  read: (text, _options, note) => [readLines(text, note)],
  write: (documents, _options, note) => writeLines(documents, note),
  mark: markJson,
} satisfies Format;
