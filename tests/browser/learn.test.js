// Learn: finding an item, unfolding it, moving its picture, and having the text without a network.

const assert = require("node:assert/strict");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const axe = require("axe-core");
const { PHONE, visit } = require("./support.js");

/** Tall enough to show a topic's figure without scrolling. */
const TALL = { viewport: { width: 1000, height: 1300 } };
const COURSE = "**/course.txt.gz";

const heading = (user, name) => user.page.getByRole("heading", { name }).first().waitFor();
const calculatorLink = (user) => user.page.getByRole("link", { name: "Open in the calculator" }).first();
const figureInputs = async (user) =>
  new URLSearchParams((await calculatorLink(user).getAttribute("href")).split("?")[1]);

visit("a theorem is found by its number, and its proof unfolds and links to what it uses", async (user) => {
  await user.open("");
  await user.fill("Theorem 5.11", user.page.getByRole("textbox", { name: "Search" }));
  await user.click(/^Theorem 5\.11/, "link");
  await heading(user, "Sylvester’s law of inertia");
  assert.equal(await user.page.getByRole("link", { name: "Corollary 3.10" }).count(), 0);
  await user.click("Proof");
  await user.click("Corollary 3.10", "link");
  await heading(user, "Every form has an orthogonal basis");
  await user.click("quadratic form", "link");
  assert.match(user.page.url(), /#\/book\/3\.1$/);
});

visit(
  "on a phone, an example hides its solution until asked, and opens as a preset that says its number",
  PHONE,
  async (user) => {
    await user.open("book/example-37");
    assert.equal(await calculatorLink(user).count(), 0);
    await user.click("Solution");
    await user.click("Open in the calculator", "link");
    assert.match(user.page.url(), /#\/class-group\?discriminant=-7$/);
    await user.page.getByRole("link", { name: /\(Example 37\)/ }).waitFor();
  },
);

visit("a bowl becomes a saddle by a button, and a slider sets a coefficient", TALL, async (user) => {
  await user.open("learn/definiteness");
  const figure = user.page.getByLabel(/^Figure:/);
  const bowl = await user.picture(figure);
  await user.click("Saddle");
  assert.notEqual(await user.picture(figure), bowl);
  await user.page.getByRole("slider", { name: "b" }).press("ArrowRight");
  await user.settle();
  assert.equal((await figureInputs(user)).get("equation"), "z = (-1)x^2 + 0.25xy + y^2");
});

visit("a point of a topic's sector can be moved", TALL, async (user) => {
  await user.open("learn/sectors");
  await user.page
    .getByLabel(/^Point /)
    .nth(2)
    .press("ArrowUp");
  await user.settle();
  const inputs = await figureInputs(user);
  assert.equal(inputs.get("a"), "(2, -1)");
  assert.match(inputs.get("c"), /^\(-3, 0\.\d+\)$/);
});

visit("the text is fetched only for Learn, and a failed fetch is explained and tried again", async (user) => {
  let fetches = 0;
  await user.page.route(COURSE, (route) => (++fetches === 1 ? route.abort() : route.continue()));
  await user.open("det", { A: "[7, 1; 2, 6]" });
  assert.match(await user.answer(), /=40/);
  assert.equal(fetches, 0);
  await user.open("learn/groups");
  await user.page.getByText("The text of the course could not be loaded").first().waitFor({ state: "attached" });
  await user.open("learn/rings");
  await heading(user, "The idea");
  await user.open("learn/ideals");
  await heading(user, "The idea");
  assert.equal(fetches, 2);
});

visit("Learn works offline after a visit that never opened it", { serviceWorkers: "allow" }, async (user) => {
  await user.open("det");
  await user.page.waitForFunction(() => navigator.serviceWorker.controller);
  await user.page.context().setOffline(true);
  await user.page.reload();
  await user.open("book/12.22");
  await heading(user, /^Group$/);
});

visit("the single file holds the text", { offline: true }, async (user) => {
  user.site = pathToFileURL(path.join(__dirname, "..", "..", "dist", "quadrica.html")).href;
  await user.open("book/12.22");
  await heading(user, /^Group$/);
});

visit("a topic is printed with its figure", async (user) => {
  await user.open("learn/signature");
  assert.match((await user.page.pdf()).toString("latin1"), /\/Subtype \/Image/);
});

visit("each kind of page works in the reading view, and axe-core finds nothing there", async (user) => {
  await user.open("learn");
  await user.click("Reading view");
  await user.page.evaluate(axe.source);
  for (const address of ["learn", "book", "learn/errata", "learn/definiteness", "book/5.11"]) {
    await user.open(address);
    const { violations } = await user.page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${address}: ${id}: ${nodes[0].html}`),
      [],
    );
  }
  await user.click("Proof");
  await user.click("Corollary 3.10", "link");
  await heading(user, "Every form has an orthogonal basis");
});
