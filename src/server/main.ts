import { files, version } from 'virtual:site';
import { createLimitedServer } from './connections.ts';
import { createHandler } from './handler.ts';
import { explainListenError, isHealthy, listen, localUrl } from './listen.ts';
import { log, withAccessLog } from './log.ts';
import { HELP, type Options, readOptions, UsageError } from './options.ts';
import { unpackSite } from './site.ts';

function fail(message: string, exitCode = 1): void {
  console.error(`byteshed: ${message}`);
  process.exitCode = exitCode;
}

async function serve({ host, port, base, accessLog }: Options): Promise<void> {
  const handler = createHandler(unpackSite(files), base);
  const { server, drain } = createLimitedServer(accessLog ? withAccessLog(handler) : handler);
  const bound = await listen(server, host, port).catch((error) =>
    fail(explainListenError(error, host, port)),
  );
  if (!bound) return;

  // Neither a log reader that has gone nor a failed accept is a reason to stop serving.
  process.stdout.on('error', () => {});
  server.on('error', ({ code }: NodeJS.ErrnoException) => log('error', { code }));

  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      // npm and the terminal both pass on one Ctrl+C.
      if (!server.listening) return;
      drain().then(() => log('stopped'));
      log('stopping', { signal });
    });
  }
  log('listening', { url: localUrl(bound.address, bound.port, base), host: bound.address, version });
}

async function checkHealth({ host, port, base }: Options): Promise<void> {
  if (!(await isHealthy(host, port, base))) fail(`no healthy server at ${localUrl(host, port, base)}`);
}

try {
  const options = readOptions(process.argv.slice(2), process.env);
  if (options.action === 'help') console.log(HELP);
  else if (options.action === 'version') console.log(version);
  else if (options.action === 'health-check') await checkHealth(options);
  else await serve(options);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  fail(`${error.message} See byteshed --help.`, 2);
}
