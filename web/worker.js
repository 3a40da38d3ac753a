// Runs in the worker, after the core's loader. The first message is the first part of the WebAssembly module, and a later
// one may be the rest. Any other names a function of the core and gives its arguments as JSON. The text of the course
// may come along as a last argument.

/** @typedef {import("./core/quadrica-core").Core & Record<string, Function>} Core */

/**
 * @param {WorkerMessage} message
 * @param {Transferable[]} transfer
 */
const send = (message, transfer = []) => self.postMessage(message, { transfer });

/** The first part, once it runs. @type {WebAssembly.Instance} */
let first;
let hasRest = false;
/** Whether a function of the rest was called before that came. The core is left in the middle of its work. */
let isIncomplete = false;

/** @param {unknown} error */
const fail = (error) => send(isIncomplete ? { kind: "incomplete" } : { kind: "failed", message: String(error) });

/**
 * Stands in for the function of the rest that belongs in this place of the table. Embind keeps what it finds there at
 * the start, so a stand-in may be called even after the rest has come, and then passes the call on.
 * @param {number} place
 * @param {unknown[]} values
 */
function standIn(place, ...values) {
  if (hasRest) {
    const table = Object.values(first.exports).find((item) => item instanceof WebAssembly.Table);
    return /** @type {WebAssembly.Table} */ (table).get(place)(...values);
  }
  isIncomplete = true;
  throw new Error("the rest of the core is missing");
}

/** @param {Core} core */
function serve(core) {
  core.onProgress((activity, fraction) => send({ kind: "progress", activity, fraction }));
  self.onmessage = async ({ data }) => {
    try {
      if (data.rest) {
        // This puts its functions in the places of their stand-ins.
        await WebAssembly.instantiate(data.rest, { primary: first.exports });
        hasRest = true;
        return send({ kind: "ready" });
      }
      const result = core[data.method](...JSON.parse(data.arguments), ...(data.course ? [data.course] : []));
      send({ kind: "done", result, memory: core.memoryBytes() }, typeof result === "string" ? [] : [result.buffer]);
    } catch (error) {
      fail(error);
    }
  };
  send({ kind: "ready" });
}

/** @param {ArrayBuffer} bytes */
async function load(bytes) {
  const module = await WebAssembly.compile(bytes);
  const standIns = new Proxy({}, { get: (_, place) => standIn.bind(null, Number(place)) });
  const core = await Reflect.get(
    self,
    "createQuadricaCore",
  )({
    /** @type {(imports: WebAssembly.Imports, receive: Function) => object} */
    instantiateWasm(imports, receive) {
      // Versions of Binaryen differ in what they call the module of the stand-ins.
      const all = new Proxy(imports, { get: (known, name) => Reflect.get(known, name) ?? standIns });
      WebAssembly.instantiate(module, all)
        .then((instance) => receive((first = instance), module))
        .catch(fail);
      return {};
    },
  });
  serve(core);
}

self.onmessage = ({ data }) => load(data).catch(fail);
