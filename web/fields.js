// Text fields are real text areas, so paste, dead keys, AltGr, input methods and phone keyboards are the browser's.

import { setAttribute, touchScreen } from "./dom.js";

/** src/ui/sheet/input_editor.hpp shows a summary in place of a longer text. */
const MAX_EDITABLE = 50_000;
/** What a phone writes on its Enter key, by the field's shape. @type {Record<string, string>} */
const ENTER_KEYS = { search: "search", cell: "next" };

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
 * Whether a key would move the caret out of a field, or delete beyond its ends.
 * @param {KeyboardEvent} event
 * @param {HTMLTextAreaElement} area
 */
function leadsOut({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }, area) {
  if (shiftKey || ctrlKey || metaKey || altKey || isComposing || area.selectionStart !== area.selectionEnd)
    return false;
  const wraps = area.scrollHeight > 2.5 * parseFloat(getComputedStyle(area).lineHeight);
  if (!wraps && (key === "ArrowUp" || key === "ArrowDown")) return true;
  if (["Backspace", "ArrowLeft", "ArrowUp"].includes(key)) return area.selectionStart === 0;
  return ["Delete", "ArrowRight", "ArrowDown"].includes(key) && area.selectionStart === area.value.length;
}

/**
 * Whether a key passes from one entry of a grid to another. Left and right do so at the ends of the text, and while
 * all of it is selected, as it is on arrival.
 * @param {KeyboardEvent} event
 * @param {HTMLTextAreaElement} area
 */
function leavesCell({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }, { selectionStart, selectionEnd, value }) {
  if (shiftKey || ctrlKey || metaKey || altKey || isComposing) return false;
  if (key === "ArrowLeft") return selectionStart === 0;
  if (key === "ArrowRight") return selectionEnd === value.length;
  return ["Enter", "ArrowUp", "ArrowDown"].includes(key);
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
  const hasLines = () => ["lines", "large", "row"].includes(element.dataset.shape ?? "");

  area.oninput = () => emit("edit", area.value);
  area.onscroll = () => (copy.scrollTop = area.scrollTop);
  area.onfocus = () => {
    if (element.dataset.shape === "cell") area.select();
    emit("focus");
  };
  area.onblur = () => emit("blur");
  /** @param {string} key one that leads out of the field */
  const pass = (key) => {
    emit("key", key);
    // After the last entry of a grid, a phone's keypad goes away.
    if (key === "Enter" && touchScreen.matches && document.activeElement === area) area.blur();
  };
  // A field that takes files takes several lines, and where Enter submits, Shift + Enter begins one.
  let breaksLine = false;
  area.addEventListener("keydown", (event) => {
    breaksLine = event.shiftKey && Boolean(element.dataset.files);
    const { shape } = element.dataset;
    if (!(shape === "row" && leadsOut(event, area)) && !(shape === "cell" && leavesCell(event, area))) return;
    event.preventDefault();
    pass(event.key);
  });
  area.onbeforeinput = (event) => {
    if (hasLines() || breaksLine || !["insertLineBreak", "insertParagraph"].includes(event.inputType)) return;
    event.preventDefault();
    // Some phones' keyboards send no key.
    if (element.dataset.shape === "cell") return pass("Enter");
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
    if (control.caret !== undefined) {
      const characters = [...area.value];
      area.selectionStart = area.selectionEnd = characters
        .slice(0, characters.length - Number(control.caret))
        .join("").length;
    }
    setAttribute(element, "data-shape", control.shape);
    element.classList.toggle("invalid", Boolean(control.invalid));
    element.classList.toggle("collapsed", Boolean(control.collapsed));
    setAttribute(area, "aria-label", control.label);
    setAttribute(area, "aria-description", control.description || undefined);
    setAttribute(area, "aria-invalid", control.invalid);
    setAttribute(area, "placeholder", control.placeholder);
    setAttribute(area, "enterkeyhint", hasLines() ? "enter" : (ENTER_KEYS[control.shape ?? ""] ?? "done"));
    if (control.shape === "cell") area.inputMode ||= "decimal";
    const wanted = `${control.mark}:${area.value}`;
    if (wanted !== written) writeCopy(copy, area.value, control.mark);
    written = wanted;
  }
  return { element, update, dispose: () => observer.disconnect() };
}
