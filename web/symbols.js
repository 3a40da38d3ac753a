// On a touch screen, a row above the keyboard offers the symbols that phones hide on their third page.

import { byId, touchScreen } from "./dom.js";

const SYMBOLS = { "[": "opening bracket", "]": "closing bracket", ";": "semicolon", "^": "power", "/": "slash", "√": "square root", "-": "minus" };

/** @param {string} symbol */
function type(symbol) {
  const area = /** @type {HTMLTextAreaElement} */ (document.activeElement);
  // Unlike setRangeText, this can be undone.
  if (document.execCommand("insertText", false, symbol)) return;
  area.setRangeText(symbol, area.selectionStart, area.selectionEnd, "end");
  area.dispatchEvent(new Event("input", { bubbles: true }));
}

export function offerSymbols() {
  const row = byId("symbols");
  for (const [symbol, name] of Object.entries(SYMBOLS)) {
    const key = row.appendChild(document.createElement("button"));
    key.textContent = symbol === "-" ? "−" : symbol;
    key.setAttribute("aria-label", name);
    key.tabIndex = -1;
    key.onclick = () => type(symbol);
  }
  // The field keeps the focus, so the keyboard stays up.
  row.onmousedown = (event) => event.preventDefault();

  const place = () => {
    row.hidden = !touchScreen.matches || !document.activeElement?.matches(":not([data-shape=search]) > textarea");
    // Safari lays its keyboard over the window instead of shrinking it.
    row.style.top = visualViewport ? `${visualViewport.offsetTop + visualViewport.height}px` : "100%";
  };
  addEventListener("focusin", place);
  addEventListener("focusout", () => setTimeout(place));
  visualViewport?.addEventListener("resize", place);
  visualViewport?.addEventListener("scroll", place);
}
