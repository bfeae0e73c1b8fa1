// The service worker. The build puts `SITE` before this code.
declare const SITE: { readonly version: string; readonly files: readonly string[] };

// TypeScript's worker library cannot be loaded beside the DOM's.
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const scope = self as unknown as {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const root = scope.registration.scope;
const cachePrefix = `restdrop ${root} `;
const cacheName = cachePrefix + SITE.version;
const addresses = new Set(SITE.files.map((file) => new URL(file, root).href));

async function storeSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll([...addresses].map((address) => new Request(address, { cache: "no-cache" })));
}

/** A new release activates only once no tab runs the old one, so no tab loses the files that it loads late. */
async function dropOlderReleases(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** An asset's name holds its hash, so a stored one is never stale. Other files are asked for first. */
async function answer(request: Request, address: string): Promise<Response> {
  const stored = (): Promise<Response | undefined> => caches.match(address, { cacheName, ignoreVary: true });
  if (address.startsWith(`${root}assets/`)) return (await stored()) ?? fetch(request);
  return fetch(request).catch(async () => (await stored()) ?? Response.error());
}

scope.addEventListener("install", (event) => event.waitUntil(storeSite()));
scope.addEventListener("activate", (event) => event.waitUntil(dropOlderReleases()));
scope.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = (origin + pathname).replace(/\/index\.html$/, "/");
  if (event.request.method === "GET" && addresses.has(address)) event.respondWith(answer(event.request, address));
});

export {};
