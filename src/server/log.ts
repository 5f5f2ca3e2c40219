import type { RequestListener } from 'node:http';
import { ABSOLUTE_FORM } from './resolve.ts';

const LONGEST_LOGGED_PATH = 200;

export function log(message: string, fields: Record<string, unknown> = {}): void {
  process.stdout.write(`${JSON.stringify({ time: new Date().toISOString(), message, ...fields })}\n`);
}

/** Logs what was asked for, and nothing about who asked: no address, header or query. */
export function withAccessLog(handler: RequestListener): RequestListener {
  return (request, response) => {
    const start = performance.now();
    response.once('close', () =>
      log('request', {
        method: request.method,
        path: request.url
          ?.replace(/[?#].*/s, '')
          .replace(ABSOLUTE_FORM, '')
          .slice(0, LONGEST_LOGGED_PATH),
        status: response.statusCode,
        ms: Number((performance.now() - start).toFixed(1)),
      }),
    );
    handler(request, response);
  };
}
