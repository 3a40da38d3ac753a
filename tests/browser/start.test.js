// The start box and the search, as a student types into them.

const assert = require("node:assert/strict");
const { visit } = require("./support.js");

visit("the start box completes a word, and answers the request", async (user) => {
  await user.open("");
  await user.type("eigenva");
  await user.click("eigenvalues");
  await user.page.keyboard.type("of [5, 1; 1, 5]");
  await user.settle();
  assert.equal(await user.field().inputValue(), "eigenvalues of [5, 1; 1, 5]");
  assert.match(await user.answer(), /\(4,6\)/);
});

visit("a mistyped word is offered its correction", async (user) => {
  await user.open("", { text: "determinnat of [1, 2; 3, 13]" });
  await user.click(/^Read it as/, "link");
  assert.match(await user.answer(), /=7/);
});

visit("the search forgives plurals, spelling and a typing error", async (user) => {
  const found = [
    ["principal axis", /#\/(quadric|learn)/],
    ["diagonalize matrix", /#\/(diagonalize|eigen)/],
    ["errata", /errata/],
    ["choleski", /#\/cholesky/],
    ["null space", /#\/rank/],
  ];
  for (const [query, address] of found) {
    await user.open("");
    const search = user.page.getByRole("textbox", { name: "Search" });
    await user.fill(query, search);
    await search.press("Enter");
    await user.settle();
    assert.match(user.page.url(), address, query);
  }
});
