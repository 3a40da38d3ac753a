// `regression` against the certified values of NIST's Statistical Reference Datasets. The files are not part of the
// project: the test reads them from ../shared/data/nist, or from the folder in NIST_DATA, and is skipped without them.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { batch, root } = require("./fronts.js");

const FOLDER = process.env.NIST_DATA ?? path.join(root, "..", "shared", "data", "nist");
const LEAST_DIGITS = 14.3;

/** A number, or a fraction whose terms may be too long for doubles. */
function toNumber(value) {
  const [above, below] = String(value).split("/");
  return below ? Number(`${(BigInt(above) * 10n ** 60n) / BigInt(below)}e-60`) : Number(above);
}

const digitsOf = (value, certified) => -Math.log10(Math.abs(toNumber(value) - certified) / (Math.abs(certified) || 1));

test("every certified coefficient and standard error is met to its rounding", { skip: !fs.existsSync(FOLDER) }, (t) => {
  const names = fs.readdirSync(FOLDER).filter((name) => name.endsWith(".dat"));
  assert.equal(names.length, 11);
  for (const name of names) {
    const text = fs.readFileSync(path.join(FOLDER, name), "utf8");
    const certified = [...text.matchAll(/^ +B(\d+) +(\S+) +(\S+)/gm)].map((row) => row.slice(1).map(Number));
    const hasOnePredictor = /\b1 Predictor/.test(text);
    const inputs = {
      data: text.slice(text.lastIndexOf("Data:")),
      y: "y",
      intercept: certified[0][0] === 0 ? "yes" : "no",
      degree: String(hasOnePredictor ? certified.at(-1)[0] : 1),
    };
    const [{ values }] = batch([{ calculator: "regression", inputs }]);
    const digits = certified.flatMap(([, coefficient, error], k) => [
      digitsOf(values.coefficients[k], coefficient),
      digitsOf(values.standard_errors[k], error),
    ]);
    t.diagnostic(`${name}: ${Math.min(...digits).toFixed(2)} digits`);
    assert.ok(Math.min(...digits) >= LEAST_DIGITS, `${name}: ${digits}`);
  }
});
