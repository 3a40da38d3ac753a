const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { root, command, batch } = require("./fronts.js");

test("the command prints the answer, the working and the checks", () => {
  const { status, stdout } = command(["signature", "q=x^2+4xy+y^2"]);
  assert.equal(status, 0);
  assert.match(stdout, /\(r, s\) = \(1, 1\)/);
  assert.match(stdout, /Clear column 1 and row 1 with the pivot 1/);
  assert.match(stdout, /Checks\n {2}✓/);
  assert.doesNotMatch(command(["signature", "q=x^2+4xy+y^2", "--no-steps"]).stdout, /Clear column/);
});

test("it writes JSON and LaTeX, and reads an input from the standard input", () => {
  const report = JSON.parse(command(["det", "A=@-", "--json"], "1 2\n3 4\n").stdout);
  assert.deepEqual(report.values, { det: "-2", trace: "5" });
  assert.match(command(["inverse", "A=[2,0;0,1]", "--latex"]).stdout, /\\begin\{bmatrix\} \\frac\{1\}\{2\} & 0/);
});

test("bad input ends with status 2 and names the place", () => {
  const ragged = command(["det", "A=[1,2;3]"]);
  assert.equal(ragged.status, 2);
  assert.equal(ragged.stdout, "");
  assert.match(ragged.stderr, /^Error in A at character 6: Row 2 has 1 entry/);
  for (const words of [
    ["nothing"],
    ["det", "[1]"],
    ["det", "--fast"],
    ["det", "A=@no-such-file"],
    ["det", "A=1", "A=2"],
  ]) {
    assert.equal(command(words).status, 2, words.join(" "));
  }
});

test("a batch answers every line, whatever came before it", () => {
  const lines = [
    "not JSON",
    '{"calculator": "det", "inputs": {"A": "[1/0]"}}',
    '{"calculator": "det", "inputs": {"A": [[1, 2], [3, 4]]}}',
  ];
  const reports = command(["--batch"], lines.join("\n"))
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    reports.map((report) => report.ok),
    [false, false, true],
  );
  assert.equal(reports[2].values.det, "-2");
  assert.deepEqual(batch([{ calculator: "rank", inputs: { A: "[1,2]" } }], ["--no-steps"])[0].steps, []);
});

test("a batch keeps every digit of a JSON number", () => {
  const lines = [
    '{"calculator": "gcd", "inputs": {"a": 123456789012345678901234567891, "b": 0}}',
    '{"calculator": "det", "inputs": {"A": [[1.00000000000000000001, 1], [1, 1]]}}',
  ];
  const [gcd, det] = command(["--batch"], lines.join("\n"))
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line).values);
  assert.equal(gcd.gcd, "123456789012345678901234567891");
  assert.equal(det.det, `1/${10n ** 20n}`);
});

test("the list and the help come from the registry", () => {
  assert.match(command(["--list"]).stdout, /^ {2}diagonalize +Diagonalise a form$/m);
  assert.match(command(["det", "--help"]).stdout, /^ {2}quadrica det A='/m);
});

test("docs/calculators.md is what the registry generates", () => {
  assert.ok(
    fs.readFileSync(path.join(root, "docs/calculators.md"), "utf8") === command(["--reference"]).stdout,
    "run: build/native/quadrica --reference > docs/calculators.md",
  );
});
