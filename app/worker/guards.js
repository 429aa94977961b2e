// What must be true of the worker's scope before Pyodide loads.

/**
 * Pyodide 0.27 takes a path that crashes Safari on iPadOS 18 (Pyodide issue 5670). It avoids it
 * for "iPad", but iPads say "MacIntel", and a worker cannot tell them from Macs.
 */
export function guardIPad() {
  if (navigator.platform === "MacIntel") {
    Object.defineProperty(navigator, "platform", { value: "iPad" });
  }
}

/**
 * The page's Content-Security-Policy does not reach a worker, so its fetch is confined here.
 * Pyodide is handed the ``ready`` files from memory, by name.
 * @param {Map<string, () => Promise<Response>>} ready
 */
export function confineFetch(ready) {
  const native = fetch;
  self.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, location.href);
    if (url.origin !== location.origin) throw new TypeError(`${url.origin} is another origin`);
    return ready.get(url.pathname.replace(/.*\//, ""))?.() ?? native(input, init);
  };
}
