import { expect, test } from 'vitest';
import { importFaults } from './import-rules.ts';

test.each([
  ['src/ui/field.tsx', '../tools/jwt/meta.ts'],
  ['src/tools/jwt/page.tsx', '../hash/options.ts'],
  ['src/tools/jwt/page.tsx', '../../app/routes.ts'],
  ['src/tools/jwt/verify.ts', '../../ui/input.ts'],
  ['src/tools/jwt/verify.ts', '@preact/signals'],
  ['src/lib/read.ts', '../jobs/serve.ts'],
  ['src/server/main.ts', '../lib/format.ts'],
  ['src/server/main.ts', 'fflate'],
])('%s may not import %s, in any form', (file, target) => {
  const source = `import a from '${target}';\nimport '${target}';\nexport * from '${target}';\nimport('${target}');`;
  expect(importFaults(file, source)).toHaveLength(4);
});

test.each([
  ['src/app/shell.tsx', '../ui/icon.tsx'],
  ['src/tools/jwt/page.tsx', './worker.ts'],
  ['src/tools/jwt/worker.ts', '../../jobs/serve.ts'],
  ['src/server/main.ts', 'node:http'],
])('%s may import %s', (file, target) => {
  expect(importFaults(file, `import a from '${target}';`)).toEqual([]);
});
