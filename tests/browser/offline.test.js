// The site on a static host: a sub-path, the network gone, an update, and the size of a first visit.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { gzipSync } = require("node:zlib");
const { chromium } = require("playwright-core");
const { launchOptions, settled } = require("../../tools/lib/browser.js");
const { serve } = require("../../tools/serve.js");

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

test("a first visit costs at most 2 MB gzipped", (t) => {
  const assets = fs.readdirSync(path.join(DIST, buildFolder())).map((name) => path.join(buildFolder(), name));
  const files = [...assets, "index.html", "icon.svg", "manifest.webmanifest", "service-worker.js"];
  const bytes = files.reduce((sum, name) => sum + gzipSync(fs.readFileSync(path.join(DIST, name))).length, 0);
  t.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 2_000_000, `${bytes} bytes`);
});
