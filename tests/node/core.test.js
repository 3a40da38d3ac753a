const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { root, batch, command, loadCore } = require("./fronts.js");

const loading = loadCore();

/** Exact values must be the same; approximations may differ in their last digits. */
function assertSameValue(got, wanted, where) {
  if (Array.isArray(wanted)) {
    assert.equal(got.length, wanted.length, where);
    wanted.forEach((item, index) => assertSameValue(got[index], item, where));
  } else if (typeof wanted === "number") {
    assert.ok(Math.abs(got - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted)), `${where}: ${got} is not ${wanted}`);
  } else {
    assert.equal(got, wanted, where);
  }
}

test("the course's examples have their answers, natively and in WebAssembly", async () => {
  const core = await loading;
  const cases = fs
    .readFileSync(path.join(root, "tests/cases/course.jsonl"), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  const native = batch(cases);
  cases.forEach(({ calculator, inputs, values, error }, index) => {
    const where = `${calculator} ${JSON.stringify(inputs)}`;
    for (const report of [native[index], core.run(calculator, inputs)]) {
      assert.equal(report.error?.kind, error, `${where}: ${report.error?.message}`);
      for (const [name, wanted] of Object.entries(values ?? {}))
        assertSameValue(report.values[name], wanted, `${where}: ${name}`);
    }
  });
});

test("both builds list the same calculators and answer every preset alike", async () => {
  const core = await loading;
  assert.deepEqual(core.calculators(), JSON.parse(command(["--list", "--json"]).stdout));
  const calls = core
    .calculators()
    .flatMap(({ id, presets }) => presets.map(({ inputs }) => ({ calculator: id, inputs })));
  batch(calls).forEach((native, index) => {
    const { calculator, inputs } = calls[index];
    const where = `${calculator} ${JSON.stringify(inputs).slice(0, 100)}`;
    const report = core.run(calculator, inputs);
    assert.ok(report.ok, `${where}: ${report.error?.message}`);
    assert.deepEqual(Object.keys(report.values), Object.keys(native.values), where);
    for (const [name, wanted] of Object.entries(native.values))
      assertSameValue(report.values[name], wanted, `${where}: ${name}`);
  });
});

test("steps and figures can be left out, and the checks stay", async () => {
  const core = await loading;
  const full = core.run("signature", { q: "x^2 + 4xy + y^2" });
  const brief = core.run("signature", { q: "x^2 + 4xy + y^2" }, { steps: false });
  assert.ok(full.steps.length > 0 && full.figures.length === 1);
  assert.deepEqual([brief.steps, brief.figures, brief.values], [[], [], full.values]);
  assert.ok(brief.checks.length > 0);
});

test("bad calls give an error report, and the core goes on", async () => {
  const core = await loading;
  const { error } = core.run("signature", { q: "λ² + x³" });
  assert.deepEqual([error.kind, error.input, error.position, error.length], ["domain", "q", 5, 2]);
  assert.equal(core.run("det").error.input, "A");
  assert.equal(core.run(undefined, {}).error.kind, "notation");
  assert.equal(core.run("det", { A: "(".repeat(100000) }).ok, false);
  assert.equal(
    core.run("det", {
      A: [
        [1, 2],
        [3, 4],
      ],
    }).values.det,
    "-2",
  );
});
