/** What src/ui/browser/back_end.cpp exports. Positions are in CSS pixels from the window's top left corner. */
interface Interface {
  /** Returns whether the canvas can be drawn on. */
  start(host: object): boolean;
  /** The file of the text, bold or mathematics face (0, 1, 2), as a view of the module's memory. */
  fontFile(face: number): Uint8Array;
  setLook(dark: boolean, touch: boolean): void;
  load(catalogue: Uint8Array, study: Uint8Array, hasCanvas: boolean): void;
  open(address: string): void;
  update(): void;
  act(name: string, text: string): void;
  /** Returns a PNG file for each figure of the reading view. For print, that view is first brought up to date. */
  pictures(forPrint: boolean): Uint8Array[];
  decodeFile(bytes: Uint8Array): { text?: string; failure?: string };

  /** Runs one ImGui frame and returns a `Layout` as JSON. `width` and `height` are in device pixels. */
  layOut(view: {
    width: number;
    height: number;
    ratio: number;
    seconds: number;
    pageScroll: number;
    chaptersScroll: number;
  }): string;
  /** Draws the last frame on the canvas. */
  paint(): void;
  startGraphics(): void;
  stopGraphics(): void;
  cursor(): number;
  controlEvent(id: number, event: ControlEvent, text: string): void;

  movePointer(x: number, y: number, touch: boolean): void;
  removePointer(): void;
  pressButton(down: boolean): void;
  setModifiers(shift: boolean, control: boolean): void;
  offerDrag(x: number, y: number, dx: number, dy: number): boolean;
  offerPinch(x: number, y: number, dx: number, dy: number, factor: number): boolean;
  offerWheel(x: number, y: number, pixels: number, control: boolean): boolean;

  finishRequest(id: number, bytes: Uint8Array | string, failure: string): void;
  advanceRequest(id: number, activity: string, fraction: number): void;
}

type ControlEvent = "click" | "submit" | "edit" | "file" | "key" | "focus" | "blur" | "measure";

/** Left, top, width and height. */
type Rectangle = [number, number, number, number];

/** One frame's controls, as src/ui/controls.cpp lists them. */
interface Layout {
  panes: { name: string; box: Rectangle; height: number; controls: Control[] }[];
  again: boolean;
  scrollBy: number;
  /** The id of the control that is to get the focus, or 0. */
  focus: number;
}

interface Control {
  id: number;
  role: "button" | "link" | "field" | "slider" | "area" | "scroller" | "heading" | "text";
  label: string;
  /** Within the content of its pane. */
  box: Rectangle;
  /** Of a link. */
  address?: string;
  /** "true" or "false" for a switch or a link to the current page. */
  selected?: string;
  /** "true" or "false" for a button that unfolds something. */
  expanded?: string;
  /** The name of a button that shows only a picture. */
  tip?: string;
  /** Set on a button that asks for a file, and on a field that takes a dropped one. */
  files?: string;
  /** Of a field. `text` is only there when the field's own must be replaced; `mark` is a position and a length. */
  shape?: "lines" | "line" | "large" | "cell" | "search" | "row";
  /** Where the caret is to go, in code points before the end. */
  caret?: string;
  text?: string;
  description?: string;
  placeholder?: string;
  invalid?: string;
  collapsed?: string;
  mark?: string;
  /** Of a slider. */
  minimum?: string;
  maximum?: string;
  step?: string;
  value?: string;
  /** The keys that an area takes, separated by spaces. */
  keys?: string;
  /** The width of a scroller's content. */
  reach?: string;
  /** Of a heading. */
  level?: string;
  /** The transparent text of a heading, a scroller or a text. It is only there when it has changed. */
  html?: string;
  /** What is written on a button, for the browser to find. */
  words?: string;
}

/** The DOM's side of a control. */
interface Twin {
  element: HTMLElement;
  update(control: Control): void;
  dispose?(): void;
}

type Emit = (event: ControlEvent, text?: string) => void;

type WorkerMessage =
  | { kind: "ready" }
  | { kind: "progress"; activity: string; fraction: number }
  | { kind: "done"; result: Uint8Array | string; memory: number }
  | { kind: "incomplete" }
  | { kind: "failed"; message: string };

// Supplied by the build: see tools/assemble-site.js.
declare function createQuadricaInterface(options: { wasmBinary: ArrayBuffer }): Promise<Interface>;
declare const WORKER_SOURCE: string;
/** The size of all that the page needs in order to start. */
declare const ASSET_BYTES: number;
/** The folder of this build's assets, and the files to keep beside the page, with the SHA-256 hashes that each may have. */
declare const BUILD: string;
declare const CACHED_FILES: Record<string, string[]>;
