// Small things that the page's scripts share.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Sets an attribute, or removes it if the value is undefined.
 * @param {Element} element
 * @param {string} name
 * @param {string | undefined} value
 */
export function setAttribute(element, name, value) {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * Replaces an element's content. The focus and the selection pass to the new control of the same name.
 * @param {HTMLElement} parent
 * @param {string} html
 */
export function rewrite(parent, html) {
  const old = /** @type {HTMLTextAreaElement} */ (document.activeElement);
  const focused = parent.contains(old) && old.name;
  parent.innerHTML = html;
  if (!focused) return;
  const heirs = /** @type {HTMLTextAreaElement[]} */ ([...document.getElementsByName(old.name)]);
  const heir = heirs.find(({ value }) => value === old.value) ?? heirs[0];
  heir?.focus({ preventScroll: true });
  if (heir instanceof HTMLTextAreaElement) heir.setSelectionRange(old.selectionStart, old.selectionEnd);
}

/** Which of the page's three bodies is shown: "loading", "standard" or "reading". */
export const currentView = () => document.documentElement.dataset.view;

export const touchScreen = matchMedia("(pointer: coarse)");

let noticeTimer = 0;

/**
 * Shows a few words for as long as they take to read.
 * @param {string} words
 */
export function notify(words) {
  byId("notice").textContent = words;
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => (byId("notice").textContent = ""), 2000 + 60 * words.length);
}

/**
 * Replaces the page by an explanation of why it cannot run.
 * @param {string} words
 */
export function explain(words) {
  document.documentElement.dataset.view = "loading";
  byId("loading-message").textContent = words;
  byId("loading-progress").hidden = true;
}
