// The page's side of the service worker: keeping the site on the device, and taking an update.
import { settleAddress } from "../state/address.js";
import { embedded } from "../state/presenting.js";
import { Store } from "../state/store.js";

export const SITE = new URL(".", location.href).href;
export const updateIsReady = new Store(false);

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/** Safe to call again: it then looks for an update. False if this browser will not keep the site. */
export async function keepOnDevice() {
  // The reader of someone's slide has not asked to keep this site.
  if (embedded.value) return false;
  try {
    if (registration) await registration.update().catch(() => {});
    if (!(registration?.active ?? registration?.installing)) await register();
    const worker = registration?.installing ?? registration?.active;
    while (worker?.state === "installing") {
      await new Promise((resolve) =>
        worker.addEventListener("statechange", resolve, { once: true }),
      );
    }
    return Boolean(registration?.active ?? registration?.waiting);
  } catch {
    return false;
  }
}

async function register() {
  const wasControlled = Boolean(navigator.serviceWorker.controller);
  const own = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  const look = () => own.waiting && own.active && updateIsReady.set(true);
  const watch = () => own.installing?.addEventListener("statechange", look);
  own.addEventListener("updatefound", watch);
  // Another tab took the update, and this one's files are gone.
  if (wasControlled) navigator.serviceWorker.oncontrollerchange = () => updateIsReady.set(true);
  registration = own;
  watch();
  look();
}

export function takeUpdate() {
  const reload = () => {
    settleAddress();
    location.reload();
  };
  if (!registration?.waiting) return reload();
  navigator.serviceWorker.oncontrollerchange = reload;
  registration.waiting.postMessage("activate");
}
