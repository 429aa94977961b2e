import { t } from "../strings/index.js";

/** @type {[name: RegExp, kind: string][]} */
const KINDS = [
  [/^A$/, "tungsten"],
  [/^B$/, "sunlight"],
  [/^D5[05]$/, "warm_daylight"],
  [/^D75$/, "cool_daylight"],
  [/^(C|D65)$/, "daylight"],
  [/^E$/, "equal"],
  [/^F\d+$/, "fluorescent"],
  [/^LED-(B[12]|BH1|RGB1|V1)$/, "warm_led"],
  [/^LED-(B3|V2)$/, "white_led"],
  [/^LED-B[45]$/, "cool_led"],
  [/K$/, "temperature"],
];

/** What kind of light an illuminant is: D65 is daylight. @param {string} illuminant */
export function lightInWords(illuminant) {
  const kind = KINDS.find(([name]) => name.test(illuminant))?.[1] ?? "measured";
  return t(`ui.light.kind.${kind}`);
}
