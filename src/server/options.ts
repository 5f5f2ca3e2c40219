import { parseArgs } from 'node:util';

export interface Options {
  action: 'serve' | 'help' | 'version' | 'health-check';
  port: number;
  host: string;
  /** Begins and ends with a slash. */
  base: string;
  accessLog: boolean;
}

export class UsageError extends Error {}

export const HELP = `Usage: byteshed [options]

Serves Byteshed, the private developer toolbox.

  Option            Variable    Default
  --port <number>   PORT        8080       0 picks a free port
  --host <address>  HOST        127.0.0.1  :: is every address, IPv4 and IPv6
  --base <path>     BASE_PATH   /          The prefix to serve under
  --access-log      ACCESS_LOG  off        Log requests, without address or query
  --no-access-log                          Log no requests

  --health-check    Exit 0 if a server with these settings answers, else 1
  -v, --version     Print the version
  -h, --help        Print this help

An option overrides its variable.`;

const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  base: { type: 'string' },
  'access-log': { type: 'boolean' },
  'no-access-log': { type: 'boolean' },
  'health-check': { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flag = keyof typeof FLAGS;
type Variables = Record<string, string | undefined>;

/** A value, and the flag or variable that gave it. */
interface Setting {
  source: string;
  text: string;
}

function readFlags(args: string[]): Map<Flag, string> {
  const flags = new Map<Flag, string>();
  // Not strict, because Node's own messages are written for programmers.
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') throw new UsageError(`unexpected argument "${token.value}".`);
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw new UsageError(`unknown option ${token.rawName}.`);
    const flag = token.name as Flag;
    const { value } = token;
    if (FLAGS[flag].type === 'string' && (value === undefined || value.startsWith('--')))
      throw new UsageError(`--${flag} needs a value.`);
    if (FLAGS[flag].type === 'boolean' && value !== undefined && flag !== 'access-log')
      throw new UsageError(`--${flag} takes no value.`);
    if (flag === 'no-access-log') flags.set('access-log', 'off');
    else flags.set(flag, value ?? 'on');
  }
  return flags;
}

function refuse({ source, text }: Setting, expected: string): never {
  throw new UsageError(`${source} must be ${expected}, not "${text}".`);
}

function toPort(setting: Setting): number {
  const isPort = /^\d+$/.test(setting.text) && Number(setting.text) <= 65535;
  return isPort ? Number(setting.text) : refuse(setting, 'a number from 0 to 65535');
}

function toHost(setting: Setting): string {
  const host = setting.text.replace(/^\[(.*)\]$/, '$1');
  // Node would take an empty host for every address.
  const isHost = /^[\w.-]+$/.test(host) || /^[\da-f]*:[\da-f]*:[\da-f:.]*(%[\w.-]+)?$/i.test(host);
  return isHost ? host : refuse(setting, 'an address or a host name, without a port');
}

function toBase(setting: Setting): string {
  const base = `/${setting.text}/`.replace(/\/+/g, '/');
  return /[?#%\\]|:\/|\/\.\.?\//.test(base) ? refuse(setting, 'a plain path such as /tools/') : base;
}

function toSwitch(setting: Setting): boolean {
  if (/^(1|true|yes|on)$/i.test(setting.text)) return true;
  return /^(0|false|no|off)$/i.test(setting.text) ? false : refuse(setting, 'true or false');
}

/** Flags beat variables, and an empty variable counts as unset. */
export function readOptions(args: string[], variables: Variables): Options {
  const flags = readFlags(args);
  const action = (['help', 'version', 'health-check'] as const).find((flag) => flags.has(flag)) ?? 'serve';
  const usable = action === 'help' || action === 'version' ? {} : variables;
  const setting = (flag: Flag, variable: string, fallback: string): Setting => ({
    source: flags.has(flag) ? `--${flag}` : variable,
    text: flags.get(flag) ?? (usable[variable]?.trim() || fallback),
  });
  return {
    action,
    port: toPort(setting('port', 'PORT', '8080')),
    host: toHost(setting('host', 'HOST', '127.0.0.1')),
    base: toBase(setting('base', 'BASE_PATH', '/')),
    accessLog: toSwitch(setting('access-log', 'ACCESS_LOG', 'off')),
  };
}
