// A figure's description, drawn by Observable Plot.
import * as Plot from "@observablehq/plot";
import { translate } from "../strings/index.js";
import { fillsOnScreen } from "./gamut.js";

/** @typedef {{x: number, y: number, name?: string, fill?: string, marked?: boolean, size: number, series: SeriesData}} Point */

const CROWDED = 150;
let strips = 0;
// Chips need a rim, because one of middle value is as light as the grey behind it.
const RIM = { stroke: "#fff", strokeOpacity: 0.5 };
const STRIP_HEIGHT = 8;

/** @param {SeriesData} series */
export const inkOf = (series) => `var(--tone-${series.tone})`;

/** A gap is NaN. At ``morph`` 0 a point is where it starts from; at 1, where it belongs. */
/** @param {SeriesData} series @returns {Point[]} */
export function pointsOf(series, morph = 1) {
  /** @param {number | null | undefined} start @param {number | null | undefined} end */
  const between = (start, end) =>
    end == null ? Number.NaN : (start ?? end) * (1 - morph) + end * morph;
  const { fills, marked } = fillsOnScreen(series);
  return series.x.map((x, index) => ({
    x: between(series.from_x?.[index], x),
    y: between(series.from_y?.[index], series.y[index]),
    name: series.names?.[index],
    fill: fills?.[index],
    marked: marked?.[index],
    size: series.sizes?.[index] ?? 1,
    series,
  }));
}

/**
 * @param {SeriesData} series @param {Point[]} points @param {number} width
 * @param {number} enlarged how much thicker than usual lines and dots are
 * @returns {Plot.Markish}
 */
function marksOf(series, points, width, enlarged) {
  const [ink, at] = [inkOf(series), { x: "x", y: "y" }];
  const r = Math.max(3, width / 105);
  /** Unsorted, since Plot would reorder dots by size. @param {number} share */
  const sized = (share) => ({ r: (/** @type {Point} */ p) => share * r * p.size, sort: null });
  const marked = points.filter((point) => point.marked);
  // Small enough to leave the colour in sight, with a pale edge so that it shows on dark chips.
  const pinholes = () =>
    Plot.dot(marked, { ...at, fill: "#000", ...sized(0.24), strokeWidth: 0.6, ...RIM });
  /** @param {number} half @param {(point: Point) => number} y1 @param {(point: Point) => number} y2 */
  const box = (half, y1, y2) => ({
    x1: (/** @type {Point} */ p) => p.x - half,
    x2: (/** @type {Point} */ p) => p.x + half,
    y1,
    y2,
  });
  switch (series.kind) {
    case "line": {
      const strokeWidth = (series.tone === "faint" && !series.label ? 0.7 : 2) * enlarged;
      const strokeDasharray = series.dashed ? "5 5" : undefined;
      return Plot.line(points, { ...at, stroke: ink, strokeWidth, strokeDasharray, clip: true });
    }
    case "dots": {
      const look =
        points.length > CROWDED ? { r: 2, fillOpacity: 0.7 } : { r: 5, stroke: "var(--halo)" };
      return Plot.dot(points, {
        ...at,
        fill: ink,
        strokeWidth: 1.5,
        ...look,
        r: look.r * enlarged,
      });
    }
    case "bars":
      return Plot.rect(points, {
        ...box(
          0.35,
          () => 0,
          (p) => p.y,
        ),
        fill: ink,
      });
    case "labels":
      return Plot.text(points, {
        ...at,
        text: "name",
        fill: ink,
        fontWeight: 600,
        stroke: "var(--label-edge, none)",
        strokeWidth: 3,
      });
    case "chips":
      return [
        Plot.dot(points, { ...at, fill: "fill", ...sized(1), strokeWidth: width / 800, ...RIM }),
        pinholes(),
      ];
    case "tiles":
      return [
        Plot.rect(points, {
          ...box(
            0.9,
            (p) => p.y - 0.45,
            (p) => p.y + 0.45,
          ),
          fill: "fill",
        }),
        pinholes(),
      ];
  }
}

