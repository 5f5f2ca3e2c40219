import { defineConfig } from 'vitest/config';
import { embedWasm } from './scripts/build/embed-wasm.ts';

export default defineConfig({
  plugins: [embedWasm()],
  test: {
    server: { deps: { inline: [/\?embedded$/] } },
    include: ['{src,scripts}/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 60_000,
    isolate: false,
  },
});
