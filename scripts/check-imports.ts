import { readFileSync } from 'node:fs';
import { listFiles } from './files.ts';
import { importFaults } from './import-rules.ts';

const sources = listFiles('src').filter((path) => /(?<!\.test)\.tsx?$/.test(path));
const faults = sources.flatMap((path) => importFaults(`src/${path}`, readFileSync(`src/${path}`, 'utf8')));

console.log(faults.join('\n') || `Imports run one way in ${sources.length} files.`);
process.exitCode = faults.length ? 1 : 0;
