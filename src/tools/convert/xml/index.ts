import { markTokens } from '../colours.ts';
import type { Format } from '../format.ts';
import { readXml } from './read.ts';
import { reformatXml } from './reformat.ts';
import { writeXml } from './write.ts';

const TOKENS =
  /(?<comment><!--[\s\S]*?(?:-->|$))|(?<literal><!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<[?!][^<>]*>)|(?<key><\/?[^\s<>/]+(?:\/?>)?|\/>)|(?<string>(?<==)(?:"[^"<]*"|'[^'<]*'))/g;

const xml: Format = {
  read: (text, _options, note) => [readXml(text, note)],
  write: ([root = null], _options, note) => writeXml(root, note),
  reformat: (text, _options, note) => reformatXml(text, note),
  mark: (text) => markTokens(text, TOKENS),
};

export default xml;
