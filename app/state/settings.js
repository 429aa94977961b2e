// What this device remembers. Where storage is denied or full, a setting lasts for the visit.
import { embedded } from "./presenting.js";
import { Store } from "./store.js";

/**
 * @param {string} name
 * @param {string} fallback
 * @param {string[]} [allowed]
 */
export function remembered(name, fallback, allowed) {
  const key = `shikisa.${name}`;
  const store = new Store(fallback);
  try {
    const stored = localStorage.getItem(key);
    if (stored !== null && (allowed?.includes(stored) ?? true)) store.set(stored);
  } catch {}
  store.subscribe(() => {
    if (embedded.value) return;
    try {
      localStorage.setItem(key, store.value);
    } catch {}
  });
  return store;
}

const LANGUAGES = ["en", "ja"];
export const THEMES = ["auto", "light", "dark"];

const preferred = navigator.languages.map((tag) => tag.slice(0, 2));
export const language = remembered(
  "language",
  preferred.find((code) => LANGUAGES.includes(code)) ?? "en",
  LANGUAGES,
);
export const theme = remembered("theme", "auto", THEMES);
/** The text of the user's own formula file, or "". */
export const customFormula = remembered("formula", "");
