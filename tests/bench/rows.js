// The benchmark's jobs: how an input is drawn, what each side does with it, and how the answers are compared.
// An answer is a list of strings, or of numbers where it is approximate.

const { checkPrimeSync, randomBytes, randomInt } = require("node:crypto");

const entry = () => randomInt(-99, 100);
const randomBits = (bits) => (BigInt(`0x${randomBytes(bits / 8).toString("hex")}`) >> 1n) | (1n << BigInt(bits - 1));
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
const typed = (matrix) => `[${matrix.map((row) => row.join(",")).join(";")}]`;

function symmetric(n, draw) {
  const matrix = Array.from({ length: n }, () => []);
  for (let i = 0; i < n; ++i) for (let j = 0; j <= i; ++j) matrix[i][j] = matrix[j][i] = draw();
  return matrix;
}

/** A primitive positive definite form whose discriminant has about so many bits, and a 256-bit exponent. */
function formAndExponent(bits) {
  const [a, b, c] = [1n, 2n, 0n].map((shift) => randomBits(bits / 2) >> shift);
  if (gcd(a, b) !== 1n) return formAndExponent(bits);
  return { f: `${a},${b},${c}`, n: String(randomBits(256)) };
}

/** A prime of so many digits that is 3 modulo 4. */
function randomPrime(digits) {
  for (;;) {
    const least = 10n ** BigInt(digits - 1);
    const p = (least + (randomBits(256) % (9n * least))) | 3n;
    if (checkPrimeSync(p)) return p;
  }
}

// `gp` gives the statements that set the input up, the timed call, and the answer in terms of its result r.
// `module` loads an npm package and gives the same three stages as functions.

const det = (n) => ({
  job: "det",
  size: `${n}×${n}`,
  draw: () => symmetric(n, entry),
  inputs: (matrix) => ({ A: typed(matrix) }),
  answer: (values) => [values.det],
  peer: "gp matdet",
  gp: (matrix) => [`A=${typed(matrix)}`, "matdet(A)", "[r]"],
});

const solve = (n) => ({
  job: "solve",
  size: `${n}×${n}`,
  draw: () => ({ A: typed(symmetric(n, entry)), b: `[${Array.from({ length: n }, entry)}]` }),
  inputs: (system) => system,
  answer: (values) => values.x,
  peer: "gp matsolve",
  gp: ({ A, b }) => [`A=${A};b=${b}~`, "matsolve(A,b)", "r~"],
});

/** A further job on one symmetric matrix. */
const onMatrix = (job, input, peer, result, answer) => (n) => ({
  ...det(n),
  job,
  inputs: (matrix) => ({ [input]: typed(matrix) }),
  answer,
  peer: `gp ${peer.replace("(A)", "")}`,
  gp: (matrix) => [`A=${typed(matrix)}`, peer, result],
});
const charpoly = onMatrix("charpoly", "A", "charpoly(A)", "Vec(r)", (values) => values.coefficients);
const rank = onMatrix("rank", "A", "matrank(A)", "[r]", (values) => [String(values.rank)]);
const inverse = onMatrix("inverse", "A", "(A)^-1", "concat(Vec(r))~", (values) => values.inverse.flat());
const signature = onMatrix("signature", "q", "qfsign(A)", "r", (values) =>
  [values.positive, values.negative].map(String),
);

const fractionDet = (n) => ({
  ...det(n),
  size: `${n}×${n} fractions`,
  draw: () => symmetric(n, () => `${entry()}/${randomInt(1, 10)}`),
});

const power = (bits) => ({
  job: "bqf-power",
  size: `${bits} bits`,
  draw: () => formAndExponent(bits),
  inputs: ({ f, n }) => ({ f: `[${f}]`, n }),
  answer: (values) => values.form,
  peer: "gp qfbnupow",
  gp: ({ f, n }) => [`f=Qfb(${f});n=${n}`, "qfbnupow(f,n)", "Vec(qfbred(r))[1..3]"],
});

const classGroup = (digits) => ({
  job: "class-group",
  size: `${digits} digits`,
  draw: () => String(-randomPrime(digits)),
  inputs: (discriminant) => ({ discriminant }),
  answer: (values) => [values.h, ...values.structure].map(String),
  peer: "gp quadclassunit",
  gp: (discriminant) => [`D=${discriminant}`, "quadclassunit(D)", "concat([r.no],Vecrev(r.cyc))"],
});

const factor = (digits) => ({
  job: "factor",
  size: `two primes of ${digits} digits`,
  draw: () => String(randomPrime(digits) * randomPrime(digits)),
  inputs: (n) => ({ n }),
  answer: (values) => values.factors.map(([prime]) => prime),
  peer: "gp factor",
  gp: (n) => [`n=${n}`, "factor(n)", "r[,1]~"],
});

const eigen = (n) => ({
  job: "eigen",
  size: `${n}×${n}`,
  draw: () => symmetric(n, () => randomInt(-792, 793) / 8),
  inputs: (matrix) => ({ A: typed(matrix) }),
  answer: (values) => values.eigenvalues.map(Number),
  peer: "ml-matrix",
  module() {
    const { EigenvalueDecomposition, Matrix } = require("ml-matrix");
    return [
      (matrix) => new Matrix(matrix),
      (matrix) => new EigenvalueDecomposition(matrix, { assumeSymmetric: true }),
      (result) => result.realEigenvalues,
    ];
  },
});

const detBesideMathjs = (n) => ({
  ...det(n),
  peer: "mathjs",
  module() {
    const math = require("mathjs");
    return [
      (matrix) => matrix.map((row) => row.map((number) => math.fraction(number))),
      (matrix) => math.det(matrix),
      (result) => [result.toFraction()],
    ];
  },
});

/** `must` and `aim` bound our time over the peer's. The other rows show how the cost grows and spreads. */
module.exports = [
  { ...det(100), must: 1.5, aim: 0.5 },
  { ...solve(100), must: 1.5, aim: 0.5 },
  { ...charpoly(100), must: 1.5, aim: 0.5 },
  { ...power(1024), must: 1.5, aim: 0.8 },
  { ...classGroup(24), must: 3, aim: 0.9, rounds: 20 },
  { ...eigen(500), must: 1 / 3, aim: 1 / 8, rounds: 2 },
  { ...detBesideMathjs(100), must: 1 / 25, aim: 1 / 80, rounds: 2 },
  { ...inverse(100), peer: "gp A^-1", must: 1.5, aim: 0.9, rounds: 2 },
  { ...factor(20), must: 1.2, aim: 0.9, rounds: 10 },
  ...[det, solve, charpoly].flatMap((job) => [job(10), { ...job(300), rounds: 1 }]),
  power(2048),
  fractionDet(100),
  rank(100),
  { ...signature(100), rounds: 2 },
  { ...factor(25), rounds: 2 },
];
