import { expect, test } from 'vitest';
import { readOptions } from './options.ts';

const DEFAULTS = { action: 'serve', port: 8080, host: '127.0.0.1', base: '/', accessLog: false };
const VARIABLES = { PORT: '1', HOST: '[::1]', BASE_PATH: 'a/b', ACCESS_LOG: 'TRUE' };

test('flags beat variables, which beat defaults', () => {
  expect(readOptions([], { PORT: '', HOST: '', ACCESS_LOG: 'false' })).toEqual(DEFAULTS);
  expect(readOptions([], VARIABLES)).toMatchObject({ port: 1, host: '::1', base: '/a/b/', accessLog: true });
  const flags = ['--port', '8080', '--host=127.0.0.1', '--base', '/', '--no-access-log'];
  expect(readOptions(flags, { ...VARIABLES, PORT: 'bad' })).toEqual(DEFAULTS);
});

test('a bad variable is named, but does not stand in the way of help', () => {
  expect(() => readOptions([], { ACCESS_LOG: 'maybe' })).toThrow('ACCESS_LOG must be true or false');
  expect(readOptions(['-h'], { PORT: 'bad' }).action).toBe('help');
});

test.each([
  ['--prot 1', 'unknown option --prot'],
  ['--constructor', 'unknown option'],
  ['8080', 'unexpected argument "8080"'],
  ['--port', '--port needs a value'],
  ['--base --access-log', '--base needs a value'],
  ['--port 65536', 'from 0 to 65535'],
  ['--port=', 'from 0 to 65535'],
  ['--host=', 'an address'],
  ['--host localhost:80', 'without a port'],
  ['--base https://example.com/a', 'a plain path'],
  ['--base /a/../b', 'a plain path'],
  ['--version=2', 'takes no value'],
])('%s is refused', (args, message) => expect(() => readOptions(args.split(' '), {})).toThrow(message));
