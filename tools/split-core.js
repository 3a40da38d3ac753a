// Cuts the page's copy of the core in two: what the first chapters run, and the rest, which the page fetches later.
// The build runs it: node split-core.js BINARYEN_BIN_FOLDER BUILD_FOLDER

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

/** @typedef {import("../web/core/quadrica-core").Core} Core */

const FIRST_CHAPTERS = ["Matrices", "Quadratic forms", "Quadrics"];
const FIRST_CALCULATORS = ["explore", "eigen"];
/** Inputs up to this length are also tried half typed, which reaches the refusals. */
const LONGEST_TYPED = 60;
/** The examples are all in one notation and have pleasant answers. What students type first is more varied. */
const TYPED = [
  "eigenvalues of [[2,1],[1,2]]",
  "[[4,1,0],[1,3,2],[0,2,5]]",
  "[[1,2,0],[3,1,2],[0,-2,5]]",
  "inverse [1 2; 3 5]",
  "1 2\n3 4",
  "det([1,2;3,4])",
  "A = {{1.5, 2}, {2, -1/3}}",
  "Is [2,1;1,2] positive definite?",
  "x² + 2axy + 4y²",
  "x1^2 + 2x1x2 - x3^2",
  "x + y = 3, x - y = 1",
  "x^2 - 5x + 6 = 0",
  "sqrt(8) + 1/2",
  "2 + 2",
  "2x^2 + 3y^2 + z^2 - xy",
];
const FEATURES = [
  "exception-handling",
  "simd",
  "sign-ext",
  "nontrapping-float-to-int",
  "mutable-globals",
  "bulk-memory",
];
const PAGE_BYTES = 65536;

const [tools, build] = process.argv.slice(2);
const inBuild = (/** @type {string} */ name) => path.resolve(build, name);

/**
 * @param {string} tool one of Binaryen's
 * @param {string[]} options
 */
function run(tool, ...options) {
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  execFileSync(path.join(tools, tool), [...features, ...options], { cwd: build, stdio: "inherit" });
}

/**
 * Does what a visit to the first chapters begins with: it runs their examples, and types into their fields.
 * @param {Core} core
 */
function visit(core) {
  /** @type {(id: string, inputs: Record<string, string>, name: string) => void} */
  const type = (id, inputs, name) => {
    const text = inputs[name] ?? "";
    for (let end = text.length > LONGEST_TYPED ? text.length : 1; end <= text.length; ++end) {
      core.packedReport(id, { ...inputs, [name]: text.slice(0, end) });
    }
  };
  core.onProgress(() => {});
  core.packedCatalogue();
  core.packedStudyIndex();
  for (const text of TYPED) type("explore", { text }, "text");
  for (const { id, chapter, inputs, presets } of core.calculators()) {
    if (!FIRST_CHAPTERS.includes(chapter) && !FIRST_CALCULATORS.includes(id)) continue;
    for (const preset of presets) type(id, preset.inputs, inputs[0].name);
  }
}

/** Returns Binaryen's record of the functions that the visit has called. */
async function profile() {
  run("wasm-split", "quadrica-core.wasm", "--instrument", "-o", "counting.wasm");
  const module = new WebAssembly.Module(fs.readFileSync(inBuild("counting.wasm")));
  /** @type {WebAssembly.Exports} */
  let exported = {};
  const core = await require(inBuild("quadrica-core.js"))({
    instantiateWasm(/** @type {WebAssembly.Imports} */ imports, /** @type {Function} */ receive) {
      WebAssembly.instantiate(module, imports).then((instance) => {
        exported = instance.exports;
        receive(instance, module);
      });
      return {};
    },
  });
  visit(core);
  const write = /** @type {(address: number, room: number) => number} */ (exported.__write_profile);
  const memory = /** @type {WebAssembly.Memory} */ (
    Object.values(exported).find((item) => item instanceof WebAssembly.Memory)
  );
  const size = write(0, 0);
  const address = memory.grow(Math.ceil(size / PAGE_BYTES)) * PAGE_BYTES;
  write(address, size);
  return new Uint8Array(memory.buffer, address, size);
}

profile().then((record) => {
  fs.writeFileSync(inBuild("core.profile"), record);
  run("wasm-split", "quadrica-core.wasm", "--profile=core.profile", "-o1", "core-first.wasm", "-o2", "core-rest.wasm");
  // The functions that are called most get the shortest numbers.
  run("wasm-opt", "core-rest.wasm", "--reorder-functions", "-o", "core-rest.wasm");
});
