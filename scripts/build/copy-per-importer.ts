import { basename, dirname } from 'node:path';
import type { Plugin } from 'vite';

/**
 * A library that ships as one module lands in one chunk, with every export that any tool uses. This
 * gives each importing file its own tree-shaken copy, so that /hash does not download Argon2.
 */
export function copyPerImporter(library: string): Plugin {
  return {
    name: 'byteshed:copy-per-importer',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${library}$`) },
      async handler(source, importer = '') {
        const resolved = await this.resolve(source, importer);
        const owner = `${basename(dirname(importer))}-${basename(importer, '.ts')}`;
        return resolved && { ...resolved, id: `${resolved.id}?for=${owner}` };
      },
    },
  };
}
