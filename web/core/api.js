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
  exercises: () => JSON.parse(Module.exercisesJson()),
  exercise: (id, seed, level) => JSON.parse(Module.exerciseJson(String(id), String(seed), Number(level))),
  mark: (id, seed, level, answers) =>
    JSON.parse(Module.markingJson(String(id), String(seed), Number(level), namesAndTexts(answers))),
  packedStudyIndex: () => Module.studyIndexBytes(),
  packedTopic: (id) => Module.topicBytes(id),
  packedWorksheet: (ids, seed, level) => Module.worksheetBytes(ids, seed, Number(level)),
  packedBoard: (game, seed, start, moves) => Module.boardBytes(game, seed, start, moves),
  packedExercise: (id, seed, level) => Module.exerciseBytes(String(id), String(seed), Number(level)),
  packedMarking: (id, seed, level, answers) =>
    Module.markingBytes(String(id), String(seed), Number(level), namesAndTexts(answers)),
  onProgress: (listener) => Module.setProgressListener(listener || null),
  packedCatalogue: () => Module.catalogueBytes(),
  packedReport: (id, inputs) => Module.reportBytes(String(id), namesAndTexts(inputs)),
};
Object.assign(Module, api);
