// Typing, clicking and reading the result on a desktop.

const assert = require("node:assert/strict");
const { PHONE, visit } = require("./support.js");

visit("the start page classifies an equation as it is typed, with a figure and the working", async (user) => {
  await user.open("");
  await user.page.keyboard.type("3x^2-5xy+5y^2=27");
  await user.settle();
  assert.match(await user.answer(), /ellipse/i);
  assert.equal(await user.page.getByRole("main").getByRole("img").count(), 1);
  assert.equal(await user.page.getByRole("heading", { name: "Working" }).count(), 1);
});

visit(
  "a calculator opens with its first example, recomputes as you type, and mirrors the answer as MathML",
  async (user) => {
    await user.open("det");
    assert.notEqual(await user.field().inputValue(), "");
    assert.equal(
      await user.page
        .getByRole("link", { name: /^Example/ })
        .first()
        .getAttribute("aria-current"),
      "true",
    );
    await user.type("[1/2,2;3,5]");
    assert.deepEqual(await user.page.locator("#answer mfrac").first().locator("mn").allTextContents(), ["7", "2"]);

    // A dead key or an input method composes its text instead of pressing keys.
    await user.fill("[2");
    const session = await user.page.context().newCDPSession(user.page);
    await session.send("Input.imeSetComposition", { text: "^", selectionStart: 1, selectionEnd: 1 });
    await user.settle();
    await session.send("Input.insertText", { text: "^10" });
    await user.page.keyboard.type("]");
    await user.settle();
    assert.equal(await user.field().inputValue(), "[2^10]");
    assert.match(await user.answer(), /=1024/);
  },
);

