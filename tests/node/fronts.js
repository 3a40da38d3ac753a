const { spawnSync } = require("node:child_process");
const path = require("node:path");

const root = path.join(__dirname, "..", "..");

/** Runs the native command and returns its status, stdout and stderr. */
function command(words, input = "") {
  return spawnSync(path.join(root, "build/native/quadrica"), words, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** The native command's reports for a list of {calculator, inputs}. */
function batch(calls, words = []) {
  const lines = calls.map(({ calculator, inputs }) => JSON.stringify({ calculator, inputs }));
  const { stdout } = command(["--batch", ...words], lines.join("\n"));
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const loadCore = () => require(path.join(root, "dist/quadrica-core.js"))();

module.exports = { root, command, batch, loadCore };
