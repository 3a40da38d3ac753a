// Compares the calculators with PARI/GP on seeded random input. differential/compare.js says what a case is.
//   CASES=20000 SEED=2 ONLY=det,rank CORE=wasm node --test tests/node/differential.test.js
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { compare } = require("./differential/compare.js");
const { Random } = require("./differential/random.js");

const folder = path.join(__dirname, "differential/chapters");
const generators = Object.assign(
  {},
  ...fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => require(path.join(folder, file))),
);
const ids = process.env.ONLY ? process.env.ONLY.split(",") : Object.keys(generators);
const casesEach = Math.ceil(Number(process.env.CASES ?? 600) / ids.length);
const seed = process.env.SEED ?? "1";

for (const id of ids) {
  test(`${id} agrees with PARI/GP`, async (context) => {
    const cases = Array.from({ length: casesEach }, (_, index) => generators[id](new Random(`${seed} ${id} ${index}`)));
    const { answered, refused, differences } = await compare(id, cases);
    context.diagnostic(`${id}: ${answered} answered, ${refused} refused, ${differences.length} differ`);
    assert.equal(differences.length, 0, differences.slice(0, 3).join("\n\n"));
    assert.ok(answered > 0, "every case was refused");
  });
}

test("a false claim, a faulty one and an unexpected refusal all count as differences", async () => {
  const inputs = {
    A: [
      [1, "sqrt(2)"],
      [3, 4],
    ],
  };
  const cases = [
    { inputs, claims: ["same($det, matdet(A))"] },
    { inputs, claims: ["same($det, matdet(A) + 10^-50)"] },
    { inputs, claims: ["same($trace, 6)"] },
    { inputs, claims: ["same($absent, 1)"] },
    { inputs, claims: ["1 +* 2"] },
    { inputs, claims: [], refused: "1" },
    { inputs: { A: [[1, 2]] }, claims: [] },
  ];
  assert.equal((await compare("det", cases)).differences.length, cases.length - 1);
});
