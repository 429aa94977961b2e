// What is drawn for one pose, from back to front. The screen and the exported figure share it.
import { onAxis, project } from "./projection.js";

/**
 * @typedef {import("./projection.js").Pose} Pose
 * @typedef {{x: number, y: number, radius: number, chip: number}} Disc
 * @typedef {{x: number, y: number, text: string}} Label
 * @typedef {{specks: Disc[], discs: Disc[], labels: Label[], pole: number}} Scene
 * @typedef {{solid: Core.Solid, slice: Core.SolidSlice, labels: string[]}} Subject
 */

// In the solid's own units, in which chips are 10 apart along a spoke.
export const CHIP_RADIUS = 4.6;
export const SPECK_RADIUS = 0.8;
const LABEL_RADIUS = 11;

const INDEX_BITS = 12;

/** Sorts as whole numbers, depth above index, which is several times quicker than comparing. */
/** @param {number[]} chips @param {Float32Array} near */
function farthestFirst(chips, near) {
  const keys = new Int32Array(
    chips.map((chip) => ((100 * (near[chip] ?? 0)) << INDEX_BITS) | chip),
  );
  return keys.sort().map((key) => key & ((1 << INDEX_BITS) - 1));
}

/** @param {Subject} subject @param {Pose} pose @returns {Scene} */
export function sceneOf({ solid, slice, labels }, pose) {
  const { x, y, near } = project(solid.places, pose);
  /** @param {number} chip @param {number} radius */
  const disc = (chip, radius) => ({ x: x[chip] ?? 0, y: y[chip] ?? 0, radius, chip });
  /** @type {Disc[]} */
  const discs = [];
  for (const chip of farthestFirst(slice.chips, near)) discs.push(disc(chip, CHIP_RADIUS));
  const picked = new Set(slice.name ? slice.chips : []);
  const specks = [];
  for (let chip = 0; slice.name && chip < x.length; chip++) {
    if (!picked.has(chip)) specks.push(disc(chip, SPECK_RADIUS));
  }

  const at = project(slice.label_places, pose);
  /** @param {Label} label @param {number} index */
  const isInSight = (label, index) =>
    !discs.some(
      (each) =>
        Math.abs(each.x - label.x) < LABEL_RADIUS &&
        Math.abs(each.y - label.y) < LABEL_RADIUS / 2 &&
        (near[each.chip] ?? 0) > (at.near[index] ?? 0) + LABEL_RADIUS,
    );
  return {
    specks,
    discs,
    labels: labels
      .map((text, index) => ({ text, x: at.x[index] ?? 0, y: at.y[index] ?? 0 }))
      .filter(isInSight),
    pole: onAxis(solid.pole, pose),
  };
}

/** The foremost chip at a point, or else the nearest within ``slack``. */
/** @param {Scene} scene @param {number} x @param {number} y @param {number} slack */
export function discAt({ discs }, x, y, slack) {
  /** @type {Disc | undefined} */
  let found;
  let least = slack;
  for (const disc of discs) {
    const gap = Math.max(0, Math.hypot(disc.x - x, disc.y - y) - disc.radius);
    if (gap > least) continue;
    found = disc;
    least = gap;
  }
  return found;
}

/** The next chip in sight, going from one in a direction. */
/** @param {Scene} scene @param {Disc} from @param {number} right @param {number} up */
export function discBeyond(scene, from, right, up) {
  for (let step = 1; step < 8; step++) {
    const distance = (step + 0.5) * CHIP_RADIUS;
    const found = discAt(scene, from.x + right * distance, from.y + up * distance, distance / 2);
    if (found && (found.x - from.x) * right + (found.y - from.y) * up > 1) return found;
  }
  return from;
}
