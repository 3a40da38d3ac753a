// Pictures of the built site.

const { parseArgs } = require("node:util");
const { DESKTOP, PHONE, launch, settled } = require("./lib/browser.js");
const { serve } = require("./serve.js");

const USAGE = `usage: node tools/screenshot.js ADDRESS FILE [ADDRESS FILE ...] [--phone] [--dark] [--full] [--reading]
  ADDRESS    such as '#/det?A=[1,2;3,4]'; only & and % need escaping
  --phone    360 by 740 with touch, instead of 1280 by 800
  --full     the whole page, up to 4000 pixels
  --reading  the reading view`;
const MAX_HEIGHT = 4000;

/**
 * The canvas covers only the window, so the window is made as tall as the page.
 * @param {import("playwright-core").Page} page
 * @param {number} width
 */
async function growToFit(page, width) {
  for (let rounds = 0; rounds < 4; ++rounds) {
    const height = Math.min(MAX_HEIGHT, await page.evaluate(() => document.documentElement.scrollHeight));
    if (height === page.viewportSize()?.height) return;
    await page.setViewportSize({ width, height });
    await settled(page);
  }
}

async function main() {
  const flag = /** @type {const} */ ({ type: "boolean" });
  const options = { phone: flag, dark: flag, full: flag, reading: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length === 0 || positionals.length % 2 !== 0) throw new Error(USAGE);
  const device = values.phone ? PHONE : DESKTOP;
  const browser = await launch();
  const server = await serve();
  try {
    const page = await browser.newPage({ ...device, colorScheme: values.dark ? "dark" : "light" });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => console.error(error));
    page.on("console", (message) => message.type() === "error" && console.error(message.text()));
    for (let i = 0; i < positionals.length; i += 2) {
      await page.setViewportSize(device.viewport);
      await page.goto(server.address + positionals[i]);
      await settled(page);
      if (values.reading && i === 0) await page.getByRole("button", { name: "Reading view" }).click();
      if (values.full) await growToFit(page, device.viewport.width);
      await page.screenshot({ path: positionals[i + 1] });
    }
  } finally {
    server.close();
    await browser.close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
