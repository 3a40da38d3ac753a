// Writes the fuzzers' first inputs: node write-seeds.js FOLDER. The registry starts from every preset.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const command = path.join(__dirname, "../../build/native/quadrica");
const calculators = JSON.parse(execFileSync(command, ["--list", "--json"], { maxBuffer: 1 << 28 }));

/** By the digit that names their kind: matrix, vector, form, binary form, equation, formula, number, table, names, ring. */
const texts = [
  [
    "A = [1.5 −2; -2 a/3]'",
    "np.array([[1.5, -2.], [1j, 3e2]], dtype=float)",
    "{{3/2, Sqrt[2]}, {I, 1*^3}} // MatrixForm",
    "\\frac12\\left(\\begin{array}{c|c} 1{,}5 & \\sqrt[2]{3} \\\\[2pt] \\mathbf{x}_1 & 0.\\overline{3} \\end{array}\\right)^\\top",
    "x\ty\r\n1,5\t(2)\r\n3\tsqrt(2)",
    "1.0e+03 *\n\n 1 2\n 3 4",
    "|1 2|\n|3 4|",
    "2 diag(1, Rational(1, 2))",
    "%%MatrixMarket matrix coordinate complex hermitian\n% c\n2 2 2\n1 1 1D0 0\n2 1 .5 1\n",
    "%%MatrixMarket matrix array real skew-symmetric\n2 2\n7\n",
  ],
  ["(1,5; 2,5)", "[1, 2,\n 3]~", "a b c"],
  ["q(x,y) = X² + 4x₁y − 3y**2", "a b\nb c", "x^2 +\n2axy"],
  ["Qfb(1, -4, 3)", "x^2-4xy"],
  ["y = 1,5(x - 1)^2", "x[1]^2 == |−3|"],
  ["z = sin^2 2x cos(y) + exp(-x)", "tr(A) inv(B) Aᵀ"],
  ["−1 234,5e-3", "0.1(6)", "0.166…", "1½ + 12%", "$1,200.50"],
  [
    'sep=;\nTitle\n\nname;x;y\n"A ""l""";1.234,5;2\nBo;NA;4\nCy;5;6\nTotal;1;2\nSource: x',
    "errors=skip\n# x y\n1 NaN\n2 3\ndecimal=point",
    ",x,y\n0,1,2\n1,3,4",
    Buffer.from("\uFEFFgröße\tx\n1\t2", "utf16le"),
    Buffer.from("größe;x\n1;2", "latin1"),
  ],
  ["x, y, z_1"],
  ["ℤ/12ℤ", "GF(7)", "Q_5"],
];

/** For the start box. Each is also a seed as the last line of a notebook, and with that notebook's names. */
const requests = [
  "Is x^2 + 2kxy + 4y^2 positive definite for which k?",
  "the eigenvalues of the inverse of A",
  "Let M = [1, 2; 3, 4]. Solve M x = (5, 6) mod 7",
  "maximize 3x + 4y subject to x^2 + y^2 = 1 and x >= 0",
  "x ≡ 2 (mod 3), x ≡ 3 (mod 5)",
  "projection of (1, 2, 3) onto the span of (1, 0, 0) and v",
  "angle((1, 2, 3) × v, v) + norm(v)",
  "-2 |1 2; 3 4| = det(A) + 1",
  "[1, 2 | 5; 3, 4 | 6] -> [1, 2 | 5; 0, -2 | -9]",
  "diagonalize(A, over=F7).T[1, 2] q(1, 2)",
  "[A, E2; Q^T A Q, A^-1]",
  "x^2 + bx + 1 = 0",
  "7-adic expansion of 1/3 to 5 digits",
  "sin(1) + e^2",
];
const notebook = "# names\nA = [2, 1;\n1, 3]\nv = (1, 0, 2)\nQ = eigenvectors(A)\nq(x, y) = x^2 + 4xy\n";

const seeds = {
  language: requests.flatMap((text) => [text, `${text}\f${notebook}${text}`]),
  readers: texts.flatMap((ofKind, digit) =>
    ofKind.map((text) => Buffer.concat([Buffer.from(`${digit}`), Buffer.from(text)])),
  ),
  registry: calculators.flatMap(({ id, inputs, presets }) =>
    presets.map((preset) => [id, ...inputs.map(({ name }) => preset.inputs[name] ?? "")].join("\f")),
  ),
};
for (const [target, inputs] of Object.entries(seeds)) {
  const folder = path.join(process.argv[2], target);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  inputs.forEach((input, index) => fs.writeFileSync(path.join(folder, `${index}`), input));
}
