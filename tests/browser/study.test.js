// Learn and Practise.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const axe = require("axe-core");
const { loadCore } = require("../node/fronts.js");
const { PHONE, visit } = require("./support.js");

const STORED = path.join(__dirname, "..", "stored", "progress-1.txt");
const loading = loadCore();

const parametersOf = (user) => new URLSearchParams(user.page.url().split("?")[1]);
const heading = (user, name) => user.page.getByRole("heading", { name }).first().waitFor();
const pageText = async (user) => (await user.page.getByRole("main").innerText()).replace(/\s+/g, " ");
const rightAnswers = (user, count) =>
  user.page.getByRole("link", { name: new RegExp(`^Open Matrices.*, ${count} right answer`) }).waitFor();

async function enter(user, text, field = user.field()) {
  await user.fill(text, field);
  await field.press("Enter");
  await user.settle();
}

async function reload(user) {
  await user.page.reload();
  await user.settle();
}

async function solve(user, id, seed) {
  await user.open(`practise/${id}`, { level: 1, seed });
  await user.fill(Object.values((await loading).exercise(id, seed, 1).solution)[0]);
  await user.click("Check");
}

async function importFile(user, buffer) {
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.click("Import progress")]);
  await chooser.setFiles({ name: "progress.txt", mimeType: "text/plain", buffer });
}

visit(
  "a student learns a topic, fails an exercise, takes a hint, succeeds, and finds the progress later",
  async (user) => {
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
    await enter(user, solution.T);
    assert.equal(await user.answer(), "Correct.");

    await reload(user);
    assert.equal(await user.field().inputValue(), solution.T);
    await user.click("Practise", "link");
    assert.match(await pageText(user), /Quadratic forms: 0 of \d+ levels, 1 right answer/);
    await user.page.getByRole("link", { name: "Diagonalise a form, level 1" }).waitFor();
  },
);

visit("two tabs keep each other's progress, and what is damaged or newer stays untouched", async (user) => {
  await user.open("practise");
  const foreign = {
    "quadrica.progress.a": "quadrica-progress 1\n17 rank",
    "quadrica.progress.b": "quadrica-progress 2\nunknown",
  };
  await user.page.evaluate((entries) => Object.assign(localStorage, entries) && null, foreign);
  const other = new user.constructor(await user.page.context().newPage(), user.site);
  await solve(other, "determinant", "1");
  await user.page.bringToFront();
  await solve(user, "determinant", "2");
  await other.page.bringToFront();
  await solve(other, "determinant", "3");

  await other.open("practise");
  await rightAnswers(other, 3);
  await other.click("Reading view");
  await other.page.locator("#reading").getByText("Line 2 is damaged").waitFor();
  await other.page.locator("#reading").getByText("A newer version").waitFor();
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
  await rightAnswers(user, 1);
  await user.page.getByRole("link", { name: "Diagonalise a form, level 2" }).waitFor();
  assert.match(await pageText(user), /Safari may delete .* seven days/);
  assert.equal(String((await user.download("Export progress")).bytes), text);
});

visit(
  "with storage blocked, an exercise is still marked, and the page says that progress is not kept",
  async (user) => {
    await user.page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await solve(user, "determinant", "1");
    assert.equal(await user.answer(), "Correct.");
    await user.click("Reading view");
    await user.page.locator("#reading").getByText("storage is full or blocked").waitFor();
  },
);

visit("parts are marked one by one, and an error is carried forward", async (user) => {
  const { solution } = (await loading).exercise("shift-bound", 1, 1);
  await user.open("practise/shift-bound", { level: 1, seed: 1 });
  await enter(user, solution.norm, user.field(1));
  assert.match(await pageText(user), /This answer is missing.*Right: 1 of 1 mark.*1 of 4 marks so far/);
  await user.fill(String(Number(solution.top) + 1));
  await enter(user, `${solution.bound} + 1`, user.field(2));
  assert.match(
    await pageText(user),
    /Not right: 0 of 2 marks.*Error carried forward: 1 of 1 mark.*2 of 4 marks so far/,
  );
  await user.fill(solution.top);
  assert.doesNotMatch(await pageText(user), /Not right|carried forward/);
  await user.click("Working with gaps");
  assert.match(await pageText(user), /Your turn/);
});

