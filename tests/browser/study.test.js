// Learn and Practise.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const axe = require("axe-core");
const { loadCore } = require("../node/fronts.js");
const { visit } = require("./support.js");

const STORED = path.join(__dirname, "..", "stored", "progress-1.txt");
const loading = loadCore();

const parametersOf = (user) => new URLSearchParams(user.page.url().split("?")[1]);
const heading = (user, name) => user.page.getByRole("heading", { name }).first().waitFor();

async function solve(user, id, seed) {
  await user.open(`practise/${id}`, { level: 1, seed });
  await user.fill(Object.values((await loading).exercise(id, seed, 1).solution)[0]);
  await user.click("Check");
}

async function importFile(user, buffer) {
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.click("Import progress")]);
  await chooser.setFiles({ name: "progress.txt", mimeType: "text/plain", buffer });
}

visit("a student learns a topic, fails an exercise, takes a hint, succeeds, and finds the progress later", async (user) => {
  await user.open("");
  await user.fill("congruent", user.page.getByRole("textbox", { name: "Search" }));
  await user.click(/^Diagonalising a form/, "link");
  await heading(user, "Usual slips");
  await user.page.getByRole("main").getByRole("link", { name: "Diagonalise a form" }).click();
  await user.settle();

  await user.type("[1, 0; 0, 1]");
  await user.click("Check");
  assert.match(await user.answer(), /^Entry\(1,2\)ofyourTtPTis−?\d+,not0\.$/);
  await user.click("Hint");
  assert.match(await user.answer(), /^Startfrom/);
  const { solution } = (await loading).exercise("diagonalise", parametersOf(user).get("seed"), 1);
  await user.fill(solution.T);
  await user.click("Check");
  assert.equal(await user.answer(), "Correct.");

  await user.page.reload();
  await user.settle();
  assert.equal(await user.field().inputValue(), solution.T);
  await user.click("Practise", "link");
  await heading(user, "Diagonalising a form: 1 solved");
  await user.page.getByRole("link", { name: "Diagonalise a form, level 1" }).waitFor();
});

visit("two tabs keep each other's progress, and what is damaged or newer stays untouched", async (user) => {
  await user.open("practise");
  const foreign = { "quadrica.progress.a": "quadrica-progress 1\n17 rank", "quadrica.progress.b": "quadrica-progress 2\nunknown" };
  await user.page.evaluate((entries) => Object.assign(localStorage, entries) && null, foreign);
  const other = new user.constructor(await user.page.context().newPage(), user.site);
  await solve(other, "determinant", "1");
  await user.page.bringToFront();
  await solve(user, "determinant", "2");
  await other.page.bringToFront();
  await solve(other, "determinant", "3");

  await other.open("practise");
  await heading(other, "Determinants and inverses: 3 solved");
  await other.click("Reading view");
  await other.page.getByText("Line 2 is damaged").waitFor();
  await other.page.getByText("A newer version").waitFor();
  const stored = await other.page.evaluate(() => ({ ...localStorage }));
  for (const [key, text] of Object.entries(foreign)) assert.equal(stored[key], text);
});

visit("a file of the first format is imported whole, once, and exported again", async (user) => {
  await user.open("practise");
  const text = fs.readFileSync(STORED, "utf8");
  await importFile(user, Buffer.from(text));
  await user.page.getByText("4 new entries").waitFor();
  await importFile(user, Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  await user.page.getByText("0 new entries").waitFor();
  await heading(user, "Determinants and inverses: 1 solved");
  assert.equal(String((await user.download("Export progress")).bytes), text);
});

visit("with storage blocked, an exercise is still marked, and the page says that progress is not kept", async (user) => {
  await user.page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await solve(user, "determinant", "1");
  assert.equal(await user.answer(), "Correct.");
  await user.click("Reading view");
  await user.page.getByText("storage is full or blocked").waitFor();
});

visit("a student picks moves, undoes one, and follows a hint to the end", async (user) => {
  await user.open("practise/play/rows", { start: "[1, 2; 3, 7]" });
  await user.click("To row: 2");
  await user.fill("-2", user.field(1));
  await user.click("of row: 1");
  await user.click("Make the move");
  assert.equal(await user.answer(), "[1213]");
  await user.click("Undo");
  assert.equal(await user.answer(), "[1237]");
  for (let round = 0; round < 2; ++round) {
    await user.click("Hint");
    await user.click("Make this move");
  }
  assert.match(await user.answer(), /^\[1001\].*Therankis2\.$/);
});

visit("a worksheet prints its solutions on a page of their own", async (user) => {
  await user.open("practise/worksheet");
  await user.click("Determinants and inverses");
  await heading(user, "Exercises");
  assert.equal(await user.page.getByRole("heading", { name: "Solutions" }).count(), 0);
  assert.equal(parametersOf(user).get("topics"), "determinants");
  assert.equal((await user.page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
  await user.click("Show the solutions");
  await heading(user, "Solutions");
});

visit("a topic is printed with its figure", async (user) => {
  await user.open("learn/signature");
  assert.match((await user.page.pdf()).toString("latin1"), /\/Subtype \/Image/);
});

visit("Learn and Practise work in the reading view, and axe-core finds nothing there", async (user) => {
  await user.open("learn/determinants");
  await user.click("Reading view");
  await user.page.evaluate(axe.source);
  for (const address of ["learn/determinants", "practise", "practise/worksheet", "practise/play/congruence", "practise/determinant"]) {
    await user.open(address);
    const { violations } = await user.page.evaluate(() => window.axe.run());
    assert.deepEqual(violations.map(({ id, nodes }) => `${address}: ${id}: ${nodes[0].html}`), []);
  }
  await user.type((await loading).exercise("determinant", parametersOf(user).get("seed"), 1).solution.det);
  await user.click("Check");
  assert.equal(await user.answer(), "Correct.");
});
