// The transparent text over the canvas: selecting, copying and finding.

const assert = require("node:assert/strict");
const { PHONE, visit } = require("./support.js");

const INVERSE = { A: "[1, 2; 3, 4]" };
const selected = (user) => user.page.evaluate(() => String(getSelection()));
const textWith = (user, words) => user.page.locator("#pane-page .transcript").filter({ hasText: words }).first();

visit("a result is selected with the mouse and copied as text that an input takes", async (user) => {
  await user.open("inverse", INVERSE);
  const { x, y, width, height } = await textWith(user, "3/2").boundingBox();
  await user.page.mouse.move(x + 1, y + height / 2);
  await user.page.mouse.down();
  await user.page.mouse.move(x + width - 2, y + height / 2, { steps: 4 });
  await user.page.mouse.up();
  await user.page.keyboard.press("ControlOrMeta+c");
  const copied = await user.page.evaluate(() => navigator.clipboard.readText());
  assert.match(copied, /^A\^\(−1\) = \[−2, 1; 3\/2, −1\/2\]/);

  await user.page.mouse.wheel(0, 150);
  await user.settle();
  assert.equal(await selected(user), copied);
  await user.page.mouse.click(1270, 400);
  assert.equal(await selected(user), "");
  await user.fill(copied.match(/\[.*?\]/)[0]);
  assert.match(await user.answer(), /1234/);

  await user.page.mouse.click(1270, 400);
  await user.page.keyboard.press("ControlOrMeta+a");
  assert.match(await selected(user), /\nDeterminant\n+det A = −1\/2( = −0.5)?\n/);
});

visit(
  "the browser finds a phrase that runs over two lines, far below the window, where it is drawn",
  PHONE,
  async (user) => {
    await user.open("quadric", { equation: "5x^2+4xy+2y^2-6x=6" });
    await user.click("Open all");
    const found = await user.page.evaluate(() => {
      const isWrapped = ({ children: [first, , second] }) =>
        / \w+ $/.test(first.textContent) && /^\w+ /.test(second?.textContent ?? "");
      const text = [...document.querySelectorAll("#pane-page .text")].filter(isWrapped).at(-1);
      const lines = [...text.querySelectorAll(":scope > span")].map((line) => line.firstChild.getBoundingClientRect());
      const phrase = text.children[0].textContent.match(/\w+ $/)[0] + text.children[2].textContent.match(/^\w+/)[0];
      const { left, top, bottom } = text.getBoundingClientRect();
      return {
        far: top > 2 * innerHeight,
        stacked: lines.every(
          (line, k) =>
            Math.abs(line.left - left) < 1 && line.top < bottom && (k === 0 || line.top > lines[k - 1].top + 15),
        ),
        found: window.find(phrase),
      };
    });
    assert.deepEqual(found, { far: true, stacked: true, found: true });
  },
);

visit("links and buttons are found by their words, and the text follows the input", async (user) => {
  await user.open("");
  assert.ok(await user.page.evaluate(() => window.find("Pell")));
  await user.open("det", { A: "[7, 1; 2, 6]" });
  assert.ok(await user.page.evaluate(() => window.find("Save as Markdown", false, false, true)));
  assert.equal(await textWith(user, "= 40").count(), 1);
  await user.fill("[7, 1; 2, 9]");
  assert.deepEqual([await textWith(user, "= 40").count(), await textWith(user, "= 61").count()], [0, 1]);
});
