// Writes the fields of the limits as their text. Only Python reads that text.

/** @typedef {Pick<Reports["limit_fields"], "axes" | "ranges">} LimitFields */
/** @typedef {LimitFields["axes"][number]} Ends */

/** @param {string[]} names @returns {Ends[]} */
const blank = (...names) => names.map((name) => ({ name, low: "", high: "" }));

export const NO_RANGE = blank("H", "V", "C");
/** @type {LimitFields} */
export const NO_LIMITS = { axes: blank("dL", "da", "db", "dC", "dH"), ranges: [] };

const WHOLE = {
  low: /^(>?[+-]?(\d*\.)?\d+)?$/,
  high: /^(<?[+-]?(\d*\.)?\d+)?$/,
  hue: /^((\d*\.?\d+)?(R|YR|Y|GY|G|BG|B|PB|P|RP)|N)?$/i,
};

/** A Japanese keyboard gives wide characters, and ー for the minus key. @param {string} typed */
const plain = (typed) => typed.normalize("NFKC").replace(/[−ー]/g, "-").replace("。", ".").trim();

/** @param {Ends} ends */
const isGrey = ({ low, high }) => /^N{1,2}$/i.test(plain(low) + plain(high));

/** @param {Ends} ends @param {"low" | "high"} end */
export function isUnfinished(ends, end) {
  const typed = plain(ends[end]);
  if (ends.name !== "H") return !WHOLE[end].test(typed);
  const lacksEnd = !typed && Boolean(plain(ends.low + ends.high)) && !isGrey(ends);
  return lacksEnd || !WHOLE.hue.test(typed);
}

/** An unfinished end is quoted, so that it is kept but can never be read as a limit. */
/** @param {Ends} ends @param {"low" | "high"} end */
const written = (ends, end) => (isUnfinished(ends, end) ? `"${ends[end]}"` : plain(ends[end]));

/** @param {Ends} ends @returns {string[]} */
function limitsOn(ends) {
  const { name } = ends;
  const low = written(ends, "low");
  const high = written(ends, "high");
  if (name === "H" && isGrey(ends)) return ["H=N"];
  if (low && high && low[0] !== ">" && high[0] !== "<") return [`${name}=${low}:${high}`];
  const lower = low && `${name}${low[0] === ">" ? "" : ">="}${low}`;
  const upper = high && `${name}${high[0] === "<" ? "" : "<="}${high}`;
  return [lower, upper].filter(Boolean);
}

/** @param {LimitFields} fields */
export function limitText({ axes, ranges }) {
  const alternatives = ranges.map((range) => range.flatMap(limitsOn).join(", ")).filter(Boolean);
  return [...axes.flatMap(limitsOn), alternatives.join(" | ")].filter(Boolean).join(", ");
}
