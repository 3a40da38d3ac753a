// The public functions of quadrica-core.js. The linker appends this file to Emscripten's loader, where `Module`
// holds what src/bindings exports.
/* global HEAPU8, Module */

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
    JSON.parse(Module.reportJson(String(id), namesAndTexts(inputs), !options || options.steps !== false)),
  exercises: () => JSON.parse(Module.exercisesJson()),
  exercise: (id, seed, level) => JSON.parse(Module.exerciseJson(String(id), String(seed), Number(level))),
  mark: (id, seed, level, answers) =>
    JSON.parse(Module.markingJson(String(id), String(seed), Number(level), namesAndTexts(answers))),
  book: () => JSON.parse(Module.bookJson(Module.course)),
  packedStudyIndex: () => Module.studyIndexBytes(),
  packedTopic: (path, course) => Module.topicBytes(course, path),
  packedExercises: (list, chance) => Module.exercisesBytes(list, chance),
  packedBoard: (game, seed, start, moves) => Module.boardBytes(game, seed, start, moves),
  packedMarking: (id, seed, level, answers) =>
    Module.markingBytes(String(id), String(seed), Number(level), namesAndTexts(answers)),
  onProgress: (listener) => Module.setProgressListener(listener || null),
  memoryBytes: () => HEAPU8.length,
  packedCatalogue: () => Module.catalogueBytes(),
  packedReport: (id, inputs) => Module.reportBytes(String(id), namesAndTexts(inputs)),
};
Object.assign(Module, api);
