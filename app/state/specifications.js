// The specifications kept on this device. They are stored as the file that holds them all.
import { Failure } from "../engine/failure.js";
import { Store } from "./store.js";

/** @typedef {{name: string}} Saved The rest of the record is Python's to read. */

const KEY = "shikisa.specifications-1";
const HEADING = { format: "shikisa-specifications", version: 1 };

/** @param {Saved[]} specifications @param {number} [indent] */
export const fileOf = (specifications, indent) =>
  JSON.stringify({ ...HEADING, specifications }, null, indent);

/** A file's records, or null if it is damaged or newer. @param {string} text @returns {Saved[] | null} */
export function recordsIn(text) {
  try {
    const { format, version, specifications } = JSON.parse(text);
    const isKnown = format === HEADING.format && version === HEADING.version;
    const hasName = (/** @type {Saved} */ each) => typeof each.name === "string";
    return isKnown && specifications.every(hasName) ? specifications : null;
  } catch {
    return null;
  }
}

function stored() {
  try {
    return localStorage.getItem(KEY) ?? fileOf([]);
  } catch {
    return fileOf([]);
  }
}

export const keptSpecifications = new Store(stored());
addEventListener("storage", () => keptSpecifications.set(stored()));

/** @param {Saved[]} all */
export function replaceKept(all) {
  try {
    localStorage.setItem(KEY, fileOf(all));
  } catch {
    throw new Failure("ui.specification.no_storage");
  }
  keptSpecifications.set(stored());
}

/** Reads again first, since another tab may have kept one. What is damaged is never written over. */
/** @param {(all: Saved[]) => Saved[]} change */
export function changeKept(change) {
  const all = recordsIn(stored());
  if (!all) throw new Failure("ui.specification.not_kept");
  replaceKept(change(all));
}

/** Adds records. One that differs from a kept one of its name gets a number. */
/** @param {Saved[]} kept @param {Saved[]} added */
export function withAdded(kept, added) {
  const all = [...kept];
  for (const record of added) {
    for (let number = 1; ; number++) {
      const name = number > 1 ? `${record.name.slice(0, 90)} (${number})` : record.name;
      const named = { ...record, name };
      const taken = all.find((each) => each.name === name);
      if (!taken) all.push(named);
      if (!taken || JSON.stringify(taken) === JSON.stringify(named)) break;
    }
  }
  return all;
}
