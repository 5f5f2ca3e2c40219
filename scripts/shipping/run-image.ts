// Runs an image's own commands in its root folder. `container.ts` starts this in new namespaces.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { findProgram } from '../programs.ts';
import { type RunningServer, startCommand } from '../start-server.ts';
import { assertServesSite, run } from './support.ts';

interface ImageConfig {
  User: string;
  Env: string[];
  Entrypoint: string[];
  Cmd: string[] | null;
  ExposedPorts: Record<string, unknown>;
  Healthcheck: { Test: string[] };
}

type Variables = Record<string, string>;

const IPV6_SWITCH = '/proc/sys/net/ipv6/conf/lo/disable_ipv6';
/** The requests fit in one packet, and the responses are more than the kernel buffers. */
const OPEN_RESPONSES = 1000;

const [root = '', configFile = ''] = process.argv.slice(2);
const image: ImageConfig = JSON.parse(readFileSync(configFile, 'utf8'));
const chroot = findProgram('chroot') ?? 'chroot';

run(findProgram('ip') ?? 'ip', ['link', 'set', 'lo', 'up']);
run('mount', ['--bind', '-o', 'ro', root, root]);
assert.throws(() => writeFileSync(join(root, 'probe'), ''), { code: 'EROFS' });
assert.match(image.User, /^[1-9]\d*:\d+$/);
assert.deepEqual(Object.keys(image.ExposedPorts), ['8080/tcp']);

async function check(
  title: string,
  user: string,
  variables: Variables,
  use: (server: RunningServer) => Promise<void>,
): Promise<void> {
  const env = { ...Object.fromEntries(image.Env.map((pair) => pair.split('='))), ...variables };
  const inImage = (command: string[]): string[] => [`--userspec=${user}`, root, ...command];
  const health = (): number | null =>
    spawnSync(chroot, inImage(image.Healthcheck.Test.slice(1)), { env }).status;

  const server = await startCommand(chroot, inImage([...image.Entrypoint, ...(image.Cmd ?? [])]), { env });
  try {
    assert.equal(health(), 0);
    await use(server);
  } finally {
    await server.stop();
  }
  assert.equal(server.process.exitCode, 0);
  assert.equal(health(), 1);
  console.log(`ok: ${title}`);
}

await check('port 8080 on IPv4, and on IPv6 where the kernel has it', image.User, {}, async () => {
  await assertServesSite('http://127.0.0.1:8080/');
  if (existsSync(IPV6_SWITCH)) await assertServesSite('http://[::1]:8080/');
});

await check(
  'another user, PORT, HOST and BASE_PATH',
  '1000670000:0',
  { PORT: '9000', HOST: '127.0.0.2', BASE_PATH: '/tools' },
  () => assertServesSite('http://127.0.0.2:9000/tools/'),
);

await check('SIGTERM finishes open responses', image.User, { PORT: '9001' }, async (server) => {
  const page = await (await fetch(`${server.url}jwt`)).text();
  const socket = connect(9001, '127.0.0.1');
  socket.write('GET /jwt HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(OPEN_RESPONSES));
  await once(socket, 'readable');
  const exited = server.stop();
  while (!server.output().includes('stopping')) await once(server.process.stdout ?? socket, 'data');
  const received = Buffer.concat(await socket.toArray()).toString();
  assert.equal(received.split(page).length - 1, OPEN_RESPONSES);
  await exited;
});

if (existsSync(IPV6_SWITCH)) writeFileSync(IPV6_SWITCH, '1');
await check('IPv6 switched off', image.User, { PORT: '9002' }, () =>
  assertServesSite('http://127.0.0.1:9002/'),
);