visit("Enter checks in the last entry of a grid", async (user) => {
  await user.open("practise/linear-system", { level: 2, seed: 11 });
  await user.click(/^Grid/);
  for (const [index, text] of ["3", "-1", "3"].entries()) {
    assert.equal(await user.answer(), "");
    await enter(user, text, user.field(index));
  }
  assert.equal(await user.answer(), "Correct.");
});

visit("one lucky yes solves nothing, and a hint is not forgotten in a reload", async (user) => {
  const answer = async (seed) => {
    await user.click(`Equivalent: ${(await loading).exercise("equivalence-mod-p", seed, 1).solution.equivalent}`);
    await user.click("Check");
  };
  await user.open("practise/equivalence-mod-p", { level: 1, seed: 9 });
  await user.click("Hint");
  await reload(user);
  await answer(9);
  assert.match(await pageText(user), /You have 0\./);
  for (const seed of [1, 2, 3, 4]) {
    await user.open("practise/equivalence-mod-p", { level: 1, seed });
    await answer(seed);
    assert.match(await pageText(user), seed < 4 ? new RegExp(`You have ${seed}\\.`) : /Level 1 is solved/);
  }
});

visit("on a phone, a proof is put in order by tapping", PHONE, async (user) => {
  const order = JSON.parse((await loading).exercise("proof-order-forms", 1, 2).solution.order);
  await user.open("practise/proof-order-forms", { level: 2, seed: 1 });
  for (const step of [order[4], order[0], order[4], ...order.slice(1)]) await user.click(`Step ${step}`);
  await user.click("Check");
  assert.equal(await user.answer(), "Correct.");
});

visit("an exercise takes the student's working, and finds the line with the slip", async (user) => {
  await user.open("practise/determinant", { level: 2, seed: 11 });
  await user.click("Write my working here");
  const first = await user.field().inputValue();
  await user.fill(`${first}\n= det([1, 0, 0; 1, -1, 2; 1, -1, 1])`);
  await reload(user);
  await user.click("Mark my lines");
  assert.equal(await user.answer(), "Line2doesnotfollowfromthelinebefore.");
  await user.fill("= -det([1, 0, 0; 1, -1, 2; 1, -1, 1])", user.field(1));
  await user.click("Mark my lines");
  assert.match(await user.answer(), /^Everylinefollows/);
});

visit("a student types a move, undoes it, taps an entry, and follows a hint to the end", async (user) => {
  await user.open("practise/play/rows", { start: "[1, 2; 3, 7]" });
  await enter(user, "R2 - 2R3");
  assert.match(await user.answer(), /^Thereisnorow3/);
  await enter(user, "R2 - 2R1");
  assert.equal(await user.answer(), "[1213]");
  assert.equal(await user.field().inputValue(), "");
  await user.click("Undo");
  await user.click("Row 2, column 1");
  await reload(user);
  assert.equal(await user.answer(), "[1201]");
  await user.click("Hint");
  await user.click("Make this move");
  assert.match(await user.answer(), /^\[1001\].*Therankis2\.$/);
});

visit("on a phone, a student does a game's arithmetic in the grid", PHONE, async (user) => {
  const entry = (column) => user.page.getByRole("textbox", { name: `row 2, column ${column}` });
  await user.open("practise/play/rows", { start: "[1, 2, 1; 3, 7, 5]" });
  await user.click("I do the arithmetic");
  await user.click("Next line, as a copy");
  for (const [column, text] of [
    [1, "0"],
    [2, "1"],
    [3, "8"],
  ])
    await user.fill(text, entry(column));
  await user.click("Mark my lines");
  assert.match(await user.answer(), /^Line2doesnotfollow/);
  await user.fill("2", entry(3));
  await user.click("Mark my lines");
  assert.match(await user.answer(), /^Everylinefollows/);
  await user.click("Suggest a move");
  assert.match(await user.answer(), /^Next:/);
});

