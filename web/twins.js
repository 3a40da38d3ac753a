// Keeps a DOM element over each control that ImGui draws. See src/ui/controls.hpp, and `Control` in interface.d.ts.

import { byId, setAttribute, touchScreen } from "./dom.js";
import { createField } from "./fields.js";
import { chooseFile } from "./files.js";

/**
 * A twin that takes its name from the control's label, and further attributes from `attributes`.
 * @param {HTMLElement} element
 * @param {(control: Control) => Record<string, string | undefined>} attributes
 * @returns {Twin}
 */
function labelled(element, attributes) {
  return {
    element,
    update(control) {
      const all = { "aria-label": control.label, ...attributes(control) };
      for (const [name, value] of Object.entries(all)) setAttribute(element, name, value);
    },
  };
}

/**
 * Gives an element the control's transparent text, if there is a new one.
 * @param {HTMLElement} element
 * @param {Control} control
 */
function transcribe(element, { html }) {
  if (html !== undefined) element.innerHTML = html;
}

/**
 * Lets the browser find a button or a link by what is written on it.
 * @param {HTMLElement} element
 * @param {string} words
 */
function inscribe(element, words) {
  if (element.textContent !== words) element.textContent = words;
}

/** @type {Record<Control["role"], (emit: Emit) => Twin>} */
const CREATORS = {
  field: createField,
  button(emit) {
    const element = document.createElement("button");
    element.onclick = () => (element.dataset.files ? chooseFile((text) => emit("file", text)) : emit("click"));
    return labelled(element, (control) => {
      inscribe(element, control.words ?? "");
      return { "aria-pressed": control.selected, "aria-expanded": control.expanded, title: control.tip };
    });
  },
  link() {
    const element = document.createElement("a");
    element.draggable = false;
    return labelled(element, (control) => {
      inscribe(element, control.words ?? control.label);
      element.classList.toggle("centred", control.words !== undefined);
      return { href: control.address, "aria-current": control.selected };
    });
  },
  slider(emit) {
    const element = document.createElement("input");
    element.type = "range";
    element.oninput = () => emit("edit", element.value);
    const twin = labelled(element, (control) => ({ min: control.minimum, max: control.maximum, step: control.step }));
    return {
      element,
      update(control) {
        twin.update(control);
        element.value = control.value ?? "";
      },
    };
  },
  area(emit) {
    const element = document.createElement("div");
    element.onkeydown = (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !element.dataset.keys?.split(" ").includes(event.key))
        return;
      event.preventDefault();
      emit("key", event.key);
    };
    element.onfocus = () => emit("focus");
    element.onblur = () => emit("blur");
    return labelled(element, (control) => ({ role: "img", tabindex: "0", "data-keys": control.keys }));
  },
  scroller(emit) {
    const element = document.createElement("div");
    const content = element.appendChild(document.createElement("div"));
    content.className = "transcript";
    element.onscroll = () => emit("measure", String(element.scrollLeft));
    return labelled(element, (control) => {
      content.style.width = `${control.reach}px`;
      transcribe(content, control);
      return { role: "group", tabindex: "0" };
    });
  },
  heading() {
    const element = document.createElement("div");
    element.className = "transcript";
    return labelled(element, (control) => {
      transcribe(element, control);
      return { role: "heading", tabindex: "-1", "aria-level": control.level };
    });
  },
  text() {
    const element = document.createElement("div");
    element.className = "transcript";
    return { element, update: (control) => transcribe(element, control) };
  },
};

/**
 * @param {HTMLElement} element
 * @param {Rectangle} box
 * @param {string} more further declarations
 */
function position(element, [left, top, width, height], more = "") {
  setAttribute(element, "style", `left:${left}px;top:${top}px;width:${width}px;height:${height}px;${more}`);
}

/**
 * A field is the one twin that can be seen. The browser would scroll it before the canvas is drawn again, so while it is
 * in the window it is fixed there, and moved with each frame. On a phone the browser must be able to scroll the focused
 * field clear of the keyboard.
 * @param {HTMLElement} element
 * @param {Rectangle} box
 * @param {Rectangle} pane
 * @param {number} scroll
 */
