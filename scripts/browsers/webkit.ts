import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { requireProgram } from '../programs.ts';
import { type Browser, until } from './driver.ts';

interface Session {
  sessionId: string;
  capabilities: { browserVersion: string };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function command<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

/** WebKitGTK's MiniBrowser on a virtual display, with its caches in `folder`. It never calls home. */
export async function launchWebKit(folder: string): Promise<Browser> {
  requireProgram('xauth');
  const display = requireProgram('xvfb-run', 'xvfb');
  const driver = requireProgram('WebKitWebDriver', 'webkit2gtk-driver');
  const port = await freePort();
  const group = spawn(display, ['-a', driver, '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder, TMPDIR: folder, NO_AT_BRIDGE: '1' },
  });
  const exited = once(group, 'exit');
  const stop = (): void => {
    if (group.pid && group.exitCode === null && group.signalCode === null) process.kill(-group.pid);
  };
  process.once('exit', stop);

  const root = `http://127.0.0.1:${port}`;
  await until('WebKitWebDriver', () => command('GET', `${root}/status`).then(Boolean, () => false));
  const session = await command<Session>('POST', `${root}/session`, { capabilities: {} });
  const base = `${root}/session/${session.sessionId}`;
  const post = <Value>(path: string, body: object): Promise<Value> => command('POST', base + path, body);
  await post('/timeouts', { script: 120_000 });
  return {
    name: `WebKitGTK ${session.capabilities.browserVersion}`,
    faults: [],
    goto: (url) => post('/url', { url }),
    evaluate: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
    async chooseFile(selector, path) {
      const found = await post<object>('/element', { using: 'css selector', value: selector });
      await post(`/element/${Object.values(found)[0]}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await command<string>('GET', `${base}/screenshot`), 'base64'),
    async close() {
      await command('DELETE', base).finally(stop);
      await exited;
    },
  };
}
