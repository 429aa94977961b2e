// The options that say how a file is read. They belong to one file, and never pass to the next.
import { useLayoutEffect } from "preact/hooks";
import { pick } from "../../engine/use-report.js";
import { place } from "../../state/address.js";
import { keptLayouts } from "../../state/layouts.js";
import { useStore } from "../../state/store.js";

export const COLUMN_OPTIONS = /** @type {const} */ (["roles", "columns", "space", "name_column"]);
export const LAYOUT_OPTIONS = /** @type {const} */ ([
  ...COLUMN_OPTIONS,
  "sheet",
  "header_rows",
  "rows",
  "direction",
]);
const READ_OPTIONS = /** @type {const} */ ([
  ...LAYOUT_OPTIONS,
  "mode_column",
  "file_illuminant",
  "file_observer",
  "quantity",
  "scale",
  "encoding",
  "delimiter",
]);

/**
 * @typedef {Record<(typeof READ_OPTIONS)[number], string>} ReadOptions
 * @typedef {ReturnType<typeof useReadOptions>} FileOptions
 */

/** @param {readonly string[]} keys @returns {Params} */
export const blank = (keys) => Object.fromEntries(keys.map((key) => [key, ""]));
export const NO_READ_OPTIONS = /** @type {ReadOptions} */ (blank(READ_OPTIONS));

/**
 * For each view, the file that its address's options are for, whether the user has changed them
 * here, and the layout that was kept from that.
 * @type {Map<ViewName, {origin: number, isCorrected: boolean, kept: Core.KeptLayout | null}>}
 */
const owners = new Map();

/**
 * A view's read options for this file. Those of a link go to the first file that is opened.
 * @param {ViewProps<ReadOptions>} view @param {Upload | null} upload
 */
export function useReadOptions({ params, set }, upload) {
  const name = place.value.view;
  const stored = useStore(keptLayouts);
  const before = owners.get(name);
  const isSameFile = before && before.origin === upload?.origin;
  const isLeftOver = before && !isSameFile;
  const owner = isSameFile
    ? before
    : { origin: upload?.origin ?? 0, isCorrected: false, kept: null };
  useLayoutEffect(() => {
    if (upload) owners.set(name, owner);
    else owners.delete(name);
    if (isLeftOver && READ_OPTIONS.some((key) => params[key])) set(NO_READ_OPTIONS);
  }, [upload?.origin]);
  const options = isLeftOver ? NO_READ_OPTIONS : pick(params, ...READ_OPTIONS);
  const isLaidOut = LAYOUT_OPTIONS.some((key) => options[key]);
  return {
    options,
    isLaidOut,
    owner,
    layouts: isLaidOut ? "" : stored,
    /** @param {Partial<ReadOptions>} changes */
    change(changes) {
      owner.isCorrected ||= LAYOUT_OPTIONS.some((key) => changes[key]);
      set(changes);
    },
  };
}
