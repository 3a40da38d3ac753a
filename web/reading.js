// The reading view's form. The interface writes its HTML, and hears of each edit and button by the control's name.

import { byId, currentView } from "./dom.js";
import { chooseFile } from "./files.js";
import { randomInteger } from "./host.js";

const PAUSE_MILLISECONDS = 200;

/** Lets the keyboard reach the formulas that scroll sideways. */
function markWideFormulas() {
  const displays = [...byId("reading-report").querySelectorAll(".display")];
  for (const display of displays.filter((element) => element.scrollWidth > element.clientWidth)) {
    display.setAttribute("tabindex", "0");
  }
}

/**
 * Puts a picture into each figure, in place of its caption.
 * @param {string[]} sources
 */
function showPictures(sources) {
  byId("reading-report")
    .querySelectorAll("figure")
    .forEach(({ firstElementChild: first }, i) => {
      if (!sources[i] || !first) return;
      const alt = first instanceof HTMLImageElement ? first.alt : first.textContent;
      first.replaceWith(Object.assign(new Image(), { src: sources[i], alt }));
    });
}

/**
 * Printing does not wait for a Blob to load.
 * @param {Uint8Array} file
 */
function dataAddress(file) {
  return file.length
    ? `data:image/png;base64,${btoa(Array.from(file, (byte) => String.fromCharCode(byte)).join(""))}`
    : "";
}

/**
 * Keeps the figures drawn. A picture is slow to make, so the last ones stay until typing pauses.
 * @param {(forPrint: boolean) => Uint8Array[]} draw
 */
export function illustrateReadingView(draw) {
  const report = byId("reading-report");
  /** @type {string[]} */
  let sources = [];
  let [timer, title] = [0, document.title];
  const redraw = () => {
    if (currentView() !== "reading") return;
    sources = report.querySelector("figure") ? draw(false).map(dataAddress) : [];
    showPictures(sources);
  };
  const follow = () => {
    if (currentView() !== "reading") return;
    if (title === document.title) showPictures(sources);
    title = document.title;
    clearTimeout(timer);
    timer = window.setTimeout(redraw, PAUSE_MILLISECONDS);
  };
  new MutationObserver(follow).observe(report, { childList: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", follow);
  addEventListener("beforeprint", () => showPictures(draw(true).map(dataAddress)));
  follow();
}

/** @param {(name: string, text: string) => void} act */
export function followReadingView(act) {
  const view = byId("reading");
  /**
   * @param {string} name
   * @param {string} text
   */
  const fill = (name, text) => {
    for (const control of document.getElementsByName(name)) {
      if (control instanceof HTMLInputElement) control.checked = control.value === text;
      else Object.assign(control, { value: text });
    }
    act(name, text);
  };
  view.addEventListener("input", (event) => {
    const { name, value } = /** @type {HTMLTextAreaElement} */ (event.target);
    act(name, value);
  });
  view.addEventListener("keydown", (event) => {
    const submits = /** @type {Element} */ (event.target).matches(".submits textarea");
    if (!submits || event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    act("submit", "");
  });
  view.addEventListener("filetext", (event) => {
    const { fileFor = "" } = /** @type {HTMLElement} */ (event.target).dataset;
    fill(fileFor, /** @type {CustomEvent} */ (event).detail);
  });
  view.addEventListener("click", (event) => {
    const button = /** @type {Element} */ (event.target).closest("button");
    if (!button) return;
    const { fileFor, randomFor, textFor, choosesFile } = button.dataset;
    if (choosesFile) chooseFile((text) => act(button.name, text));
    else if (fileFor) chooseFile((text) => fill(fileFor, text));
    else if (randomFor) fill(randomFor, randomInteger(Number(button.value)));
    else if (textFor) fill(textFor, button.value);
    else act(button.name, "");
  });
  new MutationObserver(markWideFormulas).observe(byId("reading-report"), { childList: true });
  new ResizeObserver(markWideFormulas).observe(view);
}
