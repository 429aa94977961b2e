// The open picture and what is marked on it. They are kept when another view is visited.
import { ask } from "../../engine/engine.js";
import { Store } from "../../state/store.js";
import { decode } from "./decode.js";
import { chipNames, namedChips } from "./known.js";

/**
 * @typedef {{x: number, y: number}} Place
 * @typedef {Place & {radius: number | null, name: string}} Spot
 * @typedef {object} Marks
 * @property {import("./decode.js").Picture} picture
 * @property {import("./pictures.js").Source} [source] Which of the user's files it is.
 * @property {string} level
 * @property {Place[]} corners
 * @property {"looking" | "found" | "none" | "unusable"} [search] How the search for a chart went.
 * @property {Place[]} grey Empty, or the one place on the card.
 * @property {Place[]} [known] The places of the known chips.
 * @property {Spot[]} spots
 * @property {number} chosen The index of the spot that is shown in full.
 */

export const EXAMPLE = "simulated-soils.jpg";
export const marks = new Store(/** @type {Marks | null} */ (null));
/** The user's own measurement of their chart. It outlasts a picture. */
export const ownChart = new Store({ name: "", values: "" });

/** @param {Partial<Marks>} changes */
export const change = (changes) => marks.value && marks.set({ ...marks.value, ...changes });

/** @param {number} index @param {Partial<Spot>} changes */
export const changeSpot = (index, changes) =>
  change({
    spots: marks.value?.spots.map((spot, at) => (at === index ? { ...spot, ...changes } : spot)),
  });

/** Which kind of mark the next tap makes. @param {Marks} state */
export function awaited({ level, corners, grey, known = [] }) {
  if (level === "known" && known.length < chipNames().length) return "known";
  if (level === "chart" && corners.length < 4) return "corners";
  return level === "grey" && !grey.length ? "grey" : "spots";
}

/** @param {Blob} file @param {string} name @param {Partial<Marks>} earlier */
export async function openPicture(file, name, earlier) {
  const picture = await decode(file, name);
  if (marks.value) marks.value.picture.canvas.width = 0;
  marks.set({ picture, level: "as_shot", corners: [], grey: [], spots: [], chosen: 0, ...earlier });
  findChart();
}

/** Looks for a chart in the open picture, and calibrates by it if it can be used. */
async function findChart() {
  if (!marks.value || marks.value.corners.length) return;
  const { picture } = marks.value;
  const { width, step, space } = calibration(marks.value, "");
  const asked = { width, step, space, chart_values: ownChart.value.values };
  change({ search: "looking" });
  // The picture's own report shows any failure of the engine.
  const found = await ask("photo_chart", asked, { upload: picture.upload }).catch(() => null);
  const state = marks.value;
  if (state?.picture !== picture) return;
  // What the user has marked or chosen meanwhile stands.
  if (!found || state.corners.length) return change({ search: undefined });
  const corners = found.corners.map(([x = 0, y = 0]) => ({ x, y }));
  if (!found.is_usable) return change({ corners, search: corners.length ? "unusable" : "none" });
  change({ corners, search: "found", level: state.level === "as_shot" ? "chart" : state.level });
}

ownChart.subscribe(findChart);

/** @param {number} x @param {number} y */
const at = (x, y) => ({ x, y, radius: 24, name: "" });

export async function openExample() {
  const picture = await decode(await (await fetch(EXAMPLE)).blob(), EXAMPLE);
  const corners = [at(262, 124), at(667, 110), at(687, 349), at(267, 371)];
  const spots = [at(358, 514), at(536, 600)];
  // The user may have opened their own picture meanwhile.
  marks.set(
    marks.value ?? { picture, level: "chart", corners, grey: [at(838, 484)], spots, chosen: 0 },
  );
}

/** What every request says of the picture. @param {Marks} state @param {string} card */
export function calibration(state, card) {
  const { picture, corners, grey } = state;
  const level = awaited(state) === "spots" ? state.level : "as_shot";
  /** @param {Place[]} places */
  const listed = (places) => places.flatMap(({ x, y }) => [x, y]).join();
  return {
    width: String(picture.canvas.width),
    step: String(picture.step),
    space: picture.space,
    chart: level === "chart" ? listed(corners) : "",
    chart_values: level === "chart" ? ownChart.value.values : "",
    grey: level === "grey" ? listed(grey) : "",
    known: level === "known" ? namedChips(state.known ?? []) : "",
    card,
  };
}
