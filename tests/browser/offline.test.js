// The site on a static host: a sub-path, the network gone, an update, hosts with faults, and the size of a first visit.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { gzipSync } = require("node:zlib");
const { chromium } = require("playwright-core");
const { launch, launchOptions, settled } = require("../../tools/lib/browser.js");
const { answer, serve } = require("../../tools/serve.js");

const DIST = path.join(__dirname, "..", "..", "dist");
const buildFolder = () => fs.readdirSync(DIST).find((name) => name.startsWith("build-"));

/** Turns a copy of the site into another build. */
function renameBuild(site, name) {
  fs.renameSync(path.join(site, buildFolder()), path.join(site, name));
  for (const file of ["index.html", "service-worker.js"].map((entry) => path.join(site, entry))) {
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(buildFolder(), name));
  }
}

test("from a sub-path it can be installed, takes an update without losing input, and works offline", async (t) => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "quadrica-"));
  const site = path.join(scratch, "host", "courses", "algebra");
  fs.cpSync(DIST, site, { recursive: true });
  const server = await serve(0, path.join(scratch, "host"));
  // Chromium installs nothing from a private window, so this test has a profile.
  const context = await chromium.launchPersistentContext(path.join(scratch, "profile"), launchOptions());
  t.after(async () => {
    server.close();
    await context.close();
    fs.rmSync(scratch, { recursive: true, force: true });
  });
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const field = page.getByRole("main").getByRole("textbox").first();
  const runningBuild = () => page.locator("script[src]").getAttribute("src");

  await page.goto(`${server.address}courses/algebra/#/det`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const session = await context.newCDPSession(page);
  assert.deepEqual((await session.send("Page.getInstallabilityErrors")).installabilityErrors, []);
  const touchIcon = await page.locator("link[rel=apple-touch-icon]").evaluate(async ({ href }) => {
    const { width, height } = await createImageBitmap(await (await fetch(href)).blob());
    return [width, height];
  });
  assert.deepEqual(touchIcon, [180, 180]);

  await page.reload();
  await settled(page);
  await field.fill("[7, 1; 2, 6]");
  renameBuild(site, "build-next");
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.getByText("A new version of Quadrica is ready").waitFor();
  assert.equal(await runningBuild(), `${buildFolder()}/quadrica.js`);
  await page.waitForURL(/7/);

  server.close();
  await page.reload();
  await settled(page);
  assert.equal(await runningBuild(), "build-next/quadrica.js");
  assert.equal(await field.inputValue(), "[7, 1; 2, 6]");
  assert.match(await page.locator("#answer").textContent(), /=40/);
});

