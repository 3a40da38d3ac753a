// Past a limit comes a `limit` error, under a cap of 1 GB. Each test reports the time that the refusal took.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { test } = require("node:test");
const { Random, table } = require("./differential/random.js");

const command = path.join(__dirname, "../../build/native/quadrica");
const random = new Random("limits");

/** The report, and the processor time in seconds. */
function run(calculator, inputs) {
  const script = 'ulimit -v 1048576 -t 60; "$0" --batch; times >&2';
  const input = JSON.stringify({ calculator, inputs });
  const { stdout, stderr } = spawnSync("bash", ["-c", script, command], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  assert.ok(stdout, stderr);
  const [, user, system] = /0m([\d.]+)s 0m([\d.]+)s\s*$/.exec(stderr.replaceAll(",", "."));
  return { report: JSON.parse(stdout), seconds: Number(user) + Number(system) };
}

const text = (rows, columns, entry) =>
  table(rows, columns, entry)
    .map((row) => row.join(" "))
    .join("\n");
const symmetric = (size, entry) => text(size, size, (i, j) => entry(Math.min(i, j), Math.max(i, j)));
const digit = (i, j) => (i * i * 7 + j * j * j + i * j) % 19;
const sum = (count, term) => Array.from({ length: count }, (_, k) => term(k + 1)).join("+");

const pastLimits = {
  "deep brackets": ["det", { A: "(".repeat(100_000) }],
  "a tower of powers": ["det", { A: "9^9^9^9" }],
  "a chain of roots": ["det", { A: "√".repeat(100_000) + "2" }],
  "a long number": ["det", { A: "7".repeat(1_000_000) }],
  "a large exponent": ["det", { A: "1e999999999999999999999" }],
  "many large exponents": ["det", { A: text(300, 300, () => "1e99999") }],
  "a product of huge powers": ["det", { A: Array(1000).fill("9^99999").join("*") }],
  "the root of a huge number": ["det", { A: "sqrt(7^99999+2)" }],
  "a power of a sum": ["signature", { q: "(a+b+c+d+f+g+h)^40" }],
  "a high degree": ["signature", { q: "x^1000000" }],
  "a sum of quotients": ["det", { A: sum(60, (k) => `1/(x+${k}y+z^2)`) }],
  "a sum of many roots": ["det", { A: `1/(${sum(30, (k) => `sqrt(${k})`)})` }],
  "too many variables": ["signature", { q: sum(50_000, (k) => `x${k}^2`) }],
  "too many signs": ["signature", { q: sum(300_000, () => "xy") }],
  "too many cells": ["rank", { A: "1,".repeat(3_000_000) + "\n1" }],
  "a huge sparse matrix": ["det", { A: "%%MatrixMarket matrix coordinate real general\n90000 90000 1\n1 1 1" }],
  "a huge identity": ["det", { A: "eye(10^9)" }],
  "a long row": ["rank", { A: text(2, 50_000, digit) }],
  "a long column": ["solve", { A: text(10_000, 2, digit), b: text(10_000, 1, digit) }],
  "a large exact inverse": ["inverse", { A: text(400, 400, digit) }],
  "a large diagonalisation": ["diagonalize", { q: symmetric(400, digit) }],
  "long entries": ["charpoly", { A: text(40, 40, () => random.bits(8000)) }],
  "many fractions": ["inverse", { A: text(100, 100, () => `1/${random.bits(30) + 1n}`) }],
  "a determinant of letters": ["det", { A: text(12, 12, (i, j) => `x${12 * i + j}`) }],
  "an inverse of letters": ["inverse", { A: text(7, 7, (i, j) => `${"abcdf"[digit(i, j) % 5]}+${digit(j, i)}`) }],
  "a rank of roots": ["rank", { A: text(12, 12, () => `sqrt(${random.between(2, 30)})`) }],
  "a long exponent": ["matrix", { expr: "A^(10^50000)", A: "[1 1; 0 1]" }],
  "a huge power of a matrix": ["matrix", { expr: "A^(10^30)", A: "[1 2; 3 4]" }],
};

for (const [title, [calculator, inputs]] of Object.entries(pastLimits)) {
  test(`${calculator} refuses ${title}`, (context) => {
    const { report, seconds } = run(calculator, inputs);
    context.diagnostic(`${seconds.toFixed(2)} s: ${report.error?.message}`);
    assert.equal(report.error?.kind, "limit");
    assert.doesNotMatch(report.error.message, /more memory/);
  });
}
