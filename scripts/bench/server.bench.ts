import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { get, type IncomingHttpHeaders } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listFiles } from '../files.ts';
import { requireProgram } from '../programs.ts';
import { run, scratchFolder } from '../shipping/support.ts';
import { type RunningServer, startCommand, startServer } from '../start-server.ts';
import { figure, interleave, judge, median, printTable, ratio } from './report.ts';

interface Reply {
  status: number | undefined;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

type Peer = Pick<RunningServer, 'url' | 'stop'>;

const ROUNDS = 7;
const MEMORY_SECONDS = 10;
const ACCEPT_ENCODING = 'gzip, deflate, br, zstd';

const wrk = requireProgram('wrk');
const nginx = requireProgram('nginx');
requireProgram('ps', 'procps');

async function fetchReply(url: string): Promise<Reply> {
  const [response] = await once(
    get(url, { headers: { 'accept-encoding': ACCEPT_ENCODING }, agent: false }),
    'response',
  );
  // Each server adds these by itself.
  const { date: _date, connection: _connection, ...headers } = response.headers;
  return { status: response.statusCode, headers, body: Buffer.concat(await response.toArray()) };
}

function load(url: string, seconds = 1): { rate: number; errors: number } {
  const report = run(wrk, ['-t1', '-c32', `-d${seconds}s`, '-H', `Accept-Encoding: ${ACCEPT_ENCODING}`, url]);
  const counts = report.match(/(?<=(connect|read|write|timeout|responses:) )\d+(?=,|$)/gm) ?? [];
  return {
    rate: Number(/Requests\/sec:\s*([\d.]+)/.exec(report)?.[1]),
    errors: counts.reduce((sum, count) => sum + Number(count), 0),
  };
}

async function startNginx(folder: string, path: string, { headers }: Reply): Promise<Peer> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  const { 'content-type': type, 'content-length': _length, etag: _etag, ...added } = headers;
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; sendfile on; tcp_nopush on; open_file_cache max=10; keepalive_requests 10000000;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path .;`).join(' ')}
      default_type "${type}";
      ${Object.entries(added)
        .map(([name, value]) => `add_header ${name} "${value}";`)
        .join('\n')}
      server { listen 127.0.0.1:${port}; location / { root ${folder}; try_files /${path}.br =404; } }
    }`,
  );
  const child = spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  const url = `http://127.0.0.1:${port}/`;
  while (child.exitCode === null && !(await fetchReply(url).catch(() => false))) await sleep(50);
  return {
    url,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

async function compare(
  byteshed: Peer,
  title: string,
  path: string,
): Promise<Record<string, string | number>> {
  const reply = await fetchReply(byteshed.url + path);
  assert.deepEqual([reply.status, reply.headers['content-encoding']], [200, 'br']);
  const folder = scratchFolder();
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, `${path}.br`), reply.body);
  writeFileSync(join(folder, 'reply.json'), JSON.stringify({ path, headers: reply.headers }));

  const started: Peer[] = [];
  const errors = new Map<Peer, number>();
  async function contender(peer: Peer): Promise<() => number> {
    if (peer !== byteshed) started.push(peer);
    assert.deepEqual((await fetchReply(peer.url + path)).body, reply.body);
    return () => {
      const result = load(peer.url + path);
      errors.set(peer, (errors.get(peer) ?? 0) + result.errors);
      return result.rate;
    };
  }
  const startPeer = (kind: string): Promise<Peer> =>
    startCommand(process.execPath, ['scripts/bench/server-peer.js', kind, folder]);

  try {
    const rates = await interleave(ROUNDS, {
      byteshed: await contender(byteshed),
      bare: await contender(await startPeer('bare')),
      sirv: await contender(await startPeer('sirv')),
      nginx: await contender(await startNginx(folder, path, reply)),
    });
    return {
      'Requests a second': `${title}, ${figure(reply.body.length / 1000)} kB`,
      Byteshed: median(rates.byteshed),
      'Bare node:http': median(rates.bare),
      sirv: median(rates.sirv),
      nginx: median(rates.nginx),
      'Byteshed ÷ bare': judge(ratio(rates.byteshed, rates.bare), { atLeast: 0.85 }),
      Errors: judge(errors.get(byteshed) ?? Number.NaN, { atMost: 0 }),
    };
  } finally {
    await Promise.all(started.map((peer) => peer.stop()));
  }
}

function measureMemory(server: RunningServer): Record<string, string | number> {
  const afterLoad = (): { megabytes: number; rate: number; errors: number } => ({
    ...load(`${server.url}base64`, MEMORY_SECONDS),
    megabytes: Number(run('ps', ['-o', 'rss=', '-p', String(server.process.pid)])) / 1000,
  });
  const [before, after] = [afterLoad(), afterLoad()];
  return {
    'Resident MB, warm': before.megabytes,
    'Further requests': after.rate * MEMORY_SECONDS,
    'Resident MB, after': after.megabytes,
    Growth: judge(after.megabytes / before.megabytes, { atMost: 1.1 }),
    Errors: judge(before.errors + after.errors, { atMost: 0 }),
  };
}

const sizeOf = (path: string): number => statSync(`dist/site/${path}`).size;
const [largestScript = ''] = listFiles('dist/site')
  .filter((path) => path.endsWith('.js'))
  .sort((left, right) => sizeOf(right) - sizeOf(left));

const server = await startServer(['--no-access-log']);
try {
  printTable([
    await compare(server, 'Page', 'base64'),
    await compare(server, 'Largest script', largestScript),
  ]);
  printTable([measureMemory(server)]);
} finally {
  await server.stop();
}
