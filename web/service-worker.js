// Keeps one whole build in the browser's cache, so that the page works with the network gone.
/* global BUILD, CACHED_FILES */

/** The DOM's types know no service workers. */
const worker = /** @type {any} */ (self);

/** One origin may host several copies of the site, so each names its caches after its own address. */
const PREFIX = `quadrica ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD;
const PAGE = "index.html";
/** The icon and the manifest are kept if they can be had; the page works without them. */
const NEEDED = [PAGE, ...Object.keys(CACHED_FILES).filter((file) => file.startsWith(BUILD))];

/**
 * Whether the bytes are this build's file, and not half an upload or the page that a host sends for what it lacks.
 * Many hosts add to the page itself, so that only has to name this build and reach its end.
 * @param {string} file
 * @param {ArrayBuffer} bytes
 */
async function isGenuine(file, bytes) {
  if (file === PAGE) {
    const page = new TextDecoder().decode(bytes);
    return page.includes(BUILD) && page.includes("</html>");
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return CACHED_FILES[file].includes(btoa(String.fromCharCode(...digest)));
}

/**
 * The file from the host, or nothing. The second try passes by the browser's own cache, which may hold a spoiled copy.
 * @param {string} file
 */
async function fetchGenuine(file) {
  for (const cache of /** @type {const} */ (["no-cache", "reload"])) {
    const response = await fetch(file, { cache }).catch(() => undefined);
    if (!response?.ok) break;
    const bytes = await response.arrayBuffer();
    // A navigation refuses a response that was redirected, as some hosts do with index.html, so it is copied.
    if (await isGenuine(file, bytes)) return new Response(bytes, response);
  }
  return undefined;
}

/** @param {string[]} files */
async function missingOf(files) {
  const kept = await Promise.all(files.map((file) => caches.match(file, { cacheName: CACHE })));
  return files.filter((_, i) => !kept[i]);
}

/** Fetches what the cache lacks. Keeps nothing and throws unless that makes the build whole. */
async function fill() {
  const files = await missingOf([PAGE, ...Object.keys(CACHED_FILES)]);
  const responses = await Promise.all(files.map(fetchGenuine));
  const lacking = files.filter((file, i) => !responses[i] && NEEDED.includes(file));
  // The browser tries again at the next visit.
  if (lacking.length > 0) throw new Error(`the host has no whole copy of ${lacking.join(", ")}`);
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map((response, i) => response && cache.put(files[i], response)));
}

/** The build before stays, for a tab that is still loading it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {{request: Request, waitUntil(work: Promise<unknown>): void}} event */
async function answer(event) {
  const address = event.request.url.split(/[?#]/)[0];
  const isPage = [worker.registration.scope, worker.registration.scope + PAGE].includes(address);
  // The browser or the user may have emptied the cache.
  if (isPage && (await missingOf(NEEDED)).length > 0) {
    event.waitUntil(fill());
    return fetch(event.request);
  }
  const file = isPage ? PAGE : address;
  return (await caches.match(file, { cacheName: CACHE })) ?? (await caches.match(file)) ?? fetch(event.request);
}

worker.addEventListener("install", (/** @type {any} */ event) =>
  event.waitUntil(fill().then(() => worker.skipWaiting())),
);
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => event.respondWith(answer(event)));