visit("a student sits an exam on a phone, with a reload, and learns what to revise", PHONE, async (user) => {
  const core = await loading;
  await user.open("practise");
  await user.click("Sit a mock exam", "link");
  for (const choice of [/^Statistics$/, /^Cryptography$/, "Questions: 3", "Minutes: 20", "Start the exam"])
    await user.click(choice);
  const paper = parametersOf(user)
    .get("paper")
    .split(",")
    .map((entry) => {
      const [id, level, seed] = entry.split(".");
      return { ...core.exercises().find((kind) => kind.id === id), ...core.exercise(id, seed, level) };
    });
  assert.deepEqual(new Set(paper.map(({ chapter }) => chapter)), new Set(["Statistics", "Cryptography"]));
  for (const [index, { title, solution }] of paper.slice(0, 2).entries()) {
    for (const [part, text] of Object.values(solution).entries()) await user.fill(text, user.field(part));
    await reload(user);
    const text = await pageText(user);
    assert.match(text, new RegExp(`\\d+ minutes left Question ${index + 1} of 3`));
    assert.ok(!text.includes(title) && !/Hint|Right/.test(text), text);
    await user.click("Next question");
  }
  await user.open("practise");
  await user.click("Go on with your exam", "link");
  await user.click("Hand in");
  assert.match(await user.answer(), /^1questionisnotfullyanswered/);
  await user.click("Hand in");

  const [first, second, third] = paper.map(({ marks }) => marks.reduce((sum, mark) => sum + mark));
  await reload(user);
  assert.match(await user.answer(), new RegExp(`^${first + second}of${first + second + third}marks`));
  await user.click(/^Question 3: 0 of/);
  await heading(user, "Working");
  await user.page.getByRole("link", { name: paper[2].title, exact: true }).first().waitFor();
  await user.click("What to do next", "link");
  await user.page.getByRole("link", { name: `${paper[2].title}, level 2` }).waitFor();
  assert.equal(String((await user.download("Export progress")).bytes).match(/solved|shown/g).length, 3);
});

visit("an exam's link holds no answers, its clock hands it in, and a damaged link says so", async (user) => {
  await user.page.clock.install();
  await user.open("practise/exam", { paper: "determinant.2.11,rank.2.11", minutes: 20 });
  await user.fill("-1");
  await user.click("Copy link");
  assert.match(await user.clipboard(), /exam\?paper=determinant.2.11,rank.2.11&minutes=20$/);
  await user.page.clock.fastForward("12:00");
  await user.settle();
  assert.match(await pageText(user), /[78] minutes left/);
  await user.page.clock.fastForward("09:00");
  await heading(user, "What to revise");
  assert.match(await pageText(user), /3 of 7 marks.*The time ran out/);
  await user.open("practise/exam", { paper: "determinant.2.11,nothing.1.1" });
  assert.match(await pageText(user), /link to this paper is damaged/);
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

visit("Learn and Practise work in the reading view, and axe-core finds nothing there", async (user) => {
  await user.open("learn/determinants");
  await user.click("Reading view");
  await user.page.evaluate(axe.source);
  const exam = "/exam?paper=proof-order-forms.1.1,rank.1.1&minutes=20";
  const pages = [
    "",
    "?chapter=Matrices",
    "/worksheet",
    "/play/congruence",
    "/play/rows?by-hand=1",
    "/exam",
    exam,
    `${exam}&started=1`,
    "/determinant",
  ];
  for (const address of ["learn/determinants", ...pages.map((page) => `practise${page}`)]) {
    await user.open(address);
    const { violations } = await user.page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${address}: ${id}: ${nodes[0].html}`),
      [],
    );
  }
  await user.type((await loading).exercise("determinant", parametersOf(user).get("seed"), 1).solution.det);
  await user.click("Check");
  assert.equal(await user.answer(), "Correct.");
});