/** @param {AxisData} axis @returns {Plot.ScaleOptions} */
function scaleOf({ label, domain, names, ticks }) {
  const scale = {
    type: /** @type {const} */ ("linear"),
    label: translate(label),
    labelAnchor: /** @type {const} */ ("center"),
    labelArrow: false,
    ...(ticks && { ticks, tickFormat: "d" }),
  };
  if (names) {
    const tickFormat = (/** @type {number} */ index) => translate(names[index] ?? "");
    return { ...scale, domain: [-0.6, names.length - 0.4], ticks: [...names.keys()], tickFormat };
  }
  return { ...scale, ...(domain ? { domain } : { nice: true }), ...(label ? {} : { axis: null }) };
}

/** @param {AxisData} axis */
const lengthOf = ({ domain }) => (domain ? Number(domain[1]) - Number(domain[0]) : 1);

/** The band of colours under an axis. */
/** @param {Element} svg @param {string[]} colours @param {Record<string, number>} box */
function addStrip(svg, colours, box) {
  /** @param {string} name @param {Record<string, string | number>} attributes */
  function element(name, attributes) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
    return made;
  }
  const gradient = element("linearGradient", { id: `strip-${++strips}` });
  const stops = colours.map((colour, at) => ({
    offset: at / (colours.length - 1),
    "stop-color": colour,
  }));
  gradient.append(...stops.map((stop) => element("stop", stop)));
  svg.append(gradient, element("rect", { ...box, class: "strip", fill: `url(#${gradient.id})` }));
}

/**
 * @param {FigureData} figure @param {number} widest @param {number} tallest @param {number} morph
 * @param {number} [type] the size of type in pixels, for a figure that fills all its room
 */
export function draw(figure, widest, tallest, morph, type = 0) {
  const hasAxes = Boolean(figure.x.label);
  const fontSize = type || (widest < 420 ? 11 : 13);
  const enlarged = Math.max(1, fontSize / 13);
  const strip = figure.x.strip ? STRIP_HEIGHT : 0;
  const [marginLeft, marginBottom, marginTop, marginRight] = hasAxes
    ? [fontSize * (figure.on_grey ? 4 : 4.6), fontSize * 3.2 + strip, 10 * enlarged, 14 * enlarged]
    : [0, 0, 0, 0];
  const [across, down] = [widest - marginLeft - marginRight, tallest - marginTop - marginBottom];
  const shape = lengthOf(figure.y) / lengthOf(figure.x);
  const usualHeight = type ? down : Math.min(Math.max(across * 0.6, 200), 380);
  const innerHeight = Math.min(down, figure.equal ? across * shape : usualHeight);
  const innerWidth = figure.equal ? innerHeight / shape : across;
  const [width, height] = [
    innerWidth + marginLeft + marginRight,
    innerHeight + marginTop + marginBottom,
  ];
  const drawn = figure.series
    .filter((series) => series.shown)
    .map((series) => ({ series, points: pointsOf(series, morph) }));
  const ruled = { grid: !figure.on_grey, tickSize: 4 };
  const svg = Plot.plot({
    ...{ width, height, marginLeft, marginBottom, marginTop, marginRight },
    style: { fontSize: `${fontSize}px` },
    x: { ...ruled, tickSpacing: 64 * enlarged, tickSize: 4 + strip, ...scaleOf(figure.x) },
    y: { ...ruled, tickSpacing: (figure.equal ? 64 : 44) * enlarged, ...scaleOf(figure.y) },
    color: { type: "identity" },
    r: { type: "identity" },
    marks: [
      Plot.frame(figure.on_grey ? { fill: "var(--grey)" } : { stroke: "var(--line)" }),
      drawn.map(({ series, points }) => marksOf(series, points, width, enlarged)),
    ],
  });
  // The Content-Security-Policy allows no inline style sheet; figure.css has its rules.
  svg.querySelector("style")?.remove();
  svg.setAttribute("aria-hidden", "true");
  if (figure.x.strip) {
    addStrip(svg, figure.x.strip, {
      x: marginLeft,
      y: height - marginBottom,
      width: innerWidth,
      height: strip,
    });
  }
  const [x, y] = [svg.scale("x"), svg.scale("y")];
  const hasChips = drawn.some(({ series }) => series.fills);
  const spots = drawn
    .filter(({ series }) => (hasChips ? series.fills : series.kind !== "labels"))
    .flatMap(({ points }) => points.filter((point) => Number.isFinite(point.x + point.y)))
    .map((point) => ({ point, left: Number(x?.apply(point.x)), top: Number(y?.apply(point.y)) }));
  return { svg, spots };
}

/** @typedef {ReturnType<typeof draw>["spots"][number]} Spot */
