// Starts the page: loads the interface and the core, and connects them to the browser and to each other.
/* global createQuadricaInterface */

import { AddressBar } from "./address.js";
import { loadAsset } from "./assets.js";
import { CoreClient } from "./core-client.js";
import { byId, currentView, explain } from "./dom.js";
import { acceptFiles } from "./files.js";
import { createHost } from "./host.js";
import { keepForOffline } from "./offline.js";
import { followPointers } from "./pointer.js";
import { followReadingView, illustrateReadingView } from "./reading.js";
import { Screen } from "./screen.js";
import { offerSymbols } from "./symbols.js";

/** A module with one function, which holds a try block and a vector instruction: the two extensions that ours need. */
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 12, 1, 10, 0, 6, 64, 65, 0, 253, 15, 26, 11, 11,
];

/** By ui::Face. Firefox would make each row of a matrix as tall as the largest glyph of the mathematical font. */
const FACES = [
  { family: "Quadrica Text", weight: "400" },
  { family: "Quadrica Text", weight: "600" },
  { family: "Quadrica Math", weight: "400", ascentOverride: "80%", descentOverride: "25%", lineGapOverride: "0%" },
];

/** Why the page cannot run here, or "". */
function obstacle() {
  const hasWebAssembly = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(PROBE));
  const isRecent = typeof DecompressionStream === "function" && CSS.supports("color", "color-mix(in srgb, red, blue)");
  if (!hasWebAssembly || !isRecent) {
    return (
      "Quadrica calculates with WebAssembly. This browser lacks it, has it switched off, or is too old for the page. " +
      "It needs Chrome or Edge 111, Firefox 113, Safari 16.4, or a later version."
    );
  }
  if (location.protocol === "file:" && !document.getElementById("quadrica-core.js")) {
    return "This page needs a web server. To use Quadrica without one, open quadrica.html, which lies beside it.";
  }
  return "";
}

/** Returns as soon as the worker is starting; `contents` are its catalogue and its study index. */
async function loadCore() {
  const [loader, module] = await Promise.all([loadAsset("quadrica-core.js"), loadAsset("core-first.wasm.gz")]);
  const core = new CoreClient(loader, module);
  /** @type {(method: string) => Promise<Uint8Array>} */
  const bytesOf = (method) =>
    new Promise((resolve, reject) => {
      core.request({
        id: 0,
        method,
        arguments: "[]",
        done: (result, failure) => (typeof result === "string" ? reject(new Error(failure)) : resolve(result)),
      });
    });
  return { core, contents: Promise.all([bytesOf("packedCatalogue"), bytesOf("packedStudyIndex")]) };
}

/** The DOM gets the fonts that the canvas is drawn in. */
async function loadInterface() {
  const ui = await createQuadricaInterface({ wasmBinary: await loadAsset("quadrica-ui.wasm.gz") });
  FACES.forEach(({ family, ...descriptors }, face) => {
    document.fonts.add(new FontFace(family, ui.fontFile(face).slice(), descriptors));
  });
  return ui;
}

/** Gives the focus to the title of the page, from where the Tab key goes on into it. */
function focusTitle() {
  const title = document.querySelector(currentView() === "reading" ? "#reading h1" : '#pane-page [aria-level="1"]');
  if (title instanceof HTMLElement) title.focus({ preventScroll: true });
}

/**
 * Opens the start page with what was typed while the modules were on their way. Typing goes on in its box.
 * @param {Screen} screen
 * @param {AddressBar} addressBar
 * @param {() => void} open shows the current address, which hides the early box
 */
function takeOverEarlyBox(screen, addressBar, open) {
  const early = /** @type {HTMLTextAreaElement} */ (byId("early-box"));
  const { value, selectionStart, selectionEnd } = early;
  const hasFocus = document.activeElement === early;
  if (value) addressBar.write("replaceState", `#/?text=${encodeURIComponent(value)}`);
  open();
  if (!hasFocus) return;
  screen.run(() => screen.frame(true));
  const box = document.querySelector(currentView() === "reading" ? "#reading textarea" : "#pane-page textarea");
  if (!(box instanceof HTMLTextAreaElement)) return;
  box.focus();
  box.setSelectionRange(selectionStart, selectionEnd);
}

/** Whether loading the rest of the core now could delay an answer: it must come by the network, and one is awaited. */
function isRestInTheWay() {
  const isAtHand = Boolean(navigator.serviceWorker?.controller || document.getElementById("core-rest.wasm.gz"));
  const isTyped = /** @type {HTMLTextAreaElement} */ (byId("early-box")).value !== "";
  return !isAtHand && (isTyped || location.hash.length > "#/".length);
}

async function start() {
  const [ui, { core, contents }] = await Promise.all([loadInterface(), loadCore()]);
  if (!isRestInTheWay()) core.fetch(core.rest);
  const screen = new Screen(ui, () => core.busy);
  /** The focus follows the user to a new page, unless it is there already. */
  const carryFocus = () => {
    screen.afterFrame = () => byId("pane-page").contains(document.activeElement) || focusTitle();
    if (currentView() === "reading") focusTitle();
  };
  /** The page has its full length only once the answer is there. Whoever has scrolled by then is left alone. */
  const restoreScroll = (/** @type {number} */ scroll) =>
    (screen.whenIdle = () => scrollY === 0 && scrollTo(0, scroll));
  const addressBar = new AddressBar((address, scroll) => {
    if (currentView() === "loading") return;
    screen.run(() => ui.open(address));
    scrollTo(0, 0);
    restoreScroll(scroll);
    byId("reading").querySelector("details")?.removeAttribute("open");
    carryFocus();
  });
  /** @param {boolean} reading */
  const showReadingView = (reading) => {
    const switched = currentView() !== "loading";
    document.documentElement.dataset.view = reading ? "reading" : "standard";
    scrollTo(0, 0);
    if (switched) carryFocus();
  };

  history.scrollRestoration = "manual";
  // Setting up WebGL takes about as long as the worker needs to start, so the two overlap.
  const hasCanvas = ui.start(createHost(ui, screen, core, addressBar, showReadingView));
  byId("no-canvas").hidden = hasCanvas;
  byId("leave-reading").hidden = !hasCanvas;
  const [catalogue, studyIndex] = await contents;
  const { scrollAtUnload } = addressBar;
  takeOverEarlyBox(screen, addressBar, () => {
    ui.load(catalogue, studyIndex, hasCanvas);
    screen.watch();
    screen.run(() => ui.open(addressBar.current));
  });
  restoreScroll(scrollAtUnload);

  /** @type {(name: string, text?: string) => void} */
  const act = (name, text = "") => screen.run(() => ui.act(name, text));
  followReadingView(act);
  if (hasCanvas) illustrateReadingView((forPrint) => (screen.contextLost ? [] : ui.pictures(forPrint)));
  if (hasCanvas) followPointers(ui, screen);
  offerSymbols();
  acceptFiles(ui);
  byId("skip").onclick = focusTitle;
  addEventListener("keydown", (event) => event.key === "Escape" && act("close drawer"));

  // The service worker comes last, and then finds the modules in the browser's cache.
  await screen.firstIdle;
  await core.fetch(core.rest);
  keepForOffline();
}

const reason = obstacle();
if (reason) {
  explain(reason);
} else {
  start().catch((error) => {
    explain(`Quadrica could not be loaded (${error.message}). Check the connection, and reload the page.`);
    console.error(error);
  });
}
