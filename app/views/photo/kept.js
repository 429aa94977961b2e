// The readings kept on this device, picture by picture. The pictures themselves are never kept.
import { Store } from "../../state/store.js";

/**
 * ``id`` is the file's name and checksum, and ``file`` a name that no other kept picture has.
 * ``readings`` has one for each spot, or none if the marks could not be measured.
 * @typedef {Omit<import("./marks.js").Marks, "picture" | "source">} Marked
 * @typedef {{id: string, file: string, card: string, marks: Marked,
 *   chart?: {name: string, values: string}, chips?: string, readings: Core.KeptReading[]}} Kept
 */

const KEY = "shikisa.photo-readings-1";
const HEADING = { format: "shikisa-photo-readings", version: 1 };

/** Changes that storage has not taken, by picture. Null is a removal. */
const unsaved = /** @type {Map<string, Kept | null>} */ (new Map());

/** @param {Core.KeptReading} reading */
const isReading = ({ row, swatch, warning }) => row.name && swatch.hex && "en" in warning;

/** @param {Kept} picture */
const isPicture = ({ id, file, marks, readings }) =>
  id && typeof file === "string" && Array.isArray(marks.spots) && readings.every(isReading);

/** The stored pictures, or null if they are damaged or newer. @returns {Kept[] | null} */
function stored() {
  let text = null;
  try {
    text = localStorage.getItem(KEY);
    if (text === null) return [];
    const { format, version, pictures } = JSON.parse(text);
    const isKnown = format === HEADING.format && version === HEADING.version;
    return isKnown && pictures.every(isPicture) ? pictures : null;
  } catch {
    return text === null ? [] : null;
  }
}

/** Reads again each time, since another tab may have kept some. ``problem`` is a message's code. */
function current() {
  const before = stored();
  const byId = new Map(before?.map((each) => [each.id, each]));
  for (const [id, picture] of unsaved) {
    if (picture) byId.set(id, picture);
    else byId.delete(id);
  }
  const refusal = unsaved.size && byId.size ? "ui.photo.not_stored" : "";
  return { pictures: [...byId.values()], problem: before ? refusal : "ui.photo.damaged_store" };
}

export const kept = new Store(current());
addEventListener("storage", () => kept.set(current()));
addEventListener("beforeunload", (event) => {
  if ([...unsaved.values()].some(Boolean)) event.preventDefault();
});

/** Keep a picture's readings, or with null forget them. @param {string} id @param {Kept | null} picture */
export function keep(id, picture) {
  unsaved.set(id, picture);
  try {
    const { pictures } = current();
    // What cannot be read is never written over.
    if (stored()) {
      if (pictures.length) localStorage.setItem(KEY, JSON.stringify({ ...HEADING, pictures }));
      else localStorage.removeItem(KEY);
      unsaved.clear();
    }
  } catch {
    // The change stays in memory, and the next one tries again.
  }
  kept.set(current());
}

export function forgetAll() {
  unsaved.clear();
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Storage is denied, so it holds nothing.
  }
  kept.set(current());
}