function positionPageField(element, box, pane, scroll) {
  const [left, top, width, height] = box;
  const hidden = scroll - top;
  const clip = hidden > 0 ? `clip-path:inset(${Math.min(hidden, height - 1)}px 0 0);` : "";
  if (hidden >= height) return position(element, box, "opacity:0");
  if (-hidden > pane[3] || (touchScreen.matches && element.contains(document.activeElement))) {
    return position(element, box, clip);
  }
  position(element, [pane[0] + left, pane[1] - hidden, width, height], `position:fixed;${clip}`);
}

const hasSelectedText = () => Boolean(getSelection()?.anchorNode?.parentElement?.closest(".transcript"));

export class Twins {
  /** @param {(id: number, event: ControlEvent, text: string) => void} report */
  constructor(report) {
    this.report = report;
    /** @type {Map<string, Twin>} */
    this.twins = new Map();
    byId("pane-page").addEventListener("focusin", ({ target }) => {
      // A fixed field is not scrolled into view by the browser.
      if (!(target instanceof HTMLTextAreaElement)) return;
      const { top, bottom } = target.getBoundingClientRect();
      scrollBy(0, Math.min(top - 70, Math.max(0, bottom + 16 - innerHeight)));
    });
    // A click on what cannot be selected would leave the selection standing.
    byId("standard").addEventListener("mousedown", ({ target }) => {
      if (!(/** @type {Element} */ (target).closest(".transcript, textarea")) && hasSelectedText())
        getSelection()?.removeAllRanges();
    });
  }

  /**
   * @param {Layout} layout
   * @param {number} scroll the page's, when the frame began
   */
  update(layout, scroll) {
    const earlier = this.twins;
    this.twins = new Map();
    for (const name of ["bar", "search", "chapters", "page"]) {
      const pane = layout.panes.find((candidate) => candidate.name === name);
      const frame = byId(`pane-${name}`);
      const content = /** @type {HTMLElement} */ (frame.lastElementChild);
      // A page behind the drawer keeps its height, and so its scroll position.
      if (name !== "page") frame.hidden = !pane;
      if (pane) {
        content.style.height = `${pane.height}px`;
        // The bar is only drawn, so it would not hide a selection that is scrolled under it.
        const clip = hasSelectedText() ? `clip-path:inset(${scroll}px 0 0)` : "";
        if (name === "page") setAttribute(frame, "style", `margin:${pane.box[1]}px 0 0 ${pane.box[0]}px;${clip}`);
        else position(frame, pane.box);
      }
      const elements = (pane?.controls ?? []).map((control) => {
        const { element } = this.keep(control, earlier);
        if (pane && name === "page" && control.role === "field")
          positionPageField(element, control.box, pane.box, scroll);
        else position(element, control.box);
        return element;
      });
      arrange(content, elements);
    }
    for (const [key, twin] of earlier) if (!this.twins.has(key)) twin.dispose?.();
    if (layout.focus) this.focus(layout.focus);
  }

  /**
   * @param {Control} control
   * @param {Map<string, Twin>} earlier
   */
  keep(control, earlier) {
    let key = `${control.id} ${control.role}`;
    while (this.twins.has(key)) key += "'";
    const twin = earlier.get(key) ?? this.create(control);
    this.twins.set(key, twin);
    twin.update(control);
    setAttribute(twin.element, "data-files", control.files);
    return twin;
  }

  /** @param {Control} control */
  create({ id, role }) {
    const twin = CREATORS[role]((event, text = "") => this.report(id, event, text));
    twin.element.classList.add("twin", role);
    twin.element.addEventListener("filetext", (event) =>
      this.report(id, "file", /** @type {CustomEvent} */ (event).detail),
    );
    return twin;
  }

  /** @param {number} id */
  focus(id) {
    const element = [...this.twins].find(([key]) => key.startsWith(`${id} `))?.[1].element;
    (element?.querySelector("textarea") ?? element)?.focus();
  }
}

/**
 * Makes these the parent's children. The one with the focus is never moved, since it would lose that.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} elements
 */
function arrange(parent, elements) {
  const wanted = new Set(/** @type {Element[]} */ (elements));
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const element of elements) {
    if (element === next || element.contains(document.activeElement)) next = element.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}
