import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';

export interface RunningServer {
  /** The site's root, with a slash at the end. */
  url: string;
  process: ChildProcess;
  /** All that it has printed so far. */
  output: () => string;
  stop: () => Promise<void>;
}

/** Starts a built server on loopback, on a free port unless `flags` name one. */
export function startServer(flags: string[] = [], file = 'dist/byteshed.mjs'): Promise<RunningServer> {
  return startCommand(process.execPath, [file, '--port', '0', '--host', '127.0.0.1', ...flags]);
}

/** Starts any command whose first line of output holds the URL that it serves. */
export async function startCommand(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<RunningServer> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (data) => {
      output += data;
      if (output.includes('\n')) resolve(/http:\/\/[^"\s]+/.exec(output)?.[0] ?? '');
    });
    exited.then(
      () => reject(new Error(`${command} ${args.join(' ')} exited at start-up. Has it been built?`)),
      reject,
    );
  });
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };
  return { url, process: child, output: () => output, stop };
}
