// The service worker. Each release has a cache of its own, which lives as long as a tab may still run it.
import type { ServiceWorkerScope } from './worker-scope.ts';

declare const self: ServiceWorkerScope;
/** The pages' Content Security Policy, from the build. */
declare const PAGE_POLICY: string;

const { scope } = self.registration;
const entries = self.__WB_MANIFEST;
const files = new Set(entries.map(({ url }) => url));
// The home page names the entry script, whose hash covers every other script.
const release = entries.find(({ url }) => url === 'index.html')?.revision;
const CACHE_PREFIX = `byteshed ${scope} `;
const CACHE = CACHE_PREFIX + release;
/** In a retired cache: the tabs that were open when it was retired. */
const TABS = `${scope}.tabs`;
const PARALLEL_DOWNLOADS = 6;

const lookUp = (file: string, cacheName?: string): Promise<Response | undefined> =>
  caches.match(scope + file, { cacheName });

/** A login page, or a page of another release from a replica that is being replaced, names other assets. */
function belongsToRelease(html: string): boolean {
  const assets = html.match(/assets\/[\w.-]+\.(js|css)/g);
  return assets?.every((asset) => files.has(asset)) ?? false;
}

async function download(file: string): Promise<Response> {
  const response = await fetch(scope + file, { cache: file.startsWith('assets/') ? 'default' : 'no-cache' });
  const body = await response.blob();
  const fits = file.endsWith('.html')
    ? belongsToRelease(await body.text())
    : !body.type.startsWith('text/html');
  if (!response.ok || !fits) throw new Error(`${file} is not the file of this release`);

  const headers = new Headers(response.headers);
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  // Workers take their policy from a header alone, and some static hosts can set none.
  if (!headers.has('Content-Security-Policy')) headers.set('Content-Security-Policy', PAGE_POLICY);
  return new Response(body, { headers });
}

async function precache(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.delete(TABS);
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      const unchanged = file.startsWith('assets/') ? await lookUp(file) : undefined;
      await cache.put(scope + file, unchanged ?? (await download(file)));
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
}

/** Deletes each retired cache once the last of its tabs has closed or reloaded. */
async function dropUnusedCaches(retireOthers: boolean): Promise<void> {
  const open = (await self.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);
  for (const name of await caches.keys()) {
    if (!name.startsWith(CACHE_PREFIX) || name === CACHE) continue;
    const tabs: string[] | undefined = await (await caches.match(TABS, { cacheName: name }))?.json();
    if (tabs && !tabs.some((id) => open.includes(id))) await caches.delete(name);
    else if (!tabs && retireOthers) await (await caches.open(name)).put(TABS, Response.json(open));
  }
}

/** The home page's head with an empty body, into which the app draws its 404 page. */
async function offlineNotFound(path: string): Promise<Response> {
  // The app's links are relative, so they hold only at the root.
  if (path.includes('/')) return Response.redirect(`${scope}404`);
  const home = await lookUp('index.html', CACHE);
  if (!home) return Response.error();
  const html = (await home.text()).replace(
    /<body.*<\/body>/s,
    '<body data-route="404"><div id="app"></div></body>',
  );
  return new Response(html, { status: 404, headers: home.headers });
}

async function openPage(request: Request, path: string): Promise<Response> {
  const page = path.replace(/(\.html)?\/?$/, '').replace(/^index$/, '');
  const file = `${page || 'index'}.html`;
  if (!files.has(file))
    return (await lookUp(path, CACHE)) ?? fetch(request).catch(() => offlineNotFound(path));
  if (page !== path) return Response.redirect(scope + page + new URL(request.url).search);
  return (await lookUp(file, CACHE)) ?? fetch(request);
}

async function loadFile(request: Request, path: string): Promise<Response> {
  // A tab of an older release finds its assets in that release's cache.
  return (await lookUp(path, CACHE)) ?? (await lookUp(path)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(precache()));

self.addEventListener('activate', (event) => {
  const newerOnItsWay = self.registration.installing !== null;
  event.waitUntil(dropUnusedCaches(!newerOnItsWay).then(() => self.clients.claim()));
});

self.addEventListener('message', (event) => {
  if (event.data === 'take-over') event.waitUntil(self.skipWaiting());
  if (event.data === 'tidy') event.waitUntil(dropUnusedCaches(false));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  if (path.endsWith('.tar.gz')) return;
  event.respondWith(request.mode === 'navigate' ? openPage(request, path) : loadFile(request, path));
});
