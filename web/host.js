// What the interface asks of the browser. src/ui/host.hpp gives each function's contract.

import { fullAddress } from "./address.js";
import { byId, notify, rewrite } from "./dom.js";
import { saveFile } from "./files.js";
import { askToPersist } from "./offline.js";

/** By Host::Slot. */
const SLOTS = ["answer", "reading-nav", "reading-inputs", "reading-report"];
const STORAGE_PREFIX = "quadrica.";
/** What is stored under these keys is not the user's work, and no reason to ask for lasting storage. */
const DISPENSABLE = ["view", "recent"];

/** @param {number} bits */
export function randomInteger(bits) {
  const bytes = crypto.getRandomValues(new Uint8Array(Math.ceil(bits / 8)));
  const number = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return String(BigInt.asUintN(bits, number) | (1n << BigInt(bits - 1)));
}

/** @param {string} text */
async function writeClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served without TLS has only the older way.
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", supply);
  const copied = document.execCommand("copy");
  removeEventListener("copy", supply);
  if (!copied) throw new Error("copying was refused");
}

/**
 * Draws a character that the page's fonts lack in one of the system's.
 * @param {number} codePoint
 * @param {number} pixels
 */
function drawCharacter(codePoint, pixels) {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = Math.ceil(2 * pixels);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
  context.font = `${pixels}px system-ui, sans-serif`;
  const character = String.fromCodePoint(codePoint);
  const advance = context.measureText(character).width;
  const [left, top] = [-Math.ceil(0.2 * pixels), -Math.ceil(1.1 * pixels)];
  const [width, height] = [Math.min(canvas.width, Math.ceil(advance) - 2 * left), Math.ceil(1.5 * pixels)];
  context.fillText(character, -left, -top);
  const { data } = context.getImageData(0, 0, width, height);
  return { left, top, width, height, advance, coverage: new Uint8Array(width * height).map((_, i) => data[4 * i + 3]) };
}

/**
 * @param {Interface} ui
 * @param {import("./screen.js").Screen} screen
 * @param {import("./core-client.js").CoreClient} core
 * @param {import("./address.js").AddressBar} addressBar
 * @param {(reading: boolean) => void} showReadingView
 */
export function createHost(ui, screen, core, addressBar, showReadingView) {
  let wakeTimer = 0;
  let wakeAt = Infinity;
  return {
    now: () => performance.now() / 1000,
    wakeAfter(/** @type {number} */ seconds) {
      const moment = performance.now() + 1000 * seconds;
      if (moment >= wakeAt) return;
      clearTimeout(wakeTimer);
      wakeAt = moment;
      wakeTimer = window.setTimeout(() => screen.run(() => (wakeAt = Infinity)), Math.ceil(1000 * seconds));
    },

    startRequest(/** @type {number} */ id, /** @type {string} */ method, /** @type {string} */ json) {
      core.request({
        id,
        method,
        arguments: json,
        done: (result, failure) => screen.run(() => ui.finishRequest(id, result, failure)),
        // A slow calculation asks for its own frames. More of them would take the processor from the worker.
        progress: (activity, fraction) => screen.guarded(() => ui.advanceRequest(id, activity, fraction)),
      });
    },
    cancelRequest: (/** @type {number} */ id) => core.cancel(id),

    setAddress: (/** @type {string} */ address) => addressBar.replace(address),
    // Both of these call the interface, so they wait until it has returned.
    navigate: (/** @type {string} */ address) => queueMicrotask(() => addressBar.navigate(address)),
    print: () => setTimeout(() => print()),
    fullAddress,
    setTitle: (/** @type {string} */ title) => (document.title = title),

    setHtml: (/** @type {number} */ slot, /** @type {string} */ html) => rewrite(byId(SLOTS[slot]), html),
    showReadingView,
    notify,
    copy(/** @type {string} */ text, /** @type {string} */ what) {
      writeClipboard(text).then(
        () => notify(`${what} is copied.`),
        () => notify("The browser does not allow copying here. In the reading view, text can be selected."),
      );
    },
    saveFile,

    load(/** @type {string} */ key) {
      try {
        return localStorage.getItem(STORAGE_PREFIX + key) ?? "";
      } catch {
        return "";
      }
    },
    store(/** @type {string} */ key, /** @type {string} */ text) {
      try {
        localStorage.setItem(STORAGE_PREFIX + key, text);
        if (!DISPENSABLE.includes(key)) askToPersist();
        return true;
      } catch {
        return false;
      }
    },

    storedKeys(/** @type {string} */ prefix) {
      try {
        const keys = Object.keys(localStorage).filter((key) => key.startsWith(STORAGE_PREFIX + prefix));
        return keys.map((key) => key.slice(STORAGE_PREFIX.length)).join("\n");
      } catch {
        return "";
      }
    },
    date: Date.now,
    randomInteger,
    drawCharacter,
  };
}