/** The site under /course/. While `host.fault` returns true for a request, it has answered it. */
async function visitFaultyHost(t, fault, place = "#/det?A=[7,1;2,6]") {
  const host = { fault };
  const server = http.createServer((request, response) => {
    if (host.fault?.(request, response)) return;
    if (!/^\/course(\/|$)/.test(request.url)) return response.writeHead(404).end();
    answer(DIST, { url: request.url.slice("/course".length) || "/" }, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launch();
  const stop = () => server.close().closeAllConnections();
  t.after(() => browser.close().finally(stop));
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const address = `http://127.0.0.1:${server.address().port}/course/${place}`;
  const answers = async () => {
    await settled(page);
    assert.match(await page.locator("#answer").textContent(), /=40/);
  };
  const worksOffline = async () => {
    const isKept = async () =>
      (await navigator.serviceWorker.getRegistration())?.active?.state === "activated" &&
      Boolean(await caches.match("index.html"));
    while (!(await page.evaluate(isKept))) await page.waitForTimeout(100);
    stop();
    await page.reload();
    await answers();
  };
  await page.goto(address);
  return { host, page, answers, worksOffline };
}

const WHOLE_VISIT = { timeout: 180_000 };
const isFromServiceWorker = (request) => request.headers.referer?.endsWith("service-worker.js");

for (const [name, spoiled] of Object.entries({
  "half an upload": (bytes) => bytes.subarray(0, 1000),
  "a fallback page": () => fs.readFileSync(path.join(DIST, "index.html")),
})) {
  test(`${name} in place of a module is not kept`, WHOLE_VISIT, async (t) => {
    let served = 0;
    const { host, page, answers, worksOffline } = await visitFaultyHost(t, (request, response) => {
      if (!isFromServiceWorker(request) || !request.url.endsWith("quadrica-ui.wasm.gz")) return false;
      ++served;
      return response.end(spoiled(fs.readFileSync(path.join(DIST, buildFolder(), "quadrica-ui.wasm.gz"))));
    });
    await answers();
    const isInstalling = () =>
      page.evaluate(async () => Boolean((await navigator.serviceWorker.getRegistration())?.installing));
    while (served === 0 || (await isInstalling())) await page.waitForTimeout(100);
    assert.deepEqual(await page.evaluate(() => caches.keys()), []);
    host.fault = undefined;
    await page.reload();
    await answers();
    await worksOffline();
  });
}

test("it works offline from a host that refuses the manifest and drops the closing slash", WHOLE_VISIT, async (t) => {
  const { answers, worksOffline } = await visitFaultyHost(t, (request, response) => {
    if (request.url.endsWith(".webmanifest")) return response.writeHead(403).end();
    return request.url === "/course/" && response.writeHead(308, { Location: "/course" }).end();
  });
  await answers();
  await worksOffline();
});

test(
  "an emptied cache is filled again, also by a host that has the browser unpack the modules",
  WHOLE_VISIT,
  async (t) => {
    const { page, answers, worksOffline } = await visitFaultyHost(t, (request, response) => {
      if (request.url.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
      return false;
    });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.evaluate(async () => void (await Promise.all((await caches.keys()).map((name) => caches.delete(name)))));
    await page.reload();
    await answers();
    await worksOffline();
  },
);

test("a page whose script is missing says so", async (t) => {
  const { page } = await visitFaultyHost(
    t,
    (request, response) => request.url.endsWith("quadrica.js") && response.writeHead(404).end(),
  );
  assert.match(await page.locator("#loading-message").textContent(), /could not be loaded/);
});

test("the start box takes typing before the modules arrive, and keeps it", WHOLE_VISIT, async (t) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const holdModules = (request, response) =>
    request.url.endsWith(".wasm.gz") &&
    released.then(() => answer(DIST, { url: request.url.slice("/course".length) }, response));
  const { page } = await visitFaultyHost(t, holdModules, "");
  await page.getByRole("textbox").pressSequentially("det([7,1;2,");
  release();
  await settled(page);
  await page.keyboard.type("6])");
  await settled(page);
  assert.equal(await page.getByRole("main").getByRole("textbox").first().inputValue(), "det([7,1;2,6])");
  assert.match(await page.locator("#answer").textContent(), /40/);
});

test("the first answer costs at most 1.5 MB gzipped, 2.2 MB in a later chapter, and the whole site 3 MB", (t) => {
  const cost = (files) => files.reduce((sum, name) => sum + gzipSync(fs.readFileSync(path.join(DIST, name))).length, 0);
  const assets = fs.readdirSync(path.join(DIST, buildFolder())).map((name) => path.join(buildFolder(), name));
  const without = (later) => cost([...assets.filter((name) => !later.test(name)), "index.html", "icon.svg"]);
  const first = without(/course|core-rest/);
  const inLaterChapter = without(/course/);
  const whole = cost([
    ...assets,
    "index.html",
    "icon.svg",
    "touch-icon.png",
    "manifest.webmanifest",
    "service-worker.js",
    "licences.txt",
  ]);
  t.diagnostic(`${first} bytes, ${inLaterChapter} in a later chapter, and ${whole} in all`);
  assert.ok(first <= 1_500_000, `${first} bytes`);
  assert.ok(inLaterChapter <= 2_200_000, `${inLaterChapter} bytes`);
  assert.ok(whole <= 3_000_000, `${whole} bytes`);
});
