import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

/** Unpacks the site's own source archive into `folder`, lets `change` edit it, and builds it there. */
export function buildFromArchive(folder, change = () => {}) {
  const archive = readdirSync('dist/site/assets').find((name) => name.endsWith('.tar.gz'));
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xzf', `dist/site/assets/${archive}`, '-C', folder, '--strip-components=1']);
  symlinkSync(resolve('node_modules'), `${folder}/node_modules`);
  change();
  const env = { ...process.env, TZ: 'Asia/Tokyo' };
  execFileSync('node_modules/.bin/tsx', ['scripts/build.ts'], { cwd: folder, env });
  return `${folder}/dist`;
}
