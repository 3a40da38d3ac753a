// Long work, failures of the worker and the graphics, odd browsers, large results, and text that looks like markup.

const assert = require("node:assert/strict");
const { gunzipSync } = require("node:zlib");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { visit } = require("./support.js");

/** Makes the worker loop for ever, trap or run out of memory on three special inputs. */
function misbehave(core) {
  const { packedReport } = core;
  core.packedReport = (id, inputs) => {
    if (inputs.A === "[1]") {
      self.postMessage({ kind: "progress", activity: "Working hard", fraction: 0.5 });
      for (;;);
    }
    if (inputs.A === "[2]") throw new WebAssembly.RuntimeError("unreachable");
    if (inputs.A === "[3]") throw new RangeError("WebAssembly.Memory.grow(): Out of memory");
    return packedReport(id, inputs);
  };
}

visit("endless work can be cancelled or typed over, and a broken worker is replaced", async (user) => {
  await user.tamperWithCore(misbehave);
  await user.open("det");
  await user.field().fill("[1]");
  await user.click("Cancel");
  assert.match(await user.answer(), /cancelled/);
  await user.button("Calculate again").click();
  await user.button("Cancel").waitFor();
  await user.fill("[41]");
  assert.match(await user.answer(), /=41/);

  for (const [text, message] of [
    ["[2]", /stoppedunexpectedly/],
    ["[3]", /outofmemory/],
  ]) {
    await user.fill(text);
    assert.match(await user.answer(), message);
    assert.equal(await user.field().inputValue(), text);
    await user.fill("[42]");
    assert.match(await user.answer(), /=42/);
  }
});

visit("an idle page draws no frames, and a lost context comes back as it was", async (user) => {
  await user.page.addInitScript(() => {
    const { clear } = WebGL2RenderingContext.prototype;
    window.clears = 0;
    WebGL2RenderingContext.prototype.clear = function (mask) {
      window.clears += 1;
      clear.call(this, mask);
    };
  });
  await user.open("signature");
  const figure = user.page.getByRole("main").getByRole("img").first();
  await figure.scrollIntoViewIfNeeded();
  const before = await user.picture();
  const [first, later] = await user.page.evaluate(async () => {
    const count = window.clears;
    for (let frame = 0; frame < 60; ++frame) await new Promise(requestAnimationFrame);
    return [count, window.clears];
  });
  assert.ok(first > 0);
  assert.equal(later, first);

  await user.loseAndRestoreContext();
  assert.ok((await user.picture()) === before);
});

visit("a 100×100 result is folded, and unfolds into a table that scrolls both ways", async (user) => {
  const entry = (row, column) => (column === row ? 1 : column === row + 1 ? -1 : 0);
  const rows = Array.from({ length: 100 }, (_, row) => Array.from({ length: 100 }, (_, column) => entry(row, column)));
  await user.open("inverse", { A: rows.join(";") });
  assert.equal(await user.page.locator("#answer mtable").first().locator("mtd").count(), 64);
  await user.page.getByRole("button", { name: "Show in full" }).nth(1).click();
  await user.settle();
  const table = user.page.getByRole("group", { name: /wide formula/ });
  assert.ok((await table.boundingBox()).height > 100 * 15);
  await user.page.evaluate(() => scrollTo(0, 1500));
  const left = await user.picture();
  await user.page.mouse.move(700, 400);
  await user.page.mouse.wheel(900, 0);
  await user.page.waitForFunction(() => document.querySelector(".scroller").scrollLeft >= 900);
  assert.ok((await user.picture()) !== left);
});

visit("what users type stays text", async (user) => {
  const text = `<b id="typed">%s%n ##x ###y</b> "&amp;\\ 数 \u{1F600}`;
  await user.open("det", { A: text, over: text });
  assert.equal(await user.field().inputValue(), text);
  await user.click("Reading view");
  assert.equal(await user.field().inputValue(), text);
  await user.fill(`</textarea>${text}`);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.field().inputValue(), `</textarea>${text}`);
  assert.equal(await user.page.locator("#typed").count(), 0);
  await user.click("Standard view");
  await user.page.goto(`${user.site}#/det?A=%FF%22%E2%82%00%`);
  await user.settle();
  assert.equal(await user.field().getAttribute("aria-invalid"), "true");
});

visit("loading shows its progress, and a failed download is explained", async (user) => {
  const held = new Promise((resolve) => user.page.route("**/quadrica-core.js", resolve));
  await user.page.goto(user.site);
  await user.page.waitForFunction(() => document.querySelector("progress").value > 0);
  assert.ok((await user.page.getByRole("progressbar").evaluate((bar) => bar.value)) < 1);
  await (await held).fulfill({ status: 503 });
  await user.page.getByText("could not be loaded").waitFor();
});

visit("the page loads from a host that declares its modules to be gzipped", async (user) => {
  await user.page.route("**/*.gz", async (route) =>
    route.fulfill({ body: gunzipSync(await (await route.fetch()).body()) }),
  );
  await user.open("det", { A: "[7, 1; 2, 6]" });
  assert.match(await user.answer(), /=40/);
});

visit("without WebAssembly there is an explanation", async (user) => {
  await user.page.addInitScript(() => delete window.WebAssembly);
  await user.page.goto(user.site);
  assert.ok(await user.page.getByText("calculates with WebAssembly").isVisible());
});

visit("without WebGL2 or storage there is an explanation, and the reading view calculates", async (user) => {
  await user.page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await user.open("signature");
  assert.ok(await user.page.getByText("cannot draw with WebGL2").isVisible());
  await user.type("-x^2-y^2");
  assert.match(await user.page.locator("#reading-report").innerText(), /negative definite/);
});

visit("the single file works from the disk, with its worker", { offline: true }, async (user) => {
  user.site = pathToFileURL(path.join(__dirname, "..", "..", "dist", "quadrica.html")).href;
  const files = new Set();
  user.page.on("request", (request) => request.url().startsWith("file:") && files.add(request.url()));
  await user.open("det");
  await user.type("[3,1;1,6]");
  assert.match(await user.answer(), /=17/);
  assert.equal(user.page.workers().length, 1);
  assert.deepEqual([...files], [user.site]);
});
