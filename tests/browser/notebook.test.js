// The notebook, and working that is checked line by line.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const axe = require("axe-core");
const { PHONE, visit } = require("./support.js");

const STORED = fs.readFileSync(path.join(__dirname, "..", "stored", "notebook-1.txt"), "utf8");
const PROBLEM = ["A = [2, 1; 1, 2]", "eigenvalues(A)", "Q = eigenvectors(A)", "Q^T A Q", "det(A^5)"];

const fields = (user) => user.page.getByRole("main").getByRole("textbox");
const lines = (user) => fields(user).evaluateAll((areas) => areas.map((area) => area.value));
const resultOf = async (user, line) => (await user.field(line).getAttribute("aria-description")).replace(/\s/g, "");

visit("a problem in four parts is done in the notebook, and is there after a reload", async (user) => {
  await user.open("");
  await user.click("Notebook", "link");
  await user.page.keyboard.type(PROBLEM.join("\n"));
  await user.settle();
  assert.match(await user.answer(), /243/);

  await user.page.goto("about:blank");
  await user.open("notebook");
  assert.deepEqual(await lines(user), PROBLEM);
  assert.match(await resultOf(user, 3), /1.*0.*0.*3/);
  await user.click("Working: Q = eigenvectors(A)");
  await user.page.getByRole("link", { name: "Open as a page" }).waitFor();
  assert.match(
    String((await user.download("Save as Markdown")).bytes),
    /(?=[^]*243)[^]*eigenvectors\(A\)[^]+characteristic/i,
  );

  await user.fill("A = [3, 0; 0, 1 +]", user.field(0));
  assert.equal(await user.field(0).getAttribute("aria-invalid"), "true");
  await user.fill("A = [2, 0; 0, 1]", user.field(0));
  assert.match(await resultOf(user, 4), /32/);
});

visit("the lines behave as one text", async (user) => {
  await user.open("notebook");
  const { keyboard } = user.page;
  await keyboard.type("12+34");
  for (const key of ["ArrowLeft", "ArrowLeft", "Enter", "5", "ArrowUp", "6"]) await keyboard.press(key);
  assert.deepEqual(await lines(user), ["12+6", "534"]);
  for (const key of ["ArrowRight", "Backspace", "+"]) await keyboard.press(key);
  await keyboard.insertText("1\n2\n3");
  await keyboard.press("*");
  assert.deepEqual(await lines(user), ["12+6+1", "2", "3*534"]);
});

visit("a result is sent to the notebook, and its name works in a calculator and in that one's link", async (user) => {
  await user.open("inverse", { A: "[1, 2; 3, 5]" });
  await user.click(/^Send to another calculator: Inverse/);
  await user.click("Send to the notebook");
  assert.deepEqual(await lines(user), ["# Inverse", "M1 = [-5, 2; 3, -1]"]);
  await user.open("det", { A: "M1" });
  assert.match(await user.answer(), /=−1/);
  await user.click("Copy link");
  const link = await user.clipboard();
  await user.page.evaluate(() => localStorage.clear());
  await user.page.goto("about:blank");
  await user.page.goto(link);
  await user.settle();
  assert.match(await user.answer(), /=−1/);
});

visit("a notebook of the first format opens whole; a link or a file never replaces it", async (user) => {
  const text = STORED.slice(STORED.indexOf("\n") + 1);
  await user.open("");
  await user.page.evaluate((stored) => localStorage.setItem("quadrica.notebook.1", stored), STORED);
  await user.open("notebook");
  assert.equal(String((await user.download("Save as a file")).bytes), `${text}\n`);

  await user.open("notebook", { lines: "6*7" });
  await user.fill("6*8");
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.click("Open a file…")]);
  await chooser.setFiles({ name: "n.txt", mimeType: "text/plain", buffer: Buffer.from("b = 5\r\nb^2\r\n") });
  await user.field(1).waitFor();
  await user.click("Delete this notebook");
  await user.click("Undo");
  assert.deepEqual(await lines(user), ["b = 5", "b^2"]);
  const stored = await user.page.evaluate(() =>
    Object.values(localStorage).filter((entry) => entry.startsWith("quadrica-notebook")),
  );
  assert.equal(stored.length, 3);
  assert.ok(stored.includes(STORED));

  await user.click("Reading view");
  await user.type("b = 6\nb^2\nb +");
  assert.match(await user.page.locator("#reading-report").innerText(), /36/);
  await user.page.evaluate(axe.source);
  assert.deepEqual(
    (await user.page.evaluate(() => window.axe.run())).violations.map(({ id }) => id),
    [],
  );
});

visit(
  "on a phone the next line of some working starts as a copy, in the grid, and a slip is marked",
  PHONE,
  async (user) => {
    await user.open("check", { working: "[1, 2, 3; 3, 4, 5]" });
    await user.field().press("End");
    await user.field().press("Enter");
    const cell = (column) => user.page.getByRole("textbox", { name: `row 2, column ${column}` });
    assert.equal(await cell(2).inputValue(), "4");
    for (const [k, entry] of ["0", "-2", "4"].entries()) await user.fill(entry, cell(k + 1));
    await user.click("As text");
    assert.equal(await user.field(1).inputValue(), "~ [1, 2, 3; 0, -2, 4]");
    assert.equal(await user.field(1).getAttribute("aria-invalid"), "true");
  },
);

visit("a line keeps the focus while a message moves past it", async (user) => {
  await user.open("notebook", { lines: "(1\n2" });
  await user.field(1).focus();
  // Quick typing brings both edits in one answer.
  await fields(user).evaluateAll((areas) =>
    ["(1)", "(2"].forEach((text, k) => {
      areas[k].value = text;
      areas[k].dispatchEvent(new InputEvent("input", { bubbles: true }));
    }),
  );
  await user.settle();
  await user.page.keyboard.type(")");
  await user.settle();
  assert.deepEqual(await lines(user), ["(1)", "(2)"]);
});
