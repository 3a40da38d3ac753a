// Keeps the address bar and the history in step with the page.

/** Browsers refuse addresses of a megabyte or two. A longer one than this is kept in the history entry instead. */
const MAX_LENGTH = 500_000;
/** Safari throws after a hundred changes of the address in thirty seconds. */
const CHANGES_PER_SECOND = 2.5;
const MAX_BURST = 20;

/**
 * The link that leads others to this address, or "" if it is too long for one.
 * @param {string} address
 */
export function fullAddress(address) {
  return address.length > MAX_LENGTH ? "" : location.href.split("#")[0] + address;
}

export class AddressBar {
  /** @param {(address: string) => void} open shows an address that the user went to */
  constructor(open) {
    this.open = open;
    /** @type {string | null} */
    this.pending = null;
    this.timer = 0;
    this.allowance = MAX_BURST;
    this.countedAt = performance.now();
    addEventListener("popstate", () => {
      this.pending = null;
      open(this.current);
    });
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

  /** @param {string} address */
  navigate(address) {
    this.push(address);
    this.open(address);
  }

  /** @param {string} address */
  push(address) {
    this.flush();
    if (address !== this.current) this.write("pushState", address);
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
    try {
      if (address.length <= MAX_LENGTH) history[method](null, "", address);
      else history[method]({ address }, "", `${address.split("?")[0]}?too-long-for-an-address`);
    } catch (error) {
      console.warn("The address could not be updated.", error);
    }
  }
}