visit("a pasted matrix with a zero diagonal is diagonalised step by step", async (user) => {
  await user.open("diagonalize");
  const rows = ["0 1 2 3 4", "1 0 1 2 3", "2 1 0 1 2", "3 2 1 0 1", "4 3 2 1 0"].join("\n");
  await user.page.evaluate((text) => navigator.clipboard.writeText(text), rows);
  await user.field().press("ControlOrMeta+a");
  await user.field().press("ControlOrMeta+v");
  await user.settle();
  assert.equal(await user.field().inputValue(), rows);
  assert.equal(await user.page.locator("#answer mtable").first().locator("mtd").count(), 25);

  const height = () => user.page.evaluate(() => document.documentElement.scrollHeight);
  await user.click("One by one");
  const withOneStep = await height();
  await user.click(/^Next step \(2 of/);
  assert.ok((await height()) > withOneStep);
  assert.equal(await user.button(/^Next step \(3 of/).evaluate((button) => button === document.activeElement), true);
});

visit("bad input is explained, its place is marked, and the text stays", async (user) => {
  await user.open("det");
  await user.fill("[√2, 2; 3, 4 ? 5]");
  assert.equal(await user.field().getAttribute("aria-invalid"), "true");
  assert.equal(await user.page.locator(".field mark").textContent(), "?");
  assert.equal(await user.field().inputValue(), "[√2, 2; 3, 4 ? 5]");
  await user.fill("[1, 2; 3]");
  assert.match(await user.answer(), /row/i);
  await user.fill("[1, 2; 3, 4]");
  assert.equal(await user.field().getAttribute("aria-invalid"), null);
  assert.match(await user.answer(), /=−2/);
});

visit("the grid edits a matrix, keeps a symmetric one symmetric, and takes a pasted table", async (user) => {
  await user.open("signature", { q: "[1, 2; 2, 3]" });
  await user.click(/^Grid/);
  const cell = (row, column) => user.page.getByRole("textbox", { name: `row ${row}, column ${column}` });
  await user.type("7", cell(1, 2));
  assert.equal(await cell(2, 1).inputValue(), "7");
  await user.click("Size: one more");
  await user.type("1 - 6", cell(3, 3));
  assert.match(decodeURIComponent(user.page.url()), /q=\[1, 7, 0; 7, 3, 0; 0, 0, \(1 - 6\)\]$/);
  await user.fill("4\t1\n1\t9\n", cell(1, 1));
  assert.equal(await cell(2, 2).inputValue(), "9");
  assert.equal(await cell(3, 3).count(), 0);
});

visit("a result is copied in each format, and sent to another calculator with its ring", async (user) => {
  await user.open("inverse", { A: "[1, 2; 3, 4]" });
  await user.click(/^Copy: Inverse/);
  const formats = {
    Text: "[-2, 1; 3/2, -1/2]",
    LaTeX: "\\begin{bmatrix} -2 & 1 \\\\ \\frac{3}{2} & -\\frac{1}{2} \\end{bmatrix}",
    CSV: "-2,1\n1.5,-0.5\n",
    NumPy: "np.array([[-2, 1], [3/2, -1/2]])",
  };
  for (const [format, text] of Object.entries(formats)) {
    await user.click(`Copy as ${format}`);
    assert.equal(await user.clipboard(), text);
  }
  await user.open("inverse", { A: "[1, 2; 3, 4]", over: "F7" });
  await user.click(/^Send to another calculator: Inverse/);
  await user.click(/^Send to Determinant/);
  assert.match(decodeURIComponent(user.page.url()), /#\/det\?A=\[5, 1; 5, 3\]&over=F7$/);
  assert.match(await user.answer(), /[=≡]3/);
});

visit("the sidebar and its search lead to calculators", async (user) => {
  await user.open("");
  const chapters = user.page.getByRole("navigation", { name: "Chapters" });
  await chapters.getByRole("button", { name: "Matrices" }).first().click();
  await chapters.getByRole("link", { name: /^Rank/ }).first().click();
  await user.settle();
  assert.match(await user.page.title(), /^Rank/);
  const search = user.page.getByRole("textbox", { name: "Search" });
  await user.type("determinants trace", search);
  await search.press("Enter");
  await user.settle();
  assert.match(user.page.url(), /#\/det$/);
});

visit("back, forward and reload reproduce the calculation, and it is listed as recent", async (user) => {
  await user.open("det");
  await user.type("[2, 1; 1+1, 9]");
  await user.click("Quadrica: start page", "link");
  for (const step of ["goBack", "reload"]) {
    await user.page[step]();
    await user.settle();
    assert.equal(await user.field().inputValue(), "[2, 1; 1+1, 9]");
    assert.match(await user.answer(), /=16/);
  }
  await user.page.goForward();
  await user.settle();
  assert.equal(await user.field().inputValue(), "");
  await user.click(/: \[2, 1; 1\+1, 9\]$/, "link");
  assert.match(await user.answer(), /=16/);

  await user.fill("");
  await user.page.reload();
  await user.settle();
  assert.equal(await user.field().inputValue(), "");
  await user.open("no-such-page");
  assert.match(await user.page.locator("#notice").textContent(), /no page at this address/);
});

visit("back, forward and reload return to where each page was left, and a link starts at the top", async (user) => {
  const scroll = () => user.page.evaluate(() => scrollY);
  await user.open("");
  const link = user.page.getByRole("main").getByRole("link", { name: "Pell" }).last();
  await link.scrollIntoViewIfNeeded();
  await user.settle();
  const contents = await scroll();
  assert.ok(contents > 300);
  await link.click();
  await user.settle();
  assert.equal(await scroll(), 0);
  await user.page.evaluate(() => scrollTo(0, 400));
  await user.settle();
  for (const [step, expected] of [
    ["goBack", contents],
    ["goForward", 400],
    ["reload", 400],
  ]) {
    await user.page[step]();
    await user.settle();
    assert.equal(await scroll(), expected);
  }
});

visit("a reload keeps the scroll where no beforeunload is fired, as on iOS", PHONE, async (user) => {
  await user.page.addInitScript(() => addEventListener("beforeunload", (event) => event.stopImmediatePropagation()));
  await user.open("");
  await user.page.evaluate(() => scrollTo(0, 500));
  await user.page.waitForFunction(() => history.state.scroll);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.page.evaluate(() => scrollY), 500);
});

visit("a file comes in by the button or by a drop, and a long one survives a reload", async (user) => {
  await user.open("det");
  const choose = async (name, buffer) => {
    const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.button(/^File/).click()]);
    await chooser.setFiles({ name, mimeType: "text/csv", buffer });
  };
  const answered = (pattern) => user.page.locator("#answer").filter({ hasText: pattern }).waitFor();
  await choose("a.csv", Buffer.from("\uFEFF11\t0\r\n0\t7\r\n", "utf16le"));
  await answered(/=77/);
  await choose("book.xlsx", Buffer.from("PK\x03\x04xl/workbook.xml"));
  assert.match(await user.page.getByText("book.xlsx cannot be read").textContent(), /CSV/);

  const dataTransfer = await user.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([`13,0\n0,7${"\n".repeat(200_000)}`], "b.csv"));
    return transfer;
  });
  await user.page.dispatchEvent("body", "drop", { dataTransfer });
  await answered(/=91/);
  await user.page.reload();
  await answered(/=91/);
  await user.click(/^Remove/);
  assert.equal(await user.field().inputValue(), "");
});
