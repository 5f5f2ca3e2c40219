import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { BuildInfo } from '../../src/app/build-info.ts';
import { sourceArchive, sourceFiles } from './source-archive.ts';

const PACKAGE_IMPORT = /(?:from |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;
const NOT_SHIPPED = /\.test\.|prerender|^src\/server/;

function readPackage(folder: string): { version: string; license: string } {
  return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
}

function shippedLibraries(): BuildInfo['libraries'] {
  const declared = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).devDependencies);
  const imported = sourceFiles()
    .filter((path) => /^src\/.*\.tsx?$/.test(path) && !NOT_SHIPPED.test(path))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(PACKAGE_IMPORT)].map(([, name]) => name));
  return declared
    .filter((name) => imported.includes(name))
    .map((name) => ({
      name,
      licence: readPackage(`node_modules/${name}`).license.replace(/^\(([^()]*)\)$/, '$1'),
    }));
}

/** Gives the About page `virtual:build-info`, and puts the source archive into the site. */
export function about(): Plugin {
  const archive = sourceArchive();
  const sourceId = createHash('sha256').update(archive).digest('hex').slice(0, 12);
  const info: BuildInfo = {
    version: readPackage('.').version,
    sourceId,
    sourceArchive: `assets/byteshed-source-${sourceId}.tar.gz`,
    libraries: shippedLibraries(),
  };
  return {
    name: 'byteshed:about',
    resolveId: (id) => (id === 'virtual:build-info' ? '\0build-info' : null),
    load: (id) => (id === '\0build-info' ? `export default ${JSON.stringify(info)};` : null),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: info.sourceArchive, source: archive });
    },
  };
}
