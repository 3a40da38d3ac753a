// The core comes in two parts. The first chapters answer without the second, and the others wait for it.

const assert = require("node:assert/strict");
const { visit } = require("./support.js");

const REST = "**/core-rest.wasm.gz";

visit("the first chapters answer while the rest is on its way, and a later one once it is there", async (user) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let fetches = 0;
  await user.page.route(REST, (route) => {
    ++fetches;
    return released.then(() => route.continue());
  });
  await user.open("", { text: "eigenvalues of [5, 2; 2, 2]" });
  assert.match(await user.answer(), /1,\s*6/);
  await user.open("quadric", { equation: "x^2 - 4y^2 + 2x = 3" });
  assert.match(await user.answer(), /hyperbola/);

  await user.page.evaluate(() => (location.hash = "#/class-group?discriminant=-47"));
  await user.page.getByText("Loading this chapter").first().waitFor({ state: "attached" });
  release();
  await user.settle();
  assert.match(await user.answer(), /=5/);
  assert.equal(fetches, 1);
});

for (const [name, fault] of Object.entries({
  "a lost connection": (route) => route.abort(),
  "a fallback page": (route) => route.fulfill({ body: "<!doctype html>" }),
})) {
  visit(`after ${name} in place of the rest, the first chapters go on and a later one is tried again`, async (user) => {
    await user.page.route(REST, fault);
    await user.open("class-group", { discriminant: "-47" });
    await user.page.getByText("This part of Quadrica could not be loaded").first().waitFor({ state: "attached" });
    await user.open("det", { A: "[7, 1; 2, 6]" });
    assert.match(await user.answer(), /=40/);
    await user.page.unroute(REST);
    await user.open("class-group", { discriminant: "-47" });
    assert.match(await user.answer(), /=5/);
  });
}
