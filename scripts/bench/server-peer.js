// Usage: node server-peer.js bare|sirv <folder>
// Plain JavaScript, so that it runs as the built server does, without a loader.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const [kind, folder = ''] = process.argv.slice(2);
const { path, headers } = JSON.parse(readFileSync(`${folder}/reply.json`, 'utf8'));
const body = readFileSync(`${folder}/${path}.br`);
const flatHeaders = Object.entries(headers).flat();

/** @type {() => Promise<import('node:http').RequestListener>} */
async function createSirv() {
  const { default: sirv } = await import('sirv');
  return sirv(folder, {
    brotli: true,
    etag: true,
    setHeaders(response) {
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    },
  });
}

const server = createServer(
  kind === 'sirv' ? await createSirv() : (_, response) => response.writeHead(200, flatHeaders).end(body),
);
server.listen(0, '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}/`);
});
