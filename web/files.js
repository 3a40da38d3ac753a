// Reads the files that users bring, and saves those that the page makes.

import { notify } from "./dom.js";

/** A file is read up to here, which is past the limit that the decoder refuses. */
const MAX_BYTES = 2 ** 27;

/** @type {Interface["decodeFile"]} */
let decode;

/** @param {File} file */
async function textOf(file) {
  const { text = "", failure } = decode(new Uint8Array(await file.slice(0, MAX_BYTES).arrayBuffer()));
  if (failure || text.trim() === "") throw new Error(failure || "It is empty.");
  // A text area would do the same, and shift the places of errors.
  return text.replace(/\r\n?/g, "\n");
}

/**
 * Passes on the file's text, or tells the user why there is none.
 * @param {File | undefined} file
 * @param {(text: string) => void} take
 */
export function readFile(file, take) {
  if (file) textOf(file).then(take, (error) => notify(`${file.name} cannot be read. ${error.message}`));
}

/** @param {(text: string) => void} take */
export function chooseFile(take) {
  const input = document.createElement("input");
  input.type = "file";
  input.onchange = () => readFile(input.files?.[0], take);
  input.click();
}

/**
 * Lets a file be dropped anywhere: it goes to the input under the pointer that takes files, or else to the first.
 * @param {Interface} ui
 */
export function acceptFiles(ui) {
  decode = ui.decodeFile;
  /** @param {DragEvent} event */
  const receiver = (event) =>
    /** @type {Element} */ (event.target).closest("[data-files]") ??
    [...document.querySelectorAll("[data-files]")].find((element) => element.getClientRects().length > 0);
  const unmark = () => document.querySelector(".receiving")?.classList.remove("receiving");
  addEventListener("dragleave", unmark);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    unmark();
    receiver(event)?.classList.add("receiving");
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    unmark();
    const element = receiver(event);
    if (!element) return notify("No input on this page takes a file.");
    readFile(file, (text) => element.dispatchEvent(new CustomEvent("filetext", { detail: text, bubbles: true })));
  });
}

/**
 * @param {string} name
 * @param {string} type
 * @param {Uint8Array} bytes
 */
export function saveFile(name, type, bytes) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
