// Loads the two modules: from beside this script, or from within it if it is the single file.
/* global ASSET_BYTES */

import { byId } from "./dom.js";

const SCRIPT_ADDRESS = /** @type {HTMLScriptElement} */ (document.currentScript).src;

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
 * @returns {Promise<Blob>}
 */
async function fetchAsset(name) {
  const embedded = document.getElementById(name);
  if (embedded) {
    const text = embedded.textContent ?? "";
    embedded.remove();
    return new Blob([fromBase64(text)]);
  }
  const response = await fetch(new URL(name, SCRIPT_ADDRESS));
  if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
  const chunks = [];
  for (const reader = response.body.getReader(); ; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    chunks.push(value);
    received += value.length;
    byId("loading-progress").setAttribute("value", String(received / ASSET_BYTES));
  }
}

/**
 * The modules lie gzipped, since most static hosts would send them as they are. Some hosts have the browser unpack them.
 * @param {string} name
 */
export async function loadAsset(name) {
  const asset = await fetchAsset(name);
  const [first, second] = new Uint8Array(await asset.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return asset;
  return new Response(asset.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
}
