// Starts Firefox and WebKit behind one small interface. Both draw in software on a virtual screen.

const { spawn } = require("node:child_process");
const { once } = require("node:events");
const puppeteer = require("puppeteer-core");
const { Builder, By } = require("selenium-webdriver");
const { findFreePort } = require("selenium-webdriver/net/portprober");
const { DriverService } = require("selenium-webdriver/remote");
const { programOnPath } = require("../../tools/lib/browser.js");

const [WIDTH, HEIGHT] = [1440, 900];

/** Returns the environment that puts a browser on a new virtual screen, and the way to close that. */
async function startScreen() {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${WIDTH}x${HEIGHT}x24`]);
  const [number] = await once(screen.stdout, "data");
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, LIBGL_ALWAYS_SOFTWARE: "1" };
  return { env, close: () => screen.kill() };
}

async function startFirefox(env) {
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
    evaluate: (code, ...values) => page.evaluate(code, ...values),
    type: (selector, text) => page.type(selector, text),
    picture: async (selector) => (await page.$(selector)).screenshot({ encoding: "base64" }),
    close: () => browser.close(),
  };
}

async function startWebKit(env) {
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
    evaluate: (code, ...values) => driver.executeScript(code, ...values),
    type: (selector, text) => driver.findElement(By.css(selector)).sendKeys(text),
    picture: (selector) => driver.findElement(By.css(selector)).takeScreenshot(),
    close: () => driver.quit().finally(() => service.kill()),
  };
}

module.exports = { startFirefox, startScreen, startWebKit };
