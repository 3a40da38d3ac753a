// Installs the service worker. An open page has all that it needs in memory, so an update never reloads it.

import { notify } from "./dom.js";

let hasAsked = false;

/** Asks the browser not to clear this site's storage by itself. Some ask the user in turn, so it is done once a visit. */
export function askToPersist() {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().catch((error) => console.warn("The storage may not last:", error));
}

export function keepForOffline() {
  const isSingleFile = !document.querySelector('link[rel="manifest"]');
  if (isSingleFile || !navigator.serviceWorker) return;
  if (navigator.serviceWorker.controller) {
    navigator.serviceWorker.oncontrollerchange = () =>
      notify("A new version of Quadrica is ready. Reload when it suits you.");
  }
  navigator.serviceWorker
    .register("service-worker.js")
    .catch((error) => console.warn("Quadrica will not work offline:", error));
}
