// Draws frames, but only when something has happened: an idle page draws none.

import { byId, currentView, explain, notify, touchScreen } from "./dom.js";
import { Twins } from "./twins.js";

/** By ImGuiMouseCursor. */
const CURSORS = ["", "text", "move", "ns-resize", "ew-resize", "nesw-resize", "nwse-resize", "pointer", "not-allowed"];
/** A lost context that has not come back by then is given up for the reading view. */
const RESTORE_MILLISECONDS = 8000;
/** After a keystroke, a frame waits this long for the answer: painting the old one again would only delay it. */
const ANSWER_WAIT_MILLISECONDS = 50;

export class Screen {
  /**
   * @param {Interface} ui
   * @param {() => boolean} calculating whether the worker has something to do
   */
  constructor(ui, calculating) {
    this.ui = ui;
    this.calculating = calculating;
    this.canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
    this.twins = new Twins((id, event, text) => this.controlEvent(id, event, text));
    this.requested = false;
    this.drawnAt = 0;
    this.editedAt = -Infinity;
    this.waitTimer = 0;
    this.contextLost = false;
    /** What is to be done once the next frame has made its twins. @type {(() => void) | null} */
    this.afterFrame = null;
    /** What is to be done once nothing is left to calculate or to draw. @type {(() => void) | null} */
    this.whenIdle = null;
    this.reachIdle = () => {};
    /** Settles when that is so for the first time. @type {Promise<void>} */
    this.firstIdle = new Promise((resolve) => (this.reachIdle = resolve));
  }

  /** Starts to follow the window. */
  watch() {
    const redraw = () => this.requestFrame();
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const setLook = () => {
      this.ui.setLook(dark.matches, touchScreen.matches);
      redraw();
    };
    dark.onchange = touchScreen.onchange = setLook;
    setLook();
    new ResizeObserver(redraw).observe(byId("stage"));
    const watchRatio = () => {
      redraw();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, { once: true });
    };
    watchRatio();
    addEventListener("scroll", redraw);
    byId("pane-chapters").addEventListener("scroll", redraw);
    this.watchContext();
  }

  watchContext() {
    let timer = 0;
    this.canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault();
      this.contextLost = true;
      this.ui.stopGraphics();
      timer = window.setTimeout(() => {
        notify("The browser has stopped drawing. The reading view works without it; reload to try again.");
        this.run(() => this.ui.act("no canvas", ""));
      }, RESTORE_MILLISECONDS);
    });
    this.canvas.addEventListener("webglcontextrestored", () => {
      clearTimeout(timer);
      this.contextLost = false;
      this.run(() => this.ui.startGraphics());
    });
  }

  /**
   * Tells the interface of an event, and has the outcome drawn.
   * @param {() => void} event
   */
  run(event) {
    this.guarded(event);
    this.requestFrame();
  }

  /** @param {() => void} work */
  guarded(work) {
    try {
      work();
      this.ui.update();
    } catch (error) {
      explain("The page has stopped because of a fault. Your input is in the address, so reloading brings it back.");
      throw error;
    }
  }

  /**
   * @param {number} id
   * @param {ControlEvent} event
   * @param {string} text
   */
  controlEvent(id, event, text) {
    // Steady typing must not hold the frames back for ever.
    if (event === "edit" && !this.calculating()) this.editedAt = performance.now();
    this.run(() => {
      this.ui.controlEvent(id, event, text);
      // Copying and saving are only allowed during a click, and typing should reach the worker without delay.
      if (event === "click" || event === "edit" || event === "key") this.frame(event === "click");
    });
  }

  requestFrame() {
    document.documentElement.dataset.state = "busy";
    if (this.requested) return;
    clearTimeout(this.waitTimer);
    const wait = this.calculating() ? this.editedAt + ANSWER_WAIT_MILLISECONDS - performance.now() : 0;
    if (wait > 0) {
      this.waitTimer = window.setTimeout(() => this.requestFrame(), wait);
      return;
    }
    this.requested = true;
    requestAnimationFrame(() => {
      this.requested = false;
      if (currentView() !== "loading") this.guarded(() => this.frame(true));
      if (this.requested || this.calculating()) return;
      document.documentElement.dataset.state = "idle";
      this.reachIdle();
      this.whenIdle?.();
      this.whenIdle = null;
    });
  }

  /** @param {boolean} painted */
  frame(painted) {
    if (currentView() !== "standard" || this.contextLost) return;
    const ratio = devicePixelRatio;
    const stage = byId("stage").getBoundingClientRect();
    const [width, height] = [stage.width, stage.height].map((length) => Math.max(1, Math.round(length * ratio)));
    const { scrollBy: shift } = this.layOut(width, height, ratio);
    if (shift) {
      scrollBy(0, shift);
      scrollBy(0, this.layOut(width, height, ratio).scrollBy);
    }
    if (painted) this.paint(width, height, ratio);
    byId("standard").style.cursor = CURSORS[this.ui.cursor()] ?? "";
    const { afterFrame } = this;
    this.afterFrame = null;
    afterFrame?.();
  }

  /**
   * @param {number} width in device pixels
   * @param {number} height
   * @param {number} ratio
   */
  layOut(width, height, ratio) {
    const now = performance.now();
    const seconds = Math.max(now - this.drawnAt, 1) / 1000;
    this.drawnAt = now;
    const pageScroll = Math.round(scrollY);
    const chaptersScroll = byId("pane-chapters").scrollTop;
    /** @type {Layout} */
    const layout = JSON.parse(this.ui.layOut({ width, height, ratio, seconds, pageScroll, chaptersScroll }));
    this.twins.update(layout, pageScroll);
    if (layout.again) this.requestFrame();
    return layout;
  }

  /**
   * @param {number} width in device pixels
   * @param {number} height
   * @param {number} ratio
   */
  paint(width, height, ratio) {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    this.ui.paint();
  }
}
