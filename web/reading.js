// The reading view's form. The interface writes its HTML, and hears of each edit and button by the control's name.

import { byId } from "./dom.js";
import { chooseFile } from "./files.js";
import { randomInteger } from "./host.js";

/** Lets the keyboard reach the formulas that scroll sideways. */
function markWideFormulas() {
  const displays = [...byId("reading-report").querySelectorAll(".display")];
  for (const display of displays.filter((element) => element.scrollWidth > element.clientWidth)) {
    display.setAttribute("tabindex", "0");
  }
}

/**
 * Puts a picture into each figure, for print.
 * @param {Uint8Array[]} files
 */
export function showPictures(files) {
  byId("reading-report")
    .querySelectorAll("figure")
    .forEach((figure, i) => {
      if (!files[i]?.length) return;
      // Printing does not wait for a Blob to load.
      const characters = Array.from(files[i], (byte) => String.fromCharCode(byte));
      const src = `data:image/png;base64,${btoa(characters.join(""))}`;
      figure.firstElementChild?.replaceWith(Object.assign(new Image(), { src, alt: figure.firstElementChild.textContent }));
    });
}

/** @param {(name: string, text: string) => void} act */
export function followReadingView(act) {
  const view = byId("reading");
  /**
   * @param {Element | null} element
   * @param {string} text
   */
  const fill = (element, text) => {
    const area = /** @type {HTMLTextAreaElement} */ (element);
    area.value = text;
    act(area.name, text);
  };
  view.addEventListener("input", (event) => {
    const { name, value } = /** @type {HTMLTextAreaElement} */ (event.target);
    act(name, value);
  });
  view.addEventListener("filetext", (event) => {
    const { fileFor = "" } = /** @type {HTMLElement} */ (event.target).dataset;
    fill(byId(fileFor), /** @type {CustomEvent} */ (event).detail);
  });
  view.addEventListener("click", (event) => {
    const button = /** @type {Element} */ (event.target).closest("button");
    if (!button) return;
    const { fileFor, randomFor, choosesFile } = button.dataset;
    if (choosesFile) chooseFile((text) => act(button.name, text));
    else if (fileFor) chooseFile((text) => fill(byId(fileFor), text));
    else if (randomFor) fill(byId(randomFor), randomInteger(Number(button.value)));
    else act(button.name, "");
  });
  new MutationObserver(markWideFormulas).observe(byId("reading-report"), { childList: true });
  new ResizeObserver(markWideFormulas).observe(view);
}
