// The jobs that a student waits for, with their working, and the time within which each must be answered.
// A row lists its calculations, each as [calculator, inputs]; the slowest of them counts.

const RUNS = 5;

const typed = (matrix) => `[${matrix.map((row) => row.join(",")).join(";")}]`;

const presets = (core) => core.calculators().flatMap(({ id, presets }) => presets.map(({ inputs }) => [id, inputs]));

/** All that the steps of the presets open, to any depth. */
function details(core) {
  const found = new Map();
  const open = ([id, inputs]) => {
    for (const { calculator, inputs: given } of (core.run(id, inputs).steps ?? []).flatMap((step) => step.details)) {
      const key = JSON.stringify([calculator, given]);
      if (!found.has(key)) open(found.set(key, [calculator, given]).get(key));
    }
  };
  presets(core).forEach(open);
  return [...found.values()];
}

/** Twenty lines, each of which changes two rows, and every fifth with a slip. */
function rowWorking() {
  const matrix = [
    [2, 1, -1, 3, 5],
    [4, -2, 3, 1, 0],
    [-1, 3, 2, 2, 7],
    [3, 0, 1, -4, 2],
  ];
  const lines = Array.from({ length: 20 }, (_, line) => {
    const source = matrix[line % 4];
    for (const step of [1, 2]) {
      const row = (line + step) % 4;
      matrix[row] = matrix[row].map((entry, j) => entry + (step === 1 ? 1 : -1) * source[j]);
    }
    if (line % 5 === 4) matrix[(line + 1) % 4][2] += 1;
    return typed(matrix);
  });
  return [["check", { working: lines.join(" ~ ") }]];
}

/** Twenty problems of five lines. Every call gives the last matrix another entry, as typing does. */
function editedNotebook() {
  const problem = (k, entry) =>
    `A = [${entry}, 1, 0; 1, ${k}, 1; 0, 1, 2]\ndet(A)\nB = inv(A + ${k}A^2)\nsignature(A)\nA B`;
  const first = Array.from({ length: 19 }, (_, k) => problem(k + 2, 3)).join("\n");
  let entry = 3;
  return [["notebook", () => ({ lines: `${first}\n${problem(21, ++entry)}` })]];
}

const ONE_LETTER = "[k,1,2,-1;1,k+1,0,3;2,0,k-2,1;-1,3,1,2k]";
const TWO_LETTERS = "[a,1,b;1,a,1;b,1,2]";
const onFamily = (matrix, b) => () => [
  ...["rank", "inverse", "det"].map((id) => [id, { A: matrix }]),
  ...["signature", "definiteness"].map((id) => [id, { q: matrix }]),
  ["solve", { A: matrix, b }],
];

const rows = [
  { job: "every preset", calculations: presets, mostMs: 50 },
  { job: "every detail of a preset", calculations: details, mostMs: 50 },
  { job: "4×4 with one parameter", calculations: onFamily(ONE_LETTER, "[1,k,0,2]"), mostMs: 100 },
  { job: "3×3 with two parameters", calculations: onFamily(TWO_LETTERS, "[4,3,4]"), mostMs: 500 },
  { job: "check of 20 lines of 4×5", calculations: rowWorking, mostMs: 100 },
  { job: "an edit in a notebook of 100 lines", calculations: editedNotebook, mostMs: 50 },
];

/** The median time of each of the row's calculations, after one run that is not timed; the slowest comes first. */
function timeResponses(core, row) {
  const timings = row.calculations(core).map(([id, inputs]) => {
    const times = Array.from({ length: RUNS + 1 }, () => {
      const given = typeof inputs === "function" ? inputs() : inputs;
      const start = performance.now();
      const report = core.run(id, given);
      if (!report.ok) throw new Error(`${id} ${JSON.stringify(given)}: ${report.error.message}`);
      return performance.now() - start;
    });
    return { id, inputs, ms: times.slice(1).sort((a, b) => a - b)[RUNS >> 1] };
  });
  return timings.sort((a, b) => b.ms - a.ms);
}

module.exports = { rows, timeResponses };
