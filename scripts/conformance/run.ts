// Usage: npm run conformance -- <folder> [suite ...]
// Runs each `<name>.suite.ts` of this folder on the public test files in <folder>, which are read in place.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Suite } from './suite.ts';

const known = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.+)\.suite\.ts$/.exec(file)?.[1] ?? [],
);
const [folder, ...asked] = process.argv.slice(2);

function refuse(message: string): never {
  console.error(`${message}\nUsage: npm run conformance -- <folder> [${known.join(' | ')}]`);
  process.exit(2);
}

if (!folder) refuse('Name the folder of test files.');
// npm runs scripts from the project's root, wherever it was called.
const vectors = resolve(process.env.INIT_CWD ?? '.', folder);
if (!existsSync(vectors)) refuse(`There is no folder ${vectors}.`);
for (const name of asked) if (!known.includes(name)) refuse(`There is no suite "${name}".`);

let passed = 0;
let failed = 0;

function fail(name: string, error: unknown): void {
  failed++;
  console.log(
    `FAILED ${name}\n  ${String(error instanceof Error ? error.message : error).replaceAll('\n', '\n  ')}`,
  );
}

for (const name of asked.length ? asked : known) {
  let cases = 0;
  const passedBefore = passed;
  try {
    const suite: Suite = (await import(`./${name}.suite.ts`)).default;
    for await (const check of suite(vectors)) {
      cases++;
      try {
        await check.run();
        passed++;
      } catch (error) {
        fail(`${name}: ${check.name}`, error);
      }
    }
    if (!cases) throw new Error('The suite found no test files.');
  } catch (error) {
    fail(name, error);
  }
  console.log(`${name}: ${passed - passedBefore} of ${cases}`);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
