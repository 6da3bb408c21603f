/**
 * The service worker. It asks the server first, so that a new export shows at the next reload, and answers from its copy
 * when the server does not.
 */
declare const self: ServiceWorkerGlobalScope;
/** From the build: the site's files, and a digest of them, which makes browsers install the worker of a new export. */
declare const SITE: { readonly files: readonly string[]; readonly digest: string };

/** Sites in other folders of the server have their own. */
const CACHE = `retroed ${self.registration.scope}`;
/** Milliseconds for which a server that neither answers nor refuses is waited for, if there is a copy. */
const PATIENCE = 4000;
const FIRST_SERVER_ERROR = 500;

/** The query only tells the page what to show. */
function addressOf(url: string): string {
  const { origin, pathname } = new URL(url, self.registration.scope);
  return origin + pathname.replace(/\/index\.html$/, "/");
}

function isOurs(url: string): boolean {
  return url.startsWith(self.registration.scope);
}

/** Fetches a file past the browser's own cache, and makes the copy agree. */
async function renew(url: string, redirect: RequestRedirect = "follow"): Promise<Response> {
  const [cache, response] = await Promise.all([caches.open(CACHE), fetch(url, { cache: "no-cache", redirect })]);
  // A browser does not show a page that was reached by a redirection, so the copy forgets that.
  const copy = response.ok && new Response(response.clone().body, response);
  // With no room for the copy, the answer is still good.
  if (copy) await Promise.allSettled([cache.put(addressOf(url), copy)]);
  else if (response.status === 404) await cache.delete(addressOf(url));
  return response;
}

async function answer(event: FetchEvent): Promise<Response> {
  const { url, redirect } = event.request;
  const fresh = renew(url, redirect);
  event.waitUntil(Promise.allSettled([fresh]));
  const kept = await caches.match(addressOf(url), { cacheName: CACHE });
  if (!kept) return fresh;
  const answered = fresh.then(
    (response) => (response.status < FIRST_SERVER_ERROR ? response : kept),
    () => kept,
  );
  return Promise.race([answered, new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

self.addEventListener("install", (event) => {
  const urls = SITE.files.map((name) => new URL(name, self.registration.scope).href);
  event.waitUntil(Promise.all(urls.map((url) => renew(url))).then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  const keep = async (url: string): Promise<unknown> =>
    (await caches.match(addressOf(url), { cacheName: CACHE })) ?? renew(url);
  event.waitUntil(Promise.allSettled((event.data as string[]).filter(isOurs).map(keep)));
});

self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && isOurs(event.request.url)) event.respondWith(answer(event));
});

export {};
