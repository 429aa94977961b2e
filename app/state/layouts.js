// The layouts that the user corrected, newest first. Python matches them to a file.
import { remembered } from "./settings.js";

const MOST_LAYOUTS = 20;
const MOST_CHARACTERS = 200_000;

/** A JSON list of Core.KeptLayout, or damaged text, which counts as an empty list. */
export const keptLayouts = remembered("layouts-1", "");

/** @param {(Core.KeptLayout | null)[]} unwanted @returns {unknown[]} */
function allBut(...unwanted) {
  const headers = unwanted.map((layout) => JSON.stringify(layout?.header));
  try {
    /** @type {(Core.KeptLayout | null)[]} */
    const all = JSON.parse(keptLayouts.value);
    return all.filter((each) => each?.header && !headers.includes(JSON.stringify(each.header)));
  } catch {
    return [];
  }
}

/** @param {Core.KeptLayout} layout @param {Core.KeptLayout | null} replaced */
export function keepLayout(layout, replaced) {
  if (JSON.stringify([layout]).length > MOST_CHARACTERS) return;
  const all = [layout, ...allBut(layout, replaced)].slice(0, MOST_LAYOUTS);
  while (JSON.stringify(all).length > MOST_CHARACTERS) all.pop();
  keptLayouts.set(JSON.stringify(all));
}

/** @param {Core.KeptLayout | null} layout */
export const forgetLayout = (layout) => keptLayouts.set(JSON.stringify(allBut(layout)));
