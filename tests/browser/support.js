// One browser and one server for a file of tests, and a fresh page for each test.

const assert = require("node:assert/strict");
const fs = require("node:fs/promises");
const { after, test } = require("node:test");
const { DESKTOP, PHONE, launch, settled } = require("../../tools/lib/browser.js");
const { serve } = require("../../tools/serve.js");

/** Generous, because it only matters when a test fails. */
const PATIENCE = Number(process.env.QUADRICA_PATIENCE ?? 90_000);

let shared;
after(async () => {
  if (!shared) return;
  const [browser, server] = await shared;
  server.close();
  await browser.close();
});

/** The page as a user meets it. Whatever changes it also waits until it has settled. */
class Visitor {
  constructor(page, site) {
    this.page = page;
    this.site = site;
  }

  settle() {
    return settled(this.page);
  }

  /** Opens a calculator, or the start page for "". */
  async open(id, inputs = {}) {
    const query = Object.entries(inputs).map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
    await this.page.goto(`${this.site}#/${id}${query.length ? "?" : ""}${query.join("&")}`);
    await this.settle();
  }

  field(index = 0) {
    return this.page.getByRole("main").getByRole("textbox").nth(index);
  }

  button(name) {
    return this.page.getByRole("button", { name }).first();
  }

  async click(name, role = "button") {
    await this.page.getByRole(role, { name }).first().click();
    await this.settle();
  }

  /** Replaces the text of a field, key by key. */
  async type(text, field = this.field()) {
    await field.click();
    await field.press("ControlOrMeta+a");
    await field.pressSequentially(text);
    await this.settle();
  }

  async fill(text, field = this.field()) {
    await field.fill(text);
    await this.settle();
  }

  /** Moves fingers in straight lines; each is given as [x, y, x at the end, y at the end]. */
  async swipe(...fingers) {
    const session = await this.page.context().newCDPSession(this.page);
    const at = (t) => fingers.map(([x, y, toX, toY], id) => ({ id, x: x + t * (toX - x), y: y + t * (toY - y) }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const t of [0.25, 0.5, 0.75, 1]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(t) });
    }
    // Cancelling instead of lifting leaves no momentum to wait for.
    await session.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
    await this.settle();
  }

  /** The text of the live region, without spaces. */
  async answer() {
    return (await this.page.locator("#answer").textContent()).replace(/\s/g, "");
  }

  async clipboard() {
    await this.page.getByText("is copied").waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(name)]);
    return { name: download.suggestedFilename(), bytes: await fs.readFile(await download.path()) };
  }

  loseAndRestoreContext() {
    return this.page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      const event = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
      await Promise.all([event("webglcontextlost"), extension.loseContext()]);
      await Promise.all([event("webglcontextrestored"), extension.restoreContext()]);
    });
  }

  /** What is on the screen, to be compared. */
  async picture(locator) {
    await this.settle();
    const clip = await locator?.boundingBox();
    return (await this.page.screenshot({ clip })).toString("base64");
  }

  /** Runs `change(core)` in the worker on each core that loads. Call it before `open`. */
  tamperWithCore(change) {
    return this.page.route("**/quadrica-core.js", async (route) => {
      const wrapper = `const load = createQuadricaCore;
        createQuadricaCore = (options) => load(options).then((core) => ((${change})(core), core));`;
      await route.fulfill({ body: `${await (await route.fetch()).text()}\n;${wrapper}` });
    });
  }
}

/**
 * Declares a test that gets a Visitor. It also fails if a script throws, or if the page asks another origin for anything.
 * The options are those of a Playwright context, on a desktop unless they say otherwise.
 */
function visit(name, options, body = options) {
  test(name, async () => {
    shared ??= Promise.all([launch(), serve()]);
    const [browser, server] = await shared;
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ ...DESKTOP, permissions, serviceWorkers: "block", ...options });
    context.setDefaultTimeout(PATIENCE);
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(server.address)) faults.push(request.url());
    });
    try {
      await body(new Visitor(await context.newPage(), server.address));
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

module.exports = { PHONE, visit };
