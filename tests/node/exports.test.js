// Each export is handed to the program that it is meant for: NumPy, PARI/GP, KaTeX and pdfLaTeX.

const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const katex = require("katex");
const { command } = require("./fronts.js");

/** Debian's NumPy belongs to Debian's Python, which need not be the first on PATH. */
const PYTHON = spawnSync("python3", ["-c", "import numpy"]).status === 0 ? "python3" : "/usr/bin/python3";

function exported(format, calculator, inputs, ...flags) {
  const words = Object.entries(inputs).map(([name, text]) => `${name}=${text}`);
  const { status, stdout, stderr } = command([calculator, ...words, `--export=${format}`, ...flags]);
  assert.equal(status, 0, stderr);
  return stdout;
}

const matrixAs = (format, A) => exported(format, "matrix", { expr: "A", A });
const python = (code, input = "") =>
  JSON.parse(execFileSync(PYTHON, ["-c", `import sys, json, numpy as np\n${code}`], { input, encoding: "utf8" }));
const gp = (input) => execFileSync("gp", ["-q", "-f"], { input, encoding: "utf8" }).trim();

function assertClose(got, wanted) {
  assert.equal(got.length, wanted.length);
  got.forEach((x, k) => assert.ok(Math.abs(x - wanted[k]) <= 1e-12 * Math.abs(wanted[k]), `${x} is not ${wanted[k]}`));
}

const HARD = "[3/2, -1/3; (1+sqrt(5))/2, sqrt(2^89-1); -7, (10^400+1)/(3*10^399); 0, 1000-sqrt(999999)/2]";
const HARD_VALUES = [
  1.5,
  -1 / 3,
  (1 + Math.sqrt(5)) / 2,
  Math.sqrt(2 ** 89),
  -7,
  10 / 3,
  0,
  1000 - Math.sqrt(999999) / 2,
];

test("NumPy reads the CSV and the NumPy text", () => {
  assertClose(
    python("print(np.loadtxt(sys.stdin, delimiter=',').ravel().tolist())", matrixAs("csv", HARD)),
    HARD_VALUES,
  );
  assertClose(python(`print((${matrixAs("numpy", HARD)}).astype(float).ravel().tolist())`), HARD_VALUES);
  const complex = matrixAs("csv", "[-1/2+i, -i; 3, sqrt(-2)]");
  const parts = python(
    "print(np.loadtxt(sys.stdin, delimiter=',', dtype=complex).ravel().view(float).tolist())",
    complex,
  );
  assertClose(parts, [-0.5, 1, 0, -1, 3, 0, 0, Math.SQRT2]);
  assert.deepEqual(python(`print(list((${matrixAs("numpy", "[1, 2, 3]")}).shape))`), [1, 3]);
});

test("a CSV cell has no wrong digit where its terms cancel", () => {
  const [small, tiny] = matrixAs("csv", "[(sqrt(2)-1)^10, (sqrt(2)-1)^100]").trim().split(",");
  assert.ok(Math.abs(small / (Math.SQRT2 + 1) ** -10 - 1) < 1e-8, small);
  assert.match(tiny, /sqrt/);
});

test("PARI/GP reads rows, columns, vectors and Greek letters", () => {
  const shapes = ["[1, 2, 3]", "[1; 2]", "[5]", "[1, 2; 3, i]"].map(
    (A) => `M = ${matrixAs("pari", A).trim()}; print(type(M), matsize(M))`,
  );
  assert.equal(gp(shapes.join("\n")), "t_MAT[1, 3]\nt_MAT[2, 1]\nt_MAT[1, 1]\nt_MAT[2, 2]");
  assert.equal(gp(`[2, 1; 1, 3] * ${exported("pari", "solve", { A: "[2, 1; 1, 3]", b: "[1, 2]" })}`), "[1, 2]~");
  assert.equal(gp(`#variables(matdet(${matrixAs("pari", "[λ, θ; γ*α1, ω^2 + O]").trim()}))`), "6");
});

const ODD_TABLE = { data: "Długość µm ≤ 5 <a|b> Ж,cena_$ ~ 100% ^ \\ ą\n1,2\n2,3\n3,5" };

test("KaTeX reads every formula of the Markdown", () => {
  const calculators = JSON.parse(command(["--list", "--json"]).stdout);
  const calls = [
    ["regression", ODD_TABLE],
    ...calculators.flatMap(({ id, presets }) => presets.map(({ inputs }) => [id, inputs])),
  ];
  let count = 0;
  for (const [id, inputs] of calls) {
    for (const [, displayed, inline] of exported("markdown", id, inputs).matchAll(/\\.|\$\$\n(.*)\n\$\$|\$(.+?)\$/g)) {
      if (!(displayed ?? inline)) continue;
      assert.doesNotThrow(
        () => katex.__parse(displayed ?? inline, { strict: "ignore" }),
        `${id}: ${displayed ?? inline}`,
      );
      ++count;
    }
  }
  assert.ok(count > 10 * calls.length);
});

test("pdfLaTeX sets the letters of other languages, and a solution with its details open", (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "quadrica-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const typeset = (document) => {
    fs.writeFileSync(path.join(folder, "export.tex"), document);
    execFileSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "export.tex"], { cwd: folder, stdio: "pipe" });
    return execFileSync("pdftotext", ["export.pdf", "-"], { cwd: folder, encoding: "utf8" });
  };
  const document = exported("latex", "regression", { ...ODD_TABLE, method: "normal equations" }, "--deep");
  assert.match(document, /ł/);
  const text = typeset(document);
  assert.doesNotMatch(text, /\?|U\+0142|U\+00B5|U\+0105/);
  assert.match(text, /\[U\+0416\]/);
  assert.match(text, /3a\.1\./);
});
