// On a touch screen, a row above the keyboard offers the symbols that phones hide on their third page.

import { byId, touchScreen } from "./dom.js";

const SYMBOLS = {
  "[": "opening bracket",
  "]": "closing bracket",
  ";": "semicolon",
  "^": "power",
  "/": "slash",
  "√": "square root",
  "-": "minus",
};

const focusedArea = () => /** @type {HTMLTextAreaElement} */ (document.activeElement);

/** @param {string} symbol */
function type(symbol) {
  const area = focusedArea();
  // Unlike setRangeText, this can be undone.
  if (document.execCommand("insertText", false, symbol)) return;
  area.setRangeText(symbol, area.selectionStart, area.selectionEnd, "end");
  area.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Changes between the numeric keypad and the whole keyboard, for all entries of the grids on the page. */
function switchKeyboard() {
  const area = focusedArea();
  const mode = area.inputMode === "text" ? "decimal" : "text";
  for (const cell of document.querySelectorAll("[data-shape=cell] > textarea")) cell.setAttribute("inputmode", mode);
  // Safari changes its keyboard only with the focus, and the focus selects an entry's text.
  const { selectionStart, selectionEnd } = area;
  area.blur();
  area.focus();
  area.setSelectionRange(selectionStart, selectionEnd);
}

export function offerSymbols() {
  const row = byId("symbols");
  /** @type {(label: string, name: string, press: () => void, only?: "text" | "numbers") => void} */
  const addKey = (label, name, press, only) => {
    const key = Object.assign(document.createElement("button"), { textContent: label, tabIndex: -1, onclick: press });
    key.setAttribute("aria-label", name);
    if (only) key.dataset.for = only;
    row.append(key);
  };
  for (const [symbol, name] of Object.entries(SYMBOLS)) {
    addKey(symbol === "-" ? "−" : symbol, name, () => type(symbol), "[];".includes(symbol) ? "text" : undefined);
  }
  // A numeric keypad has no letters, and on an iPhone no Enter.
  addKey("abc", "letters or digits", switchKeyboard, "numbers");
  addKey(
    "Next",
    "next entry",
    () => focusedArea().dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" })),
    "numbers",
  );
  // The field keeps the focus, so the keyboard stays up.
  row.onmousedown = (event) => event.preventDefault();

  const place = () => {
    row.hidden = !touchScreen.matches || !document.activeElement?.matches(":not([data-shape=search]) > textarea");
    row.classList.toggle("numeric", Boolean(document.activeElement?.matches("[data-shape=cell] > textarea")));
    // Safari lays its keyboard over the window instead of shrinking it.
    row.style.top = visualViewport ? `${visualViewport.offsetTop + visualViewport.height}px` : "100%";
  };
  addEventListener("focusin", place);
  addEventListener("focusout", () => setTimeout(place));
  visualViewport?.addEventListener("resize", place);
  visualViewport?.addEventListener("scroll", place);
}
