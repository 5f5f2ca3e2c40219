import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { requireProgram } from '../../scripts/programs.ts';
import { expect } from './site.ts';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs real nginx on loopback, with `locations` as the body of its one server. */
export async function startNginx(folder, locations) {
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      types { text/html html; text/css css; application/javascript js; image/svg+xml svg; image/png png; text/plain txt; }
      default_type application/octet-stream; access_log off; ${temporary.join(' ')}
      server { listen 127.0.0.1:${port}; ${locations} }
    }`,
  );
  const nginx = spawn(requireProgram('nginx', 'nginx-light'), [
    '-p',
    folder,
    '-c',
    'nginx.conf',
    '-e',
    'error.log',
  ]);
  const exited = once(nginx, 'exit');
  const origin = `http://127.0.0.1:${port}`;
  await expect(() => fetch(origin, { method: 'HEAD' })).toPass({ timeout: 20_000 });
  const stop = async () => {
    nginx.kill();
    await exited;
  };
  return { origin, stop };
}
