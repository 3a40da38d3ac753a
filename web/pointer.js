// Passes the mouse to ImGui, and offers fingers and the wheel to the figures before the browser scrolls with them.

import { byId, currentView } from "./dom.js";

/** A finger that has moved less may still be tapping. */
const TAP_RADIUS = 5;
const PIXELS_PER_WHEEL_UNIT = [1, 32, 600];

/** @param {Event} event */
const onFigure = (event) => /** @type {Element} */ (event.target).matches(".twin.area");

/** @param {TouchList} touches */
function grip([first, second]) {
  return {
    x: (first.clientX + second.clientX) / 2,
    y: (first.clientY + second.clientY) / 2,
    spread: Math.max(1, Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY)),
  };
}

/**
 * A tap arrives as mouse events too.
 * @param {Interface} ui
 * @param {import("./screen.js").Screen} screen
 */
function followMouse(ui, screen) {
  let touch = false;
  for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
    addEventListener(type, (event) => (touch = event.pointerType === "touch"));
  }
  for (const type of /** @type {const} */ (["mousemove", "mousedown", "mouseup"])) {
    addEventListener(type, (event) => {
      if (currentView() !== "standard" || (touch && !onFigure(event))) return;
      screen.run(() => {
        ui.setModifiers(event.shiftKey, event.ctrlKey);
        ui.movePointer(event.clientX, event.clientY, touch);
        if (type === "mousemove" || event.button !== 0) return;
        ui.pressButton(type === "mousedown");
        if (touch && type === "mouseup") ui.removePointer();
      });
    });
  }
  document.documentElement.addEventListener("mouseleave", (event) => {
    if (event.buttons === 0 && currentView() === "standard") screen.run(() => ui.removePointer());
  });
}

/** What the fingers on one figure are doing. */
class Gesture {
  /** @param {Interface} ui */
  constructor(ui) {
    this.ui = ui;
    /** @type {{x: number, y: number} | null} */
    this.undecided = null;
    this.dragging = false;
    /** @type {ReturnType<typeof grip> | null} */
    this.grip = null;
  }

  /** @param {TouchEvent} event a finger came or went */
  change({ type, touches }) {
    if (this.dragging) {
      this.ui.pressButton(false);
      this.ui.removePointer();
    }
    this.dragging = false;
    const begins = type === "touchstart" && touches.length === 1;
    this.undecided = begins ? { x: touches[0].clientX, y: touches[0].clientY } : null;
    this.grip = touches.length === 2 ? grip(touches) : null;
  }

  /**
   * @param {TouchEvent} event
   * @returns {boolean} whether the figure takes the movement
   */
  move({ touches }) {
    if (this.grip && touches.length === 2) {
      const [from, to] = [this.grip, grip(touches)];
      this.grip = to;
      return this.ui.offerPinch(from.x, from.y, to.x - from.x, to.y - from.y, to.spread / from.spread);
    }
    const { clientX, clientY } = touches[0];
    if (this.undecided) {
      const { x, y } = this.undecided;
      if (Math.hypot(clientX - x, clientY - y) < TAP_RADIUS) return false;
      this.undecided = null;
      this.dragging = this.ui.offerDrag(x, y, clientX - x, clientY - y);
      if (this.dragging) {
        this.ui.movePointer(x, y, true);
        this.ui.pressButton(true);
      }
    }
    if (this.dragging) this.ui.movePointer(clientX, clientY, true);
    return this.dragging;
  }
}

/**
 * @param {Interface} ui
 * @param {import("./screen.js").Screen} screen
 */
export function followPointers(ui, screen) {
  followMouse(ui, screen);
  const gesture = new Gesture(ui);
  /**
   * @template {"touchstart" | "touchmove" | "touchend" | "touchcancel" | "wheel"} Type
   * @param {Type} type
   * @param {(event: HTMLElementEventMap[Type]) => boolean | void} takes
   */
  const offer = (type, takes) => {
    /** @param {HTMLElementEventMap[Type]} event */
    const listener = (event) =>
      onFigure(event) && screen.run(() => takes(event) && event.cancelable && event.preventDefault());
    byId("pane-page").addEventListener(type, listener, { passive: false });
  };
  for (const type of /** @type {const} */ (["touchstart", "touchend", "touchcancel"])) {
    offer(type, (event) => gesture.change(event));
  }
  offer("touchmove", (event) => gesture.move(event));
  offer("wheel", (event) =>
    ui.offerWheel(event.clientX, event.clientY, event.deltaY * PIXELS_PER_WHEEL_UNIT[event.deltaMode], event.ctrlKey),
  );
}
