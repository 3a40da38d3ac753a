// CPU time of the rational theory in the WebAssembly core, with steps, on seeded forms with 4-digit entries.
// Usage: node tests/bench/rational_forms.js [forms of each kind and dimension]
const path = require("node:path");
const { Random, congruent, diagonal, multiply, table } = require("../node/differential/random.js");

const BOUND = 9999;
const typed = (a) => `[${a.map((row) => row.map((entry) => `${entry}/2`).join(",")).join(";")}]`;

function symmetric(size, entry) {
  const a = table(size, size, entry);
  return table(size, size, (i, j) => a[Math.min(i, j)][Math.max(i, j)]);
}

/** Each gives twice the matrix, so that a polynomial's odd mixed coefficients stay whole. */
const kinds = [
  (r, n) => symmetric(n, () => 2n * r.small(BOUND)),
  (r, n) => symmetric(n, (i, j) => (i === j ? 2n : 1n) * r.small(BOUND)),
  (r, n) => diagonal(table(1, n, () => 2n * r.small(BOUND))[0]),
  (r, n) => symmetric(n, (i, j) => 2n * (i === j ? BigInt(r.between(5000, BOUND)) : r.small(600))),
];

function callsOn(r, p) {
  const scales = diagonal(p.map(() => BigInt(r.between(1, 3))));
  const other = congruent(p, multiply(scales, r.unimodular(p.length)));
  return [
    ["represent", { q: typed(p) }],
    ["represent", { q: typed(p), value: `${r.small(BOUND)}/${r.between(1, 99)}` }],
    ["witt", { q: typed(p) }],
    ["equivalent", { q1: typed(p), q2: typed(other) }],
  ];
}

function milliseconds(core, id, inputs) {
  const start = process.cpuUsage();
  const report = core.run(id, inputs);
  const { user, system } = process.cpuUsage(start);
  if (!report.ok) throw new Error(`${id} ${JSON.stringify(inputs)}: ${report.error.message}`);
  return (user + system) / 1000;
}

async function main(count) {
  const core = await require(path.join(__dirname, "../../dist/quadrica-core.js"))();
  const r = new Random("rational forms");
  console.log("| Variables | `represent` | `witt` | `equivalent` |\n|---|---|---|---|");
  for (let n = 2; n <= 8; ++n) {
    const times = { represent: [], witt: [], equivalent: [] };
    for (let k = 0; k < count * kinds.length; ++k) {
      for (const [id, inputs] of callsOn(r, kinds[k % kinds.length](r, n)))
        times[id].push(milliseconds(core, id, inputs));
    }
    const cells = Object.values(times).map((all) => all.sort((a, b) => a - b));
    console.log(
      `| ${n} | ${cells.map((all) => `${all[all.length >> 1].toFixed(0)} / ${all.at(-1).toFixed(0)}`).join(" | ")} |`,
    );
  }
}

main(Number(process.argv[2] ?? 25));
