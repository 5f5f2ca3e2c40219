import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { init as loadZstd, compress as zstdCompress } from '@bokuweb/zstd-wasm';
import { gzipSync } from 'fflate';
import type { Compression } from '../../src/server/site.ts';

const CACHE = `node_modules/.cache/byteshed/${process.versions.brotli}`;
/** The highest level whose window stays within the 8 MB that browsers accept (RFC 9659). */
const ZSTD_LEVEL = 19;

await loadZstd();

/** Brotli is most of the build's time, so results are kept by content. */
export async function brotli(bytes: Uint8Array): Promise<Uint8Array> {
  const path = join(CACHE, createHash('sha256').update(bytes).digest('hex'));
  return readFile(path).catch(async () => {
    const compressed = await promisify(brotliCompress)(bytes);
    const draft = `${path}.${crypto.randomUUID()}`;
    await mkdir(CACHE, { recursive: true });
    await writeFile(draft, compressed);
    await rename(draft, path);
    return compressed;
  });
}

export async function compress(bytes: Uint8Array): Promise<Record<Compression, Uint8Array>> {
  return {
    br: await brotli(bytes),
    zstd: zstdCompress(bytes, ZSTD_LEVEL),
    // Node's gzip output differs between processors, and fflate's does not.
    gzip: gzipSync(bytes, { level: 9, mtime: 0 }),
  };
}
