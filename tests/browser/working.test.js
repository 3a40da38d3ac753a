// Details that open, the figure beside the input, and input that follows the student.

const assert = require("node:assert/strict");
const { visit } = require("./support.js");

const folds = (user, expanded) => user.page.getByRole("main").getByRole("button", { expanded });
const CONIC = { equation: "5x^2+4xy+2y^2-6x=6" };

visit("a detail opens in place, Open all follows every one, and exports and print hold what is open", async (user) => {
  await user.open("quadric", CONIC);
  const height = () => user.page.evaluate(() => document.documentElement.scrollHeight);
  const saved = async () => (await user.download("Save as Markdown")).bytes.length;
  const closed = [await height(), await saved()];
  await folds(user, false).first().click();
  await user.settle();
  const one = [await height(), await saved()];
  await user.click("Open all");
  const all = [await height(), await saved()];
  for (const k of [0, 1]) assert.ok(closed[k] < one[k] && one[k] < all[k]);
  assert.equal(await user.page.locator("#pane-page [aria-expanded=false]").count(), 0);

  await user.page.pdf();
  await user.page.emulateMedia({ media: "print" });
  assert.ok(await user.page.locator("#reading-report .steps .steps").first().isVisible());
});

visit(
  "in the reading view a detail opens and keeps the focus, a method is chosen, and figures are drawn",
  async (user) => {
    await user.open("quadric", CONIC);
    await user.click("Reading view");
    await user.page.reload();
    await user.settle();
    await user.page.waitForFunction(() => document.querySelector("#reading figure img")?.naturalWidth > 500);
    assert.equal(await user.field().getAttribute("autocorrect"), "off");
    await user.page.locator("#reading [aria-expanded=false]").first().click();
    await user.settle();
    assert.ok((await user.page.locator(".fold.open .steps > li").count()) > 0);
    assert.equal(await user.page.evaluate(() => document.activeElement.ariaExpanded), "true");
    await user.click("completing squares", "radio");
    assert.match(user.page.url(), /method=completing/);
  },
);

visit("in a wide window the figure is whole beside the input, and stays in view", async (user) => {
  await user.open("quadric", CONIC);
  const figure = user.page.getByLabel(/^Figure:/).first();
  const field = await user.field().boundingBox();
  for (const scroll of [0, 700]) {
    await user.page.evaluate((y) => scrollTo(0, y), scroll);
    await user.settle();
    const box = await figure.boundingBox();
    assert.ok(box.x > field.x + field.width && box.y > 54 && box.y + box.height < 800);
  }
  await user.fill("5x^2+4xy+");
  assert.equal(await user.field().getAttribute("aria-invalid"), "true");
  assert.equal(await figure.count(), 1);
});

visit("the start page's picture can be dragged, and leads to its working", async (user) => {
  await user.open("");
  const link = () => user.page.getByRole("link", { name: "See the working" }).getAttribute("href");
  const before = await link();
  await user.page
    .getByLabel(/^Point /)
    .first()
    .press("ArrowUp");
  await user.settle();
  assert.notEqual(await link(), before);
  assert.equal(await user.field().inputValue(), "");
});

visit("a matrix follows to the next calculator, and Eigenvalues is listed under Matrices", async (user) => {
  await user.open("det");
  await user.fill("[7, 1; 1, 7]");
  await user.page
    .getByRole("navigation", { name: "Chapters" })
    .getByRole("link", { name: /^Eigenvalues/ })
    .click();
  await user.settle();
  assert.equal(await user.field().inputValue(), "[7, 1; 1, 7]");
  assert.match(await user.answer(), /6,8/);
});

visit("an example's optional inputs leave with the first edit, and going back finds what was typed", async (user) => {
  await user.open("form");
  await user.fill("x^2+2y^2+3z^2+4w^2+xw");
  assert.equal(await user.page.locator("[aria-invalid]").count(), 0);
  await user.open("pell");
  await user.fill("67");
  await user.open("signature");
  assert.equal(await user.field().inputValue(), "x^2+2y^2+3z^2+4w^2+xw");
  await user.open("pell");
  assert.equal(await user.field().inputValue(), "67");
});

visit("a parameter gets its table of cases, and its slider snaps to an irrational special value", async (user) => {
  await user.open("quadric", { equation: "x^2+2axy+2y^2=1" });
  assert.match(await user.page.locator("#answer mtable").first().textContent(), /ellipse/);
  const slider = user.page.getByRole("slider");
  const { x, y, width, height } = await slider.boundingBox();
  const [low, high] = await slider.evaluate(({ min, max }) => [Number(min), Number(max)]);
  await user.page.mouse.click(x + 10 + ((Math.SQRT2 - low) / (high - low)) * (width - 20) + 4, y + height / 2);
  await user.settle();
  assert.match(decodeURIComponent(user.page.url()), /at=(√2|sqrt\(2\))$/);
  assert.match(await user.page.getByRole("main").innerText(), /a = √2\s+.*lines/);
});

visit("a chip leaves a column out of a regression", async (user) => {
  await user.open("regression");
  await user.fill("age,height,y\n1,5,3\n2,3,5\n3,8,7\n4,1,9\n5,2,11");
  const chip = user.page.getByRole("button", { name: "height", pressed: true });
  await chip.click();
  await user.settle();
  assert.match(user.page.url(), /x=age/);
  assert.doesNotMatch(await user.answer(), /height/);
});
