// The page's own strings, with the core's messages, in the chosen language.
import catalogues from "built/strings";
import { loadScript } from "../engine/scripts.js";
import { language } from "../state/settings.js";

/** Until then, a language has only the words to say that it failed to load. @param {string} code */
export async function loadLanguage(code) {
  catalogues[code] = /** @type {Record<string, string>} */ (await loadScript(code));
}

/** @param {string} code @param {Record<string, Words | number>} [fields] @returns {string} */
export function t(code, fields = {}) {
  const template = catalogues[language.value]?.[code];
  if (template === undefined) console.error(`Missing string: ${code}`);
  return (template ?? code).replace(/\{(\w+)\}/g, (_, name) => {
    const value = fields[name] ?? "";
    return typeof value === "number" ? String(value) : translate(value);
  });
}

/** @param {Words} words @returns {string} */
export function translate(words) {
  if (typeof words === "string") return words;
  return Array.isArray(words)
    ? words.map(translate).join(t("list.separator"))
    : t(words.code, words.fields);
}

/** @param {string} code */
export const hasString = (code) => code in (catalogues[language.value] ?? {});
