// The page's own strings, with the core's messages, in the chosen language.
import coreEn from "../../py/shikisa/messages/en.json";
import coreJa from "../../py/shikisa/messages/ja.json";
import { language } from "../state/settings.js";
import en from "./en.json";
import ja from "./ja.json";

/** @type {Record<string, Record<string, string>>} */
const CATALOGUES = { en: { ...coreEn, ...en }, ja: { ...coreJa, ...ja } };

/** @param {string} code @param {Record<string, Words | number>} [fields] @returns {string} */
export function t(code, fields = {}) {
  const template = CATALOGUES[language.value]?.[code];
  if (template === undefined) console.error(`Missing string: ${code}`);
  return (template ?? code).replace(/\{(\w+)\}/g, (_, name) => {
    const value = fields[name] ?? "";
    return typeof value === "number" ? String(value) : word(value);
  });
}

/** @param {Words} words @returns {string} */
export function word(words) {
  if (typeof words === "string") return words;
  return Array.isArray(words)
    ? words.map(word).join(t("list.separator"))
    : t(words.code, words.fields);
}
