// Keeps one whole build in the browser's cache, so that the page works with the network gone.
/* global BUILD, CACHED_FILES */

/** The DOM's types know no service workers. */
const worker = /** @type {any} */ (self);

/** One origin may host several copies of the site, so each names its caches after its own address. */
const PREFIX = `quadrica ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD;

async function install() {
  const responses = await Promise.all(CACHED_FILES.map((file) => fetch(file, { cache: "no-cache" })));
  const page = await responses[CACHED_FILES.indexOf("index.html")].clone().text();
  // A host in the middle of an upload serves parts of two builds. The browser tries again at the next visit.
  if (!responses.every((response) => response.ok) || !page.includes(BUILD)) throw new Error("the build is incomplete");
  const cache = await caches.open(CACHE);
  // A navigation refuses a response that was redirected, as some hosts do with index.html, so each is copied.
  await Promise.all(responses.map((response, i) => cache.put(CACHED_FILES[i], new Response(response.body, response))));
  await worker.skipWaiting();
}

/** The build before stays, for a tab that is still loading it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const address = request.url.split(/[?#]/)[0];
  const file = address === worker.registration.scope ? "index.html" : address;
  return (await caches.match(file, { cacheName: CACHE })) ?? (await caches.match(file)) ?? fetch(request);
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => event.respondWith(answer(event.request)));
