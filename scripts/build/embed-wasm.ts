import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const SUFFIX = '?embedded';
const WASM_ADDRESS = /new URL\("\w+\.wasm", ?import\.meta\.url\)/;
const BASE64_WASM = /"(AGFzbQ[\w+/=]+)"/g;

function wasmIn(file: string): Buffer {
  if (file.endsWith('.wasm')) return readFileSync(file);
  const [, base64] = /["'](AGFzbQ[\w+/=]+)["']/.exec(readFileSync(file, 'utf8')) ?? [];
  if (!base64) throw new Error(`${file} holds no WebAssembly`);
  return Buffer.from(base64, 'base64');
}

/**
 * Pages may not fetch, so `import wasm from 'x?embedded'` gives the WebAssembly of a `.wasm` file, or
 * the one inside a library's script, as a string. A character per byte compresses better than base64, so
 * what a library embeds in base64 is shipped that way too.
 */
export function embedWasm(): Plugin {
  return {
    name: 'byteshed:embed-wasm',
    enforce: 'pre',
    transform: {
      filter: { id: /node_modules/, code: [WASM_ADDRESS, '"AGFzbQ'] },
      handler: (code) =>
        code
          // A library's unused way of fetching would still put its .wasm file into the site.
          .replace(WASM_ADDRESS, 'undefined')
          .replace(
            BASE64_WASM,
            (_, base64: string) => `/* @__PURE__ */ btoa(${JSON.stringify(atob(base64))})`,
          ),
    },
    load: {
      filter: { id: /\?embedded$/ },
      handler: (id) => ({
        code: `export default ${JSON.stringify(wasmIn(id.slice(0, -SUFFIX.length)).toString('latin1'))};`,
        moduleType: 'js',
      }),
    },
  };
}
