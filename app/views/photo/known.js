// The chips of known notation that the user taps in place of a chart. They outlast a picture.
import { Store } from "../../state/store.js";

export const USUAL_CHIPS = "10YR 3/1, 10YR 8/1, 10YR 5/6, 10YR 8/6";
export const knownChips = new Store(USUAL_CHIPS);

/** The chips' notations, in the order of tapping. A comma within brackets separates nothing. */
export const chipNames = () =>
  (knownChips.value.trim() || USUAL_CHIPS)
    .split(/[,;、，](?![^(]*\))/)
    .map((name) => name.trim())
    .filter(Boolean);

/** The tapped chips, as a request gives them. @param {import("./marks.js").Place[]} places */
export const namedChips = (places) =>
  JSON.stringify(chipNames().map((name, index) => ({ ...places[index], name })));
