const assert = require("node:assert/strict");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { root, loadCore } = require("./fronts.js");

const loading = loadCore();
const SEEDS = [1, 2, 3, 600001];
const LEVELS = [1, 2, 3];

test("the module offers every exercise, and marks its solution", async () => {
  const core = await loading;
  for (const { id } of core.exercises()) {
    for (const level of LEVELS) {
      const { prompt, fields, hints, solution } = core.exercise(id, 7, level);
      assert.ok(prompt && hints.length > 0, id);
      assert.deepEqual(
        Object.keys(solution),
        fields.map(({ name }) => name),
        id,
      );
      assert.equal(core.mark(id, 7, level, solution).correct, true, id);
      for (const answers of [undefined, {}, Object.fromEntries(fields.map(({ name }) => [name, "[("]))]) {
        const { correct, feedback } = core.mark(id, 7, level, answers);
        assert.ok(!correct && feedback, id);
      }
    }
  }
  assert.equal(core.exercise("determinant", 1, 9).error.kind, "domain");
});

/** The wording may improve, so only the numbers of the questions count. */
function fingerprint(core, id) {
  const numbers = SEEDS.flatMap((seed) => LEVELS.map((level) => core.exercise(id, seed, level).prompt.match(/−?\d+/g)));
  return createHash("sha256").update(JSON.stringify(numbers)).digest("hex").slice(0, 16);
}

test("a seed gives the exercise that it has always given", async () => {
  const core = await loading;
  const pinned = JSON.parse(fs.readFileSync(path.join(root, "tests/stored/exercises.json"), "utf8"));
  assert.deepEqual(Object.fromEntries(core.exercises().map(({ id }) => [id, fingerprint(core, id)])), pinned);
});
