import { link } from "../state/address.js";
import { language } from "../state/settings.js";
import { defaultsOf } from "../state/views.js";

/** A lesson's words come with it, in every language. @param {Core.Wording} wording */
export const inLanguage = (wording) => (language.value === "ja" ? wording.ja : wording.en);

/** @param {string} seed @returns {Params} */
const seeded = (seed) => (seed === defaultsOf("lessons").seed ? {} : { seed });

/** @param {number} lesson @param {number} step @param {string} seed */
export const stepLink = (lesson, step, seed) =>
  link("lessons", { lesson: String(lesson), step: String(step), ...seeded(seed) });

/** @param {string} seed */
export const contentsLink = (seed) => link("lessons", seeded(seed));
