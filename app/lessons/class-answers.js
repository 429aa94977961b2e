// A student's answers, kept on this device for each seed.
import { remembered } from "../state/settings.js";
import { useStore } from "../state/store.js";

/**
 * @typedef {object} Sitting
 * @property {string} tag A random number, which tells this student's line from others.
 * @property {string} answers Two digits for each pair shown so far: 0 yes, 1 unsure, 2 no.
 */

const TAGS = 0x100000;
/** A JSON list of sittings with their seeds, or damaged text, which counts as an empty list. */
const kept = remembered("class-panel-1", "");

/** @returns {(Sitting & {seed: string})[]} */
function sittings() {
  try {
    /** @type {(Sitting & {seed: string})[]} */
    const all = JSON.parse(kept.value);
    return all.filter(({ tag, answers }) => tag.match(/^\d+$/) && answers.match(/^[012]*$/));
  } catch {
    return [];
  }
}

/** The answers given for this seed, and ways to change them. @param {string} seed */
export function useSitting(seed) {
  useStore(kept);
  const all = sittings();
  const others = all.filter((each) => each.seed !== seed);
  const own = all.find((each) => each.seed === seed);
  const tag = own?.tag ?? String(Math.floor(Math.random() * TAGS));
  return {
    tag,
    answers: own?.answers ?? "",
    /** @param {string} answers */
    keep: (answers) => kept.set(JSON.stringify([{ seed, tag, answers }, ...others])),
    forget: () => kept.set(JSON.stringify(others)),
  };
}
