// Chromium without a screen, for the browser tests and tools/screenshot.js.

const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 */
function programOnPath(...names) {
  const found = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error(`there is no ${names[0]} on PATH`);
  return found;
}

/** For the Chromium on PATH, with WebGL2 in software. */
function launchOptions() {
  const executablePath = programOnPath("chromium", "chromium-browser", "google-chrome");
  // Compositing in software is much quicker than on an emulated GPU.
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-compositing"];
  return { executablePath, args };
}

const launch = () => chromium.launch(launchOptions());

/**
 * Waits until the page has nothing left to calculate or to draw.
 * @param {import("playwright-core").Page} page
 */
async function settled(page) {
  // Scrolling and resizing are only announced with the next frame, so the page must stay idle for two.
  const staysIdle = async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return document.documentElement.dataset.state === "idle";
  };
  do {
    await page.locator("html[data-state=idle]").waitFor({ state: "attached" });
  } while (!(await page.evaluate(staysIdle)));
}

module.exports = { DESKTOP, PHONE, launch, launchOptions, programOnPath, settled };
