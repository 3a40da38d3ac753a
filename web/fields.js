// Text fields are real text areas, so paste, dead keys, AltGr, input methods and phone keyboards are the browser's.

import { setAttribute, touchScreen } from "./dom.js";

/** src/ui/calculate/input_editor.hpp shows a summary in place of a longer text. */
const MAX_EDITABLE = 50_000;

/**
 * Fills the copy that lies under a text area, and marks a stretch given in code points.
 * @param {HTMLElement} copy
 * @param {string} text
 * @param {string | undefined} mark
 */
function writeCopy(copy, text, mark) {
  // The last space gives height to a final empty line, and something to mark at the very end.
  const padded = `${text} `;
  if (!mark) return copy.replaceChildren(padded);
  const characters = [...padded];
  const [position, length] = mark.split(" ").map(Number);
  const start = Math.min(position, characters.length - 1);
  const end = start + Math.max(length, 1);
  const marked = document.createElement("mark");
  marked.textContent = characters.slice(start, end).join("");
  copy.replaceChildren(characters.slice(0, start).join(""), marked, characters.slice(end).join(""));
}

/**
 * @param {Emit} emit
 * @returns {Twin}
 */
export function createField(emit) {
  const element = document.createElement("div");
  const copy = element.appendChild(document.createElement("div"));
  const area = element.appendChild(document.createElement("textarea"));
  copy.setAttribute("aria-hidden", "true");
  for (const name of ["autocapitalize", "autocomplete", "autocorrect"]) area.setAttribute(name, "off");
  area.spellcheck = false;
  const hasLines = () => element.dataset.shape === "lines" || element.dataset.shape === "large";

  area.oninput = () => emit("edit", area.value);
  area.onscroll = () => (copy.scrollTop = area.scrollTop);
  area.onfocus = () => {
    if (element.dataset.shape === "cell") area.select();
    emit("focus");
  };
  area.onblur = () => emit("blur");
  area.onbeforeinput = (event) => {
    if (hasLines() || !["insertLineBreak", "insertParagraph"].includes(event.inputType)) return;
    event.preventDefault();
    emit("submit");
    if (touchScreen.matches) area.blur();
  };
  area.onpaste = (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= MAX_EDITABLE) return;
    event.preventDefault();
    emit("file", area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd));
  };
  const observer = new ResizeObserver(() => copy.offsetHeight > 0 && emit("measure", String(copy.offsetHeight)));
  observer.observe(copy);

  let written = "";
  /** @param {Control} control */
  function update(control) {
    if (control.text !== undefined) area.value = control.text;
    setAttribute(element, "data-shape", control.shape);
    element.classList.toggle("invalid", Boolean(control.invalid));
    setAttribute(area, "aria-label", control.label);
    setAttribute(area, "aria-description", control.description || undefined);
    setAttribute(area, "aria-invalid", control.invalid);
    setAttribute(area, "placeholder", control.placeholder);
    setAttribute(area, "enterkeyhint", hasLines() ? "enter" : control.shape === "search" ? "search" : "done");
    const wanted = `${control.mark}:${area.value}`;
    if (wanted !== written) writeCopy(copy, area.value, control.mark);
    written = wanted;
  }
  return { element, update, dispose: () => observer.disconnect() };
}
