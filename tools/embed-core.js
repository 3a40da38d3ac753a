// Writes the public core as one script: the linker's loader, with the WebAssembly module and the course inside.
// The build runs it: node embed-core.js BUILD_FOLDER TARGET_FILE

const fs = require("node:fs");
const path = require("node:path");

/**
 * Gives a loader what it would otherwise have to fetch. Its text goes into the script, so it uses nothing around it.
 * @param {(options: object) => Promise<unknown>} load
 * @param {string} base64 the module
 * @param {string} course
 */
function withEmbedded(load, base64, course) {
  return (options = {}) => {
    const characters = atob(base64);
    const wasmBinary = new Uint8Array(characters.length);
    for (let i = 0; i < wasmBinary.length; ++i) wasmBinary[i] = characters.charCodeAt(i);
    return load({ wasmBinary, course, ...options });
  };
}

const [build, target] = process.argv.slice(2);
/** @type {(name: string, encoding: BufferEncoding) => string} */
const read = (name, encoding) => fs.readFileSync(path.join(build, name), encoding);
const embedded = [read("quadrica-core.wasm", "base64"), read("course.txt", "utf8")].map((text) => JSON.stringify(text));
fs.writeFileSync(
  target,
  `${read("quadrica-core.js", "utf8")}
createQuadricaCore = (${withEmbedded})(createQuadricaCore, ${embedded.join(", ")});
if (typeof exports === "object" && typeof module === "object") module.exports = createQuadricaCore;
`,
);
