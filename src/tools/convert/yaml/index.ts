import { markYaml } from '../../../lib/yaml/marks.ts';
import { readYaml } from '../../../lib/yaml/read.ts';
import { reformatYaml } from '../../../lib/yaml/reformat.ts';
import { writeYaml } from '../../../lib/yaml/write.ts';
import type { Format } from '../format.ts';

export default {
  read: (text, _options, note) => readYaml(text, note),
  write: (documents, _options, note) => writeYaml(documents, note),
  reformat: (text, _options, note) => reformatYaml(text, note),
  mark: markYaml,
} satisfies Format;
