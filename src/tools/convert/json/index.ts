import { readLooseJson } from '../../../lib/json/loose.ts';
import { markJson } from '../../../lib/json/marks.ts';
import { writeJson } from '../../../lib/json/write.ts';
import type { Format } from '../format.ts';
import { toJsonValue } from './narrow.ts';

export default {
  read: (text, _options, note) => readLooseJson(text, note),
  write: ([document = null], _options, note) => `${writeJson(toJsonValue(document, note), '  ')}\n`,
  mark: markJson,
} satisfies Format;
