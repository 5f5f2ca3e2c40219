import { once } from 'node:events';
import { createServer } from 'node:http';

/** Takes away what Chrome 123, Firefox 128 or Safari 17.5 lacks. It runs in pages and in workers. */
function removeNewerApis() {
  if (globalThis.newerApisRemoved) return;
  globalThis.newerApisRemoved = true;
  const remove = (owner, names) => {
    for (const name of names.split(' ')) delete owner?.[name];
  };
  remove(Iterator.prototype, 'map filter take drop flatMap reduce toArray forEach some every find');
  remove(globalThis, 'Temporal Iterator Float16Array ReadableStreamBYOBReader requestIdleCallback');
  remove(Uint8Array, 'fromBase64 fromHex');
  remove(Uint8Array.prototype, 'toBase64 toHex setFromBase64 setFromHex');
  remove(Set.prototype, 'union intersection difference symmetricDifference');
  remove(Set.prototype, 'isSubsetOf isSupersetOf isDisjointFrom');
  remove(Map.prototype, 'getOrInsert getOrInsertComputed');
  remove(Promise, 'try');
  remove(RegExp, 'escape');
  remove(Error, 'isError');
  remove(Math, 'sumPrecise f16round');
  remove(JSON, 'rawJSON isRawJSON');
  remove(Intl, 'DurationFormat');
  remove(URL, 'parse');
  remove(Blob.prototype, 'bytes');
  remove(Response.prototype, 'bytes');
  remove(ReadableStream, 'from');
  remove(ReadableStream.prototype, 'values');
  delete ReadableStream.prototype[Symbol.asyncIterator];

  const { getReader } = ReadableStream.prototype;
  ReadableStream.prototype.getReader = function (options) {
    if (options?.mode) throw new TypeError('No BYOB readers');
    return getReader.call(this);
  };
  const { importKey } = SubtleCrypto.prototype;
  SubtleCrypto.prototype.importKey = function (format, key, algorithm, ...rest) {
    return /25519|448|ML-/.test(algorithm.name ?? algorithm)
      ? Promise.reject(new DOMException('Unrecognized name', 'NotSupportedError'))
      : importKey.call(this, format, key, algorithm, ...rest);
  };
}

/** Serves the site at `url` with the removal at the top of every script, so that no worker escapes it. */
export async function serveAsToOldBrowser(url) {
  const server = createServer(async (request, response) => {
    const real = await fetch(url + request.url.slice(1));
    const headers = [...real.headers].filter(([name]) => !/^content-(length|encoding)$/.test(name));
    const body = Buffer.from(await real.arrayBuffer());
    response.writeHead(real.status, Object.fromEntries(headers));
    if (request.url.endsWith('.js')) {
      response.write(`(${removeNewerApis})();`);
    }
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, stop };
}
