import { chmod, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import type { PackedFile } from '../../src/server/site.ts';
import { listFiles } from '../files.ts';
import { compress } from './compress.ts';

const ALREADY_COMPRESSED = /\.(png|gz)$/;
/** Settings for static hosts, which are not part of the site. */
const HOST_SETTINGS = ['_headers', '.nojekyll'];

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

async function pack(siteFolder: string, path: string): Promise<PackedFile> {
  const bytes = await readFile(join(siteFolder, path));
  if (ALREADY_COMPRESSED.test(path)) return { path, identity: base64(bytes) };
  const { br, zstd, gzip } = await compress(bytes);
  return { path, br: base64(br), zstd: base64(zstd), gzip: base64(gzip) };
}

/** Bundles the server with the precompressed site inside it, as `byteshed.mjs` in `outFolder`. */
export async function embed(siteFolder: string, outFolder: string): Promise<void> {
  const paths = listFiles(siteFolder).filter((path) => !HOST_SETTINGS.includes(path));
  const files = await Promise.all(paths.map((path) => pack(siteFolder, path)));
  const source = `export const files = ${JSON.stringify(files)}, version = ${JSON.stringify(manifest.version)};`;
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [
      {
        name: 'byteshed:embed',
        resolveId: (id) => (id === 'virtual:site' ? '\0site' : null),
        load: (id) => (id === '\0site' ? source : null),
      },
    ],
    build: {
      ssr: 'src/server/main.ts',
      target: 'node20',
      outDir: outFolder,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'byteshed.mjs', banner: '#!/usr/bin/env node' } },
    },
  });
  await chmod(join(outFolder, 'byteshed.mjs'), 0o755);
}
