// Keeps the address bar and the history in step with the page.

/** Browsers refuse addresses of a megabyte or two. A longer one than this is kept in the history entry instead. */
const MAX_LENGTH = 500_000;
/** Safari throws after a hundred changes of the address in thirty seconds. */
const CHANGES_PER_SECOND = 2.5;
const MAX_BURST = 20;
/** Safari on iOS fires no beforeunload, so the scroll is also kept once it has rested for this long. */
const SCROLL_REST_MS = 300;

/**
 * The link that leads others to this address, or "" if it is too long for one.
 * @param {string} address
 */
export function fullAddress(address) {
  return address.length > MAX_LENGTH ? "" : location.href.split("#")[0] + address;
}

/** What tells the current entry of the history from the others. One that the browser made gets its key here. */
function keyOfEntry() {
  if (history.state?.key === undefined) history.replaceState({ ...history.state, key: Math.random() }, "");
  return Number(history.state.key);
}

export class AddressBar {
  /** @param {(address: string, scroll: number) => void} open shows an address that the user went to, scrolled this far */
  constructor(open) {
    this.open = open;
    /** How far each entry of the history was scrolled when it was left, by its key. @type {Map<number, number>} */
    this.scrolls = new Map();
    this.key = keyOfEntry();
    /** @type {string | null} */
    this.pending = null;
    this.timer = 0;
    this.allowance = MAX_BURST;
    this.countedAt = performance.now();
    addEventListener("popstate", () => {
      this.pending = null;
      this.scrolls.set(this.key, scrollY);
      this.key = keyOfEntry();
      open(this.current, this.scrolls.get(this.key) ?? 0);
    });
    const keepScroll = () => this.replace(this.pending ?? this.current);
    let resting = 0;
    addEventListener("scroll", () => {
      clearTimeout(resting);
      resting = window.setTimeout(keepScroll, SCROLL_REST_MS);
    });
    addEventListener("beforeunload", keepScroll);
    for (const type of ["beforeunload", "pagehide", "blur"]) addEventListener(type, () => this.flush());
    addEventListener("click", (event) => {
      const address = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
      if (!address?.startsWith("#/") || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      this.navigate(address);
    });
  }

  /** @returns {string} */
  get current() {
    return history.state?.address ?? location.hash;
  }

  /** How far the page was scrolled before a reload. @returns {number} */
  get scrollAtUnload() {
    return history.state?.scroll ?? 0;
  }

  /** @param {string} address */
  navigate(address) {
    this.flush();
    if (address !== this.current) {
      this.scrolls.set(this.key, scrollY);
      this.key = Math.random();
      this.write("pushState", address);
    }
    this.open(address, 0);
  }

  /** @param {string} address */
  replace(address) {
    const now = performance.now();
    this.allowance = Math.min(MAX_BURST, this.allowance + ((now - this.countedAt) / 1000) * CHANGES_PER_SECOND);
    this.countedAt = now;
    this.pending = address;
    if (this.allowance >= 1) this.flush();
    else this.timer ||= window.setTimeout(() => this.flush(), 1000 / CHANGES_PER_SECOND);
  }

  flush() {
    clearTimeout(this.timer);
    this.timer = 0;
    if (this.pending === null) return;
    this.allowance -= 1;
    this.write("replaceState", this.pending);
    this.pending = null;
  }

  /**
   * @param {"pushState" | "replaceState"} method
   * @param {string} address
   */
  write(method, address) {
    const state = { key: this.key, scroll: method === "pushState" ? 0 : scrollY };
    try {
      if (address.length <= MAX_LENGTH) history[method](state, "", address);
      else history[method]({ ...state, address }, "", `${address.split("?")[0]}?too-long-for-an-address`);
    } catch (error) {
      console.warn("The address could not be updated.", error);
    }
  }
}
