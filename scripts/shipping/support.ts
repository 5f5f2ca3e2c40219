import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a program to its end and gives its output. It throws, with the program's errors, on failure. */
export function run(command: string, args: string[], cwd = '.'): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 900_000 }).trim();
}

/** A folder outside the checkout, removed on exit. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'byteshed-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function assertServesSite(url: string): Promise<void> {
  const page = await (await fetch(`${url}base64`)).text();
  assert.match(page, /<title>[^<]*Byteshed/);
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? 'no-script', url));
  assert.match(script.headers.get('content-type') ?? '', /^text\/javascript/);
  assert.notEqual(await script.text(), '');
}
