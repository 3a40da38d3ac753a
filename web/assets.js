// Loads the modules and the course: from beside this script, or from within it if it is the single file.
/* global ASSET_BYTES */

import { byId } from "./dom.js";

const SCRIPT_ADDRESS = /** @type {HTMLScriptElement} */ (document.currentScript).src;
/** The first byte of a gzip file, and of no script or WebAssembly module. */
const GZIP_MARK = 0x1f;
/** The “<” that begins the page which some hosts send for a file that they lack. */
const PAGE_MARK = 0x3c;

let received = 0;

/** @param {string} text */
function fromBase64(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/**
 * @param {string} name
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function openAsset(name) {
  const embedded = document.getElementById(name);
  embedded?.remove();
  const response = embedded
    ? new Response(fromBase64(embedded.textContent ?? ""))
    : await fetch(new URL(name, SCRIPT_ADDRESS));
  if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
  return response.body;
}

/**
 * The modules lie gzipped, since most static hosts would send them as they are. They are unpacked as they arrive,
 * unless the host has had the browser do that.
 * @param {string} name
 */
export async function loadAsset(name) {
  const reader = (await openAsset(name)).getReader();
  let { value: chunk } = await reader.read();
  if (chunk?.[0] === PAGE_MARK) throw new Error(`${name}: the host sent a page instead`);
  const isGzipped = chunk?.[0] === GZIP_MARK;
  const bytes = new ReadableStream({
    async pull(controller) {
      if (!chunk) return controller.close();
      controller.enqueue(chunk);
      received += chunk.length;
      byId("loading-progress").setAttribute("value", String(received / ASSET_BYTES));
      chunk = (await reader.read()).value;
    },
  });
  return new Response(isGzipped ? bytes.pipeThrough(new DecompressionStream("gzip")) : bytes).arrayBuffer();
}

/** An asset that the page starts without. */
export class LaterAsset {
  /**
   * @param {string} name
   * @param {string} title what a message calls it
   */
  constructor(name, title) {
    this.name = name;
    this.title = title;
    /** @type {ArrayBuffer | undefined} */
    this.bytes = undefined;
    /** @type {Promise<boolean> | null} */
    this.arrival = null;
  }

  /** Says whether it has arrived. It is loaded once, however many ask, and again only after a failure. */
  fetch() {
    this.arrival ??= loadAsset(this.name).then(
      (bytes) => {
        this.bytes = bytes;
        return true;
      },
      () => {
        this.arrival = null;
        return false;
      },
    );
    return this.arrival;
  }
}
