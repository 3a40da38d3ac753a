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

const seeds = {
  readers: texts.flatMap((ofKind, digit) => ofKind.map((text) => Buffer.concat([Buffer.from(`${digit}`), Buffer.from(text)]))),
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
