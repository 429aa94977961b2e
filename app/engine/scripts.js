// Loads a script that the page does not start with: a view, a language, or one in on-demand.json.
import { Failure } from "./failure.js";

/** @type {Map<string, Promise<unknown>>} */
const loads = new Map();
let failures = 0;

/** Resolves to what the script exports. After a failure, call it again. @param {string} name */
export function loadScript(name) {
  // The build gives every script the main one's hash.
  const url = import.meta.url.replace(/app(\.\w+\.js)$/, `${name}$1`);
  // A browser remembers a failed import, so another try needs another address.
  const load =
    loads.get(name) ??
    import(failures ? `${url}?${failures}` : url).then(
      (script) => script.default,
      () => {
        failures += 1;
        loads.delete(name);
        throw new Failure("ui.failure.connection", { name: `${name}.js` });
      },
    );
  loads.set(name, load);
  return load;
}
