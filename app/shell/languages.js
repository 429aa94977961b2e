// Changing the language, whose strings must arrive first.
import { problemOf } from "../engine/failure.js";
import { language } from "../state/settings.js";
import { Store } from "../state/store.js";
import { loadLanguage } from "../strings/index.js";

export const languageFailure = new Store(
  /** @type {{error: Problem, retry: () => void} | null} */ (null),
);

/** @param {string} code */
export async function changeLanguage(code) {
  languageFailure.set(null);
  try {
    await loadLanguage(code);
    language.set(code);
  } catch (error) {
    languageFailure.set({ error: problemOf(error), retry: () => changeLanguage(code) });
  }
}
