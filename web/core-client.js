// Runs requests in the core's worker, one at a time, and replaces the worker when it is stuck, broken or bloated.
/* global WORKER_SOURCE */

import { LaterAsset } from "./assets.js";

/** A cancelled request may run this long, since that is quicker than starting another worker. */
const GRACE_MILLISECONDS = 400;
/** WebAssembly never gives memory back. */
const MAX_IDLE_MEMORY = 512 * 2 ** 20;

/**
 * @typedef {object} Job
 * @property {number} id
 * @property {string} method
 * @property {string} arguments a JSON array
 * @property {(result: Uint8Array | string, failure: string) => void} done
 * @property {(activity: string, fraction: number) => void} [progress]
 * @property {LaterAsset[]} [needs] what must have arrived before it can run
 */

/** Of the core's functions, only these may get by with its first part. */
const FIRST_METHODS = ["packedCatalogue", "packedStudyIndex", "packedReport"];

/** @param {string} message what the worker threw */
function inWords(message) {
  return /memory|OOM|allocat/i.test(message) && !/out of bounds/.test(message)
    ? "The calculation ran out of memory. Your input is unchanged; try a smaller one."
    : `The calculation stopped unexpectedly (${message}). Your input is unchanged.`;
}

export class CoreClient {
  /**
   * @param {ArrayBuffer} core the text of the core's loader
   * @param {ArrayBuffer} module the first part of its WebAssembly. Not a Blob: WebKit's workers cannot read one on a page
   *   opened as a file.
   */
  constructor(core, module) {
    this.module = module;
    this.rest = new LaterAsset("core-rest.wasm.gz", "This part of Quadrica");
    this.course = new LaterAsset("course.txt.gz", "The text of the course");
    // A worker from a Blob also starts when the page was opened as a file, and a restart needs no network.
    this.address = URL.createObjectURL(new Blob([core, "\n;", WORKER_SOURCE], { type: "text/javascript" }));
    /** @type {Job[]} */
    this.waiting = [];
    /** @type {Job | null} */
    this.running = null;
    /** @type {Worker | null} */
    this.worker = null;
    /** Whether the worker has loaded and is not at work, not even on a cancelled request. */
    this.free = false;
    this.loaded = false;
    this.hasRest = false;
    this.startedAt = 0;
    this.restartTimer = 0;
  }

  get busy() {
    return this.running !== null || this.waiting.length > 0;
  }

  /** @param {Job} job */
  request(job) {
    job.needs = FIRST_METHODS.includes(job.method) ? [] : [this.rest];
    if (job.method === "packedTopic") job.needs.push(this.course);
    this.waiting.push(job);
    for (const asset of job.needs) this.fetch(asset);
    this.next();
  }

  /**
   * Other requests go ahead meanwhile. After a failure, the next request that needs the asset tries again.
   * @param {LaterAsset} asset
   */
  async fetch(asset) {
    if (await asset.fetch()) return this.next();
    const failed = this.waiting.filter((job) => job.needs?.includes(asset));
    this.waiting = this.waiting.filter((job) => !failed.includes(job));
    for (const job of failed) job.done("", `${asset.title} could not be loaded. Check the connection, and try again.`);
  }

  /** @param {number} id */
  cancel(id) {
    this.waiting = this.waiting.filter((job) => job.id !== id);
    if (this.running?.id !== id) return;
    this.running = null;
    const grace = this.startedAt + GRACE_MILLISECONDS - performance.now();
    this.restartTimer = window.setTimeout(() => this.restart(), grace);
  }

  next() {
    if (!this.worker && this.waiting.length > 0) this.restart();
    if (!this.free) return;
    if (this.rest.bytes && !this.hasRest) {
      this.free = this.loaded = false;
      this.hasRest = true;
      return this.worker?.postMessage({ rest: this.rest.bytes });
    }
    const job = this.waiting.find((other) => other.needs?.every((asset) => asset.bytes));
    if (!job) return;
    this.waiting = this.waiting.filter((other) => other !== job);
    this.free = false;
    this.running = job;
    this.startedAt = performance.now();
    const course = job.needs?.includes(this.course) && new TextDecoder().decode(this.course.bytes);
    this.worker?.postMessage({ method: job.method, arguments: job.arguments, course });
  }

  stop() {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = null;
    this.free = this.loaded = this.hasRest = false;
  }

  restart() {
    this.stop();
    this.worker = new Worker(this.address);
    this.worker.postMessage(this.module);
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = ({ message }) => this.receive({ kind: "failed", message: message || "the worker failed" });
  }

  /**
   * Lets a job that has reached past the first part of the core wait for the rest.
   * @param {Job} job
   */
  postpone(job) {
    job.needs = [this.rest];
    this.waiting.unshift(job);
    job.progress?.("Loading this chapter", -1);
    this.fetch(this.rest);
  }

  /** @param {WorkerMessage} message */
  receive(message) {
    if (message.kind === "progress") return this.running?.progress?.(message.activity, message.fraction);
    clearTimeout(this.restartTimer);
    // If the worker does not even load, the request that waits for it fails, or it would be started again for ever.
    const job = message.kind === "failed" && !this.loaded ? this.waiting.shift() : this.running;
    this.running = null;
    this.free = this.loaded = true;
    if (message.kind === "failed" || message.kind === "incomplete") this.stop();
    if (message.kind === "incomplete" && job) this.postpone(job);
    if (message.kind === "done" && message.memory > MAX_IDLE_MEMORY) this.restart();
    this.next();
    if (message.kind === "done") job?.done(message.result, "");
    if (message.kind === "failed") job?.done("", inWords(message.message));
  }
}
