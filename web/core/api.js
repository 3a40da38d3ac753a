// The public functions of quadrica-core.js. The linker appends this file to Emscripten's loader, where `Module`
// holds what src/bindings exports.
/* global Module */

/**
 * Inputs are text; numbers and arrays are taken as their JSON, which the core reads too.
 * @param {Record<string, unknown>} inputs
 * @returns {string[]} names and texts in turn
 */
function namesAndTexts(inputs) {
  return Object.entries(inputs || {})
    .filter(([, text]) => text !== undefined && text !== null)
    .flatMap(([name, text]) => [name, typeof text === "object" ? JSON.stringify(text) : String(text)]);
}

/** @type {import("./quadrica-core").Core} */
const api = {
  calculators: () => JSON.parse(Module.catalogueJson()),
  run: (id, inputs, options) =>
    JSON.parse(
      new TextDecoder().decode(Module.reportJson(String(id), namesAndTexts(inputs), !options || options.steps !== false)),
    ),
  onProgress: (listener) => Module.setProgressListener(listener || null),
  packedCatalogue: () => Module.catalogueBytes(),
  packedReport: (id, inputs) => Module.reportBytes(String(id), namesAndTexts(inputs)),
};
Object.assign(Module, api);
