// Entering a matrix entry by entry.

const assert = require("node:assert/strict");
const { PHONE, visit } = require("./support.js");

const cell = (user, row, column) => user.page.getByRole("textbox", { name: `row ${row}, column ${column}` });
const focused = (user) => user.page.evaluate(() => document.activeElement.ariaLabel.match(/\d/g)?.join(""));

visit("Clear empties the grid, and Enter and the arrows move on", async (user) => {
  await user.open("det", { A: "[1, 2; 3, 4]" });
  await user.click(/^Grid/);
  await user.click(/^Clear/);
  assert.equal(await cell(user, 2, 2).inputValue(), "");
  const { keyboard } = user.page;
  await keyboard.type("7\n-1\n12\n5\n");
  await user.settle();
  assert.match(await user.answer(), /=47/);

  const path = [];
  for (const key of ["Up", "Up", "Right", "Left", "Left", "Left", "Down"]) {
    await keyboard.press(`Arrow${key}`);
    path.push(await focused(user));
  }
  assert.deepEqual(path, ["12", "12", "21", "12", "11", "11", "21"]);
  // Within an entry's text the arrows move the caret.
  for (const key of ["End", "ArrowLeft", "0"]) await keyboard.press(key);
  assert.equal(await cell(user, 2, 1).inputValue(), "102");
});

visit("on a phone the grid has a numeric keypad with minus, slash, letters and Next", PHONE, async (user) => {
  await user.open("det", { A: "[1, 2; 3, 4]" });
  await user.click(/^Grid/);
  await cell(user, 1, 1).tap();
  assert.equal(await cell(user, 1, 1).getAttribute("inputmode"), "decimal");
  for (const key of ["minus", "1", "slash", "2", "next entry", "0", "letters or digits", "x"]) {
    if (key.length === 1) await user.page.keyboard.type(key);
    else await user.button(key).tap();
  }
  await user.settle();
  assert.match(decodeURIComponent(user.page.url()), /A=\[-1\/2, 0x; 3, 4\]$/);
  assert.equal(await cell(user, 2, 1).getAttribute("inputmode"), "text");
});

visit("the start box has the grid too", async (user) => {
  await user.open("");
  await user.click(/^Grid/);
  await user.page.keyboard.type("2\n0\n0\n0\n3\n0\n0\n0\n7");
  await user.settle();
  assert.match(decodeURIComponent(user.page.url()), /\[2, 0, 0; 0, 3, 0; 0, 0, 7\]$/);
});
