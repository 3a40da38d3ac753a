// Phones, the keyboard, the reading view, print and exports.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const axe = require("axe-core");
const { PHONE, visit } = require("./support.js");

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run());
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

visit("on a phone: the drawer, one column, large targets, the row of symbols and swiping", PHONE, async (user) => {
  await user.open("");
  await user.button("Chapters and search").tap();
  await user.fill("determinant", user.page.getByRole("textbox", { name: "Search" }));
  await user.page
    .getByRole("link", { name: /^Determinant/ })
    .first()
    .tap();
  await user.settle();

  await user.field().tap();
  await user.fill("");
  for (const key of ["opening bracket", "square root", "2", "power", "6", "slash", "3", "closing bracket"]) {
    if (key.length === 1) await user.page.keyboard.type(key);
    else await user.button(key).tap();
  }
  await user.settle();
  assert.equal(await user.field().inputValue(), "[√2^6/3]");
  assert.match(await user.answer(), /=83/);

  await user.open("inverse");
  const boxes = await user.page
    .locator("#standard :is(a, button.twin, textarea)")
    .evaluateAll((elements) =>
      elements.map((element) => ({ name: element.ariaLabel, ...element.getBoundingClientRect().toJSON() })),
    );
  assert.ok(boxes.length > 10);
  assert.deepEqual(
    boxes.filter((box) => box.width < 44 || box.height < 44 || box.left < 0 || box.right > 360),
    [],
  );
  assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360);
  await user.swipe([180, 600, 180, 300]);
  assert.ok((await user.page.evaluate(() => scrollY)) > 150);
});

visit("on a phone a figure is pinched and panned, and a swipe down it still scrolls", PHONE, async (user) => {
  await user.open("signature");
  const figure = user.page.getByRole("main").getByRole("img").first();
  const place = () => user.page.evaluate(() => [scrollY, visualViewport.scale]);
  const centre = () =>
    figure.evaluate((element) => element.scrollIntoView({ block: "center" })).then(() => user.settle());
  await centre();
  const start = await place();
  await user.swipe([100, 420, 100, 250]);
  assert.ok((await place())[0] > start[0] + 80);

  await centre();
  const [fitted, centred] = [await user.picture(figure), await place()];
  await user.swipe([160, 370, 100, 370], [200, 370, 260, 370]);
  const zoomed = await user.picture(figure);
  assert.ok(zoomed !== fitted);
  await user.swipe([100, 370, 240, 380]);
  assert.ok((await user.picture(figure)) !== zoomed);
  assert.deepEqual(await place(), centred);
});

visit("the Tab key reaches every control, in sight and with a visible focus", async (user) => {
  await user.open("signature");
  const focused = () =>
    user.page.evaluate(() => {
      const element = document.activeElement;
      const { top } = element.getBoundingClientRect();
      const ringed = getComputedStyle(element).outlineStyle !== "none" || element.matches(".field:focus-within > *");
      element.dataset.reached = "";
      return { name: element.ariaLabel ?? element.textContent, visible: ringed && top >= 0 && top < innerHeight };
    });
  for (let name = "", presses = 0; name !== "Print" && presses < 200; ++presses) {
    await user.page.keyboard.press("Tab");
    await user.settle();
    const focus = await focused();
    assert.ok(focus.visible, focus.name);
    name = focus.name;
  }
  assert.equal(
    await user.page.locator("#standard :is(a, button, textarea, [tabindex='0']):not([data-reached])").count(),
    0,
  );

  const figure = user.page.getByRole("main").getByRole("img").first();
  await figure.focus();
  const before = await user.picture(figure);
  await user.page.keyboard.press("+");
  assert.ok((await user.picture(figure)) !== before);
  const taken = await figure.evaluate((element) =>
    [{ key: "+", ctrlKey: true }, { key: "ArrowLeft", altKey: true }, { key: "F5" }].filter(
      (keys) => !element.dispatchEvent(new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true })),
    ),
  );
  assert.deepEqual(taken, []);
});

visit(
  "the reading view has the same inputs and the whole report, and axe finds nothing in either theme",
  async (user) => {
    await user.open("signature", { q: "x^2+4xy+y^2" });
    assert.deepEqual(await violations(user.page), []);
    await user.click("Reading view");
    assert.equal(await user.field().inputValue(), "x^2+4xy+y^2");
    const report = user.page.locator("#reading-report");
    assert.match(await report.locator("figure").first().innerText(), /hyperbola/i);
    assert.ok((await report.locator(".steps > li").count()) > 1);
    assert.ok((await report.locator(".checks > li").count()) > 0);
    await user.page.getByText("Chapters", { exact: true }).click();
    for (const colorScheme of ["light", "dark"]) {
      await user.page.emulateMedia({ colorScheme });
      assert.deepEqual(await violations(user.page), []);
    }
    await user.type("x^3");
    assert.equal(await report.locator(".error").count(), 1);
    assert.deepEqual(await violations(user.page), []);
    await user.type("x^2+y^2");
    await user.click("Standard view");
    assert.equal(await user.field().inputValue(), "x^2+y^2");
    assert.match(await user.answer(), /positivedefinite/);
  },
);

visit("the canvas follows the system's theme and the screen's pixels", { deviceScaleFactor: 1.5 }, async (user) => {
  await user.open("det");
  assert.equal(await user.page.locator("canvas").evaluate((canvas) => canvas.height), 1200);
  const title = user.page.getByRole("heading", { level: 1 });
  const light = await user.picture(title);
  await user.page.emulateMedia({ colorScheme: "dark" });
  assert.ok((await user.picture(title)) !== light);
});

visit("a report is saved as LaTeX that compiles, as Markdown, and printed with its figure", async (user) => {
  await user.open("signature", { q: "x^2+4xy+y^2" });
  const latex = await user.download("Save as LaTeX");
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "quadrica-"));
  try {
    fs.writeFileSync(path.join(folder, latex.name), latex.bytes);
    execFileSync("pdflatex", ["-halt-on-error", "-no-shell-escape", latex.name], { cwd: folder, stdio: "pipe" });
    assert.ok(fs.existsSync(path.join(folder, "signature.pdf")));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
  assert.match(
    (await user.download("Save as Markdown")).bytes.toString(),
    /^# [^]+indefinite[^]+## Working[^]+\$\$\n/i,
  );
  assert.equal((await user.download("Save as PNG")).bytes.toString("latin1", 1, 4), "PNG");
  await user.click("Copy link");
  assert.equal(decodeURIComponent(await user.clipboard()), `${user.site}#/signature?q=x^2+4xy+y^2`);

  assert.match((await user.page.pdf()).toString("latin1"), /\/Subtype \/Image/);
  await user.page.emulateMedia({ media: "print" });
  assert.ok(await user.page.locator("#reading-report .steps").first().isVisible());
  assert.ok(await user.page.locator("canvas").isHidden());
});
