import type { Format } from '../format.ts';
import { readCsv, readTable } from './read.ts';
import { writeCells, writeCsv } from './write.ts';

const csv: Format = {
  read: (text, options, note) => [readCsv(text, options, note)],
  write: ([root = null], options, note) => writeCsv(root, options, note),
  reformat(text, options, note) {
    const { header, body } = readTable(text, note);
    return writeCells([header, ...body], options, note);
  },
};

export default csv;
