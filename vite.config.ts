import preact from '@preact/preset-vite';
import { defineConfig } from 'vite';
import { copyPerImporter } from './scripts/build/copy-per-importer.ts';
import { prerender } from './scripts/build/prerender.ts';
import { purge } from './scripts/build/purge.ts';
import { workers } from './scripts/build/workers.ts';

export default defineConfig({
  base: './',
  plugins: [
    workers(),
    copyPerImporter('hash-wasm'),
    preact({ reactAliasesEnabled: false }),
    purge(),
    prerender(),
  ],
  build: {
    outDir: 'dist/site',
    target: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    modulePreload: {
      polyfill: false,
      // Preloading needs a document, and workers share chunks with pages.
      resolveDependencies: (file, dependencies) => (/\/page-/.test(file) ? dependencies : []),
    },
  },
});
