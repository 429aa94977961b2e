// The solid at one angle as an ordinary figure, for its table and its files.
import { sceneOf } from "./scene.js";

const MARGIN = 22;
// The radius of a chip of size 1 in an exported figure, as a share of the plot's width.
const PRINTED_RADIUS = 0.0076;

/** @param {number[]} values @returns {[number, number]} */
const around = (values) => [Math.min(...values) - MARGIN, Math.max(...values) + MARGIN];

/** @param {number} value */
const rounded = (value) => Math.round(100 * value) / 100;

/** @param {{x: number, y: number}[]} points */
const placed = (points) => ({
  x: points.map((point) => rounded(point.x)),
  y: points.map((point) => rounded(point.y)),
});

/**
 * @param {import("./scene.js").Subject} subject @param {import("./scene.js").Pose} pose
 * @param {string} key @param {string} title @returns {FigureData}
 */
export function figureOf(subject, pose, key, title) {
  const { chips } = subject.solid;
  const { specks, discs, labels, pole } = sceneOf(subject, pose);
  const poles = [-pole, pole].map((y) => ({ x: 0, y }));
  const all = placed([...specks, ...discs, ...labels, ...poles]);
  const across = around(all.x);
  const unmarked = { label: "", names: null, strip: null, ticks: null };
  const plain = { label: "", tone: "ink", dashed: false, shown: true };
  /** @param {import("./scene.js").Disc[]} some @param {boolean} isMarked @returns {SeriesData} */
  const painted = (some, isMarked) => ({
    ...plain,
    ...placed(some),
    kind: "chips",
    names: some.map(({ chip }) => chips.names?.[chip] ?? ""),
    fills: some.map(({ chip }) => chips.fills?.[chip] ?? ""),
    marked: some.map(({ chip }) => isMarked && Boolean(chips.marked?.[chip])),
    sizes: some.map(({ radius }) => radius / (across[1] - across[0]) / PRINTED_RADIUS),
  });
  return {
    key,
    title,
    x: { ...unmarked, domain: across },
    y: { ...unmarked, domain: around(all.y) },
    series: [
      { ...plain, ...placed(poles), kind: "line" },
      // With no names, the chips outside a slice are left out of its table.
      ...(specks.length ? [{ ...painted(specks, false), names: [] }] : []),
      // In the whole solid, the marks of hidden chips would show on those in front.
      painted(discs, specks.length > 0),
      { ...plain, ...placed(labels), kind: "labels", names: labels.map(({ text }) => text) },
    ],
    equal: true,
    on_grey: true,
    dark: subject.slice.dark,
  };
}
