import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { files } from 'virtual:site';
import { createHandler } from './handler.ts';
import { unpackSite } from './site.ts';

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: process.env.PORT ?? '8080' },
    host: { type: 'string', default: process.env.HOST ?? '127.0.0.1' },
    base: { type: 'string', default: process.env.BASE_PATH ?? '/' },
  },
});
const base = `/${values.base}/`.replace(/\/+/g, '/');

const server = createServer(createHandler(unpackSite(files), base));
server.listen(Number(values.port), values.host, () => {
  const { port } = server.address() as AddressInfo;
  console.log(JSON.stringify({ message: 'listening', url: `http://${values.host}:${port}${base}` }));
});
