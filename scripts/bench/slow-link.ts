import { once } from 'node:events';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface SlowLink {
  url: string;
  /** Bodies only. */
  traffic: { bytes: number; requests: number };
  close: () => void;
}

/**
 * A proxy on loopback with a delay for each request and one shared rate. Unlike the browser's own
 * throttling, it also slows what workers load.
 */
export async function slowLink(
  upstream: string,
  bitsPerSecond: number,
  latencyMs: number,
): Promise<SlowLink> {
  const traffic = { bytes: 0, requests: 0 };
  let freeAt = 0;
  const proxy = createServer((request, response) => {
    get(new URL(request.url ?? '', upstream), { headers: request.headers }, async (reply) => {
      const body = Buffer.concat(await reply.toArray());
      traffic.bytes += body.length;
      traffic.requests++;
      freeAt = Math.max(freeAt, performance.now() + latencyMs) + (body.length * 8000) / bitsPerSecond;
      await sleep(freeAt - performance.now());
      response.writeHead(reply.statusCode ?? 502, reply.headers).end(body);
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/`,
    traffic,
    close: () => proxy.close(),
  };
}
