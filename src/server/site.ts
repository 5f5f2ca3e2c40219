import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { securityHeadersFor } from './security.ts';

export type Compression = 'br' | 'zstd' | 'gzip';
export type Coding = Compression | 'identity';

/** A file as the build embeds it, in base64. The plain bytes are left out where gzip holds them. */
export type PackedFile = { path: string } & Partial<Record<Coding, string>>;

/** One coding of a file, with its headers as flat name and value lists, ready to send. */
export interface Variant {
  coding: Coding;
  body: Buffer;
  etag: string;
  headers: string[];
  notModifiedHeaders: string[];
}

/** Variants by file path, smallest first. */
export type Site = Map<string, Variant[]>;

export const IMMUTABLE = 'public, max-age=31536000, immutable';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.gz': 'application/gzip',
};

export function variantOf(path: string, coding: Coding, body: Buffer): Variant {
  const etag = `"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"`;
  const shared = {
    ...securityHeadersFor(path),
    'Cache-Control': path.startsWith('assets/') ? IMMUTABLE : 'no-cache',
    ETag: etag,
    Vary: 'Accept-Encoding',
  };
  const headers = {
    ...shared,
    'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Length': String(body.length),
    ...(coding !== 'identity' && { 'Content-Encoding': coding }),
  };
  return {
    coding,
    body,
    etag,
    headers: Object.entries(headers).flat(),
    notModifiedHeaders: Object.entries(shared).flat(),
  };
}

function variantsOf(file: PackedFile): Variant[] {
  const variants = (['br', 'zstd', 'gzip', 'identity'] as const).flatMap((coding) => {
    const packed = file[coding];
    return packed === undefined ? [] : [variantOf(file.path, coding, Buffer.from(packed, 'base64'))];
  });
  // WebAssembly is too large to send plain, so it has no such variant.
  if (file.gzip !== undefined && !file.path.endsWith('.wasm')) {
    variants.push(variantOf(file.path, 'identity', gunzipSync(Buffer.from(file.gzip, 'base64'))));
  }
  return variants.sort((left, right) => left.body.length - right.body.length);
}

export function unpackSite(files: readonly PackedFile[]): Site {
  return new Map(files.map((file) => [file.path, variantsOf(file)]));
}
