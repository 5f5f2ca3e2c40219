import { PurgeCSS } from 'purgecss';
import type { Plugin } from 'vite';

/** Drops the rules that no view names, before the stylesheet gets its content hash. */
export function purge(): Plugin {
  return {
    name: 'byteshed:purge',
    apply: 'build',
    transform: {
      filter: { id: /\.css$/ },
      async handler(css) {
        const [result] = await new PurgeCSS().purge({
          content: ['index.html', 'src/**/*.tsx'],
          css: [{ raw: css }],
          // No view spells these out: workers choose the values, and JSX writes `inputMode`.
          dynamicAttributes: ['data-mark', 'data-tone', 'data-theme', 'data-size', 'inputmode'],
          // PurgeCSS drops a selector that begins with a pseudo-class.
          safelist: { standard: [/^:/] },
        });
        return { code: result?.css ?? css, map: null };
      },
    },
  };
}
