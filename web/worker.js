// Runs in the worker, after the core's loader. The first message is the WebAssembly module; each later one names a
// function of the core and gives its arguments as JSON. The text of the course may come along as a last argument.

/** @typedef {import("./core/quadrica-core").Core & Record<string, Function>} Core */

/**
 * @param {WorkerMessage} message
 * @param {Transferable[]} transfer
 */
const send = (message, transfer = []) => self.postMessage(message, { transfer });

/** @param {unknown} error */
const fail = (error) => send({ kind: "failed", message: String(error) });

/** @param {Core} core */
function serve(core) {
  core.onProgress((activity, fraction) => send({ kind: "progress", activity, fraction }));
  self.onmessage = ({ data }) => {
    try {
      const result = core[data.method](...JSON.parse(data.arguments), ...(data.course ? [data.course] : []));
      send({ kind: "done", result, memory: core.memoryBytes() }, typeof result === "string" ? [] : [result.buffer]);
    } catch (error) {
      fail(error);
    }
  };
  send({ kind: "ready" });
}

/** @param {ArrayBuffer} wasmBinary */
const load = async (wasmBinary) => Reflect.get(self, "createQuadricaCore")({ wasmBinary });

self.onmessage = ({ data }) => load(data).then(serve, fail);
