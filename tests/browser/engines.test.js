// The page in Firefox and in WebKit, the engine of every browser on an iPhone: load, type, see the answer and its
// figure, and reload without the network. Both draw in software on a virtual screen.

const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { after, before, test } = require("node:test");
const { setTimeout: pause } = require("node:timers/promises");
const puppeteer = require("puppeteer-core");
const { Builder, By } = require("selenium-webdriver");
const { findFreePort } = require("selenium-webdriver/net/portprober");
const { DriverService } = require("selenium-webdriver/remote");
const { programOnPath } = require("../../tools/lib/browser.js");
const { serve } = require("../../tools/serve.js");

const FIELD = "#pane-page textarea";
const FIGURE = '#pane-page [role="img"]';
const [WIDTH, HEIGHT] = [1440, 900];

let screen;
let env;
before(async () => {
  screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${WIDTH}x${HEIGHT}x24`]);
  const [number] = await once(screen.stdout, "data");
  env = { ...process.env, DISPLAY: `:${String(number).trim()}`, LIBGL_ALWAYS_SOFTWARE: "1" };
});
after(() => screen.kill());

async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: programOnPath("firefox-esr", "firefox"),
    headless: false,
    defaultViewport: { width: WIDTH, height: HEIGHT },
    extraPrefsFirefox: { "webgl.force-enabled": true },
    timeout: 120_000,
    env,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (code) => page.evaluate(code),
    type: (selector, text) => page.type(selector, text),
    picture: async (selector) => (await page.$(selector)).screenshot({ encoding: "base64" }),
    close: () => browser.close(),
  };
}

async function startWebKit() {
  const port = await findFreePort();
  const service = new DriverService(programOnPath("WebKitWebDriver"), {
    port,
    args: [`--port=${port}`],
    loopback: true,
    env,
  });
  const driver = await new Builder()
    .usingServer(await service.start())
    .withCapabilities({ browserName: "MiniBrowser" })
    .build();
  await driver.manage().window().setRect({ width: WIDTH, height: HEIGHT });
  return {
    open: (address) => driver.get(address),
    reload: () => driver.navigate().refresh(),
    evaluate: (code) => driver.executeScript(code),
    type: (selector, text) => driver.findElement(By.css(selector)).sendKeys(text),
    picture: (selector) => driver.findElement(By.css(selector)).takeScreenshot(),
    close: () => driver.quit().finally(() => service.kill()),
  };
}

/** The announced answer, once the page has come to rest with one. */
const restingAnswer = () =>
  document.documentElement.dataset.state === "idle" && document.getElementById("answer").textContent;
const isKeptOffline = async () => Boolean(navigator.serviceWorker.controller && (await caches.match("index.html")));

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`${name} answers what is typed, draws its figure, and reloads offline`, { timeout: 300_000 }, async (t) => {
    const server = await serve();
    t.after(() => server.close());
    const browser = await start();
    t.after(() => browser.close());
    const until = async (code, pattern) => {
      while (!pattern.test(await browser.evaluate(code))) await pause(50, undefined, { signal: t.signal });
    };

    await browser.open(`${server.address}#/quadric?equation=${encodeURIComponent("x^2 + 4y^2 = 4")}`);
    await until(restingAnswer, /ellipse/i);
    assert.equal(await browser.evaluate(() => document.documentElement.dataset.view), "standard");
    const ellipse = await browser.picture(FIGURE);

    await browser.evaluate(() => {
      const field = document.querySelector("#pane-page textarea");
      field.focus();
      field.setSelectionRange(field.value.length, field.value.length);
    });
    await browser.type(FIELD, " + 5y^2");
    await until(restingAnswer, /hyperbola/i);
    assert.notEqual(await browser.picture(FIGURE), ellipse);

    await until(isKeptOffline, /true/);
    await until(() => location.hash, /5y/);
    server.close();
    await browser.reload();
    await until(restingAnswer, /hyperbola/i);
  });
}
