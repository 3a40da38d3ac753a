// Runs cases through Quadrica, and lets gp judge the reports.
//
// A case is {inputs, claims, refused?, given?}.
//   inputs   by name: a bigint, a number, a string, a vector or a matrix (arrays of those). gp sees each under its name.
//   given    further gp variables, as gp text, set in order. It replaces an input that gp cannot read.
//   claims   gp conditions that must hold. `$name` is a value of the report: a list stays a vector (M($name) makes it a
//            matrix), a word is a string, true is 1, and a value that is left out is "none".
//   refused  a gp condition that holds exactly when the right answer is a `domain` error.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "../../..");
const libraries = [__dirname, path.join(__dirname, "chapters")].flatMap((folder) =>
  fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".gp"))
    .map((file) => path.join(folder, file)),
);

/** The ways to type a matrix take turns, so that the readers are compared too. */
const notations = [
  (rows) => `[${rows.map((row) => row.join(", ")).join("; ")}]`,
  (rows) => `[${rows.map((row) => `[${row.join(", ")}]`).join(",\n ")}]`,
  (rows) => rows.map((row) => row.join(" ")).join("\n"),
  (rows) => `\\begin{pmatrix} ${rows.map((row) => row.join(" & ")).join(" \\\\ ")} \\end{pmatrix}`,
  (rows) => `{${rows.map((row) => `{${row.join(",")}}`).join(",")}}`,
];

function typed(input, turn) {
  if (!Array.isArray(input)) return String(input);
  if (!Array.isArray(input[0])) return `[${input.join(", ")}]`;
  return notations[input.flat().length === 1 ? 0 : turn % notations.length](input);
}

function gpValue(value) {
  if (value === undefined) return '"none"';
  if (Array.isArray(value)) return `[${value.map(gpValue).join(",")}]`;
  if (typeof value === "boolean") return value ? "1" : "0";
  const text = String(value);
  const isFormula = /^[-+*/^().\da-z]+$/.test(text) && !/[a-z]{2}/.test(text.replaceAll("sqrt", "0"));
  if (!isFormula) return JSON.stringify(text);
  return `(${text.replace(/\b[a-z]\d*\b/g, (letter) => (letter === "i" ? "I" : `'${letter}`))})`;
}

const gpInput = (input) => (Array.isArray(input) && Array.isArray(input[0]) ? `M(${gpValue(input)})` : gpValue(input));

function run(command, options, input) {
  const result = spawnSync(command, options, { input, encoding: "utf8", maxBuffer: 1 << 30 });
  if (result.error) throw result.error;
  return result;
}

let core;

/** Every other case is run without steps, as that takes other paths. */
async function reportsOf(calls) {
  if (process.env.CORE === "wasm") {
    core ??= await require(path.join(root, "dist/quadrica-core.js"))();
    return calls.map((call, index) => core.run(call.calculator, call.inputs, { steps: index % 2 === 0 }));
  }
  const halves = [[], ["--no-steps"]].map((options, parity) => {
    const lines = calls.filter((_, index) => index % 2 === parity).map((call) => JSON.stringify(call));
    const { stdout } = run(path.join(root, "build/native/quadrica"), ["--batch", ...options], lines.join("\n"));
    return stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  });
  const crashed = { ok: false, error: { kind: "crash", message: "The command stopped at or before this case." } };
  return calls.map((_, index) => halves[index % 2][index >> 1] ?? crashed);
}

function conditionsOf({ claims, refused = "0" }, report) {
  if (!report.ok) return [report.error.kind === "domain" ? refused : "0"];
  return [`!(${refused})`, ...claims.filter(Boolean)];
}

function gpLine({ inputs, given }, conditions, values, index) {
  const variables = {
    ...Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, gpInput(input)])),
    ...given,
  };
  const declarations = Object.entries(variables).map(([name, text]) => `my(${name} = ${text});`);
  const verdicts = conditions.map(
    (condition) =>
      `iferr(!!(${condition.replace(/\$(\w+)/g, (_, name) => gpValue(values?.[name]))}), fault, Str(fault))`,
  );
  return `${declarations.join(" ")} print(${index}, " ", [${verdicts.join(", ")}])`.replaceAll("\n", " ");
}

async function compare(calculator, cases) {
  const calls = cases.map(({ inputs }, index) => ({
    calculator,
    inputs: Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, typed(input, index)])),
  }));
  const reports = await reportsOf(calls);
  const conditions = cases.map((one, index) => conditionsOf(one, reports[index]));
  const script = cases.map((one, index) => gpLine(one, conditions[index], reports[index].values, index)).join("\n");
  const gp = run(
    "gp",
    ["-q", "-f", "-D", "parisizemax=1G", "-D", "debugmem=0", "-D", "realprecision=200", ...libraries],
    script + "\n",
  );
  const verdicts = new Map(gp.stdout.split("\n").map((line) => [parseInt(line), line.slice(line.indexOf(" ") + 1)]));

  const differences = [];
  cases.forEach((_, index) => {
    const verdict = verdicts.get(index) ?? `no verdict: ${gp.stderr.slice(0, 400)}`;
    if (/^\[1(, 1)*\]$/.test(verdict)) return;
    const outcome = JSON.stringify(reports[index].ok ? reports[index].values : reports[index].error);
    const parts = [JSON.stringify(calls[index]), outcome, conditions[index].join("  |  "), verdict];
    differences.push(parts.map((part) => part.slice(0, 1500)).join("\n"));
  });
  const answered = reports.filter((report) => report.ok).length;
  return { answered, refused: reports.length - answered, differences };
}

module.exports = { compare };
