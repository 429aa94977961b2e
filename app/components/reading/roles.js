// The roles of a table's columns: their names, and what follows from choosing one.
import choices from "built/choices";
import { t } from "../../strings/index.js";

const OF_STANDARD = "standard:";
const HUE_FAMILY = "munsell.family";
const REPEATABLE = ["", "name", "mode", "band", "spectrum"];
const COLOUR_GROUPS = [
  ["notation", "band"],
  ...Object.entries(choices.coordinateRoles).map(([space, roles]) =>
    space === "munsell" ? [...roles, HUE_FAMILY] : roles,
  ),
];
const COLOUR_ROLES = COLOUR_GROUPS.flat();

/** @param {string} role */
const sideOf = (role) => (role.startsWith(OF_STANDARD) ? OF_STANDARD : "");
/** @param {string} role */
const bare = (role) => role.slice(sideOf(role).length);
/** @param {string} role */
const spaceOf = (role) => bare(role).split(".")[0] ?? "";
/** @param {string} role */
export const isColour = (role) =>
  COLOUR_ROLES.includes(bare(role)) || role === "spectrum" || role === "wavelength";
/** @param {string} role */
export const isSpectral = (role) => bare(role) === "band" || role === "spectrum";

/** @param {string} role @returns {string} */
export function roleName(role) {
  if (sideOf(role)) return t("ui.role.of_standard", { role: roleName(bare(role)) });
  const [space, letter] = role.split(".");
  if (!letter || role === HUE_FAMILY) return t(`ui.role.${role || "none"}`);
  return t(`ui.role.in_${space}`, { letter });
}

/** The menu of roles, in labelled groups. @param {string} direction @returns {[string, string[]][]} */
export function roleMenu(direction) {
  if (direction === "columns") return [["", ["", ...choices.spectrumRoles]]];
  return [
    ["", ["", "name"]],
    [t("ui.role.group.colour"), COLOUR_ROLES],
    [t("ui.role.group.label"), choices.labelRoles.filter((role) => role !== "name")],
    [t("ui.role.group.standard"), COLOUR_ROLES.map((role) => OF_STANDARD + role)],
  ];
}

/** Runs of neighbouring columns that have one role. @param {string[]} roles */
export function runsOf(roles) {
  /** @type {{role: string, columns: number[]}[]} */
  const runs = [];
  roles.forEach((role, column) => {
    const last = runs.at(-1);
    if (last?.role === role) last.columns.push(column);
    else runs.push({ role, columns: [column] });
  });
  return runs;
}

/** Roles as the option takes them, such as "1=name,2-32=band". @param {string[]} roles */
export function spellRoles(roles) {
  const items = runsOf(roles)
    .filter(({ role }) => role)
    .map(({ role, columns: [first = 0, ...rest] }) =>
      rest.length ? `${first + 1}-${first + 1 + rest.length}=${role}` : `${first + 1}=${role}`,
    );
  // A blank option would have the roles proposed afresh.
  return items.join(",") || "1=";
}

/**
 * Gives some columns a role. A row has one colour, so the colour that it replaces is cleared, and
 * the other coordinates or bands go to the free columns beside it.
 * @param {string[]} before @param {number[]} columns @param {string} role @param {Core.Preview} preview
 */
export function withRole(before, columns, role, preview) {
  const [column = 0] = columns;
  const old = before[column] ?? "";
  const side = sideOf(role);
  const isOwnColour = (/** @type {string} */ each) => isColour(each) && sideOf(each) === side;
  const isSameSet = (/** @type {string} */ each) =>
    isOwnColour(each) && spaceOf(each) === spaceOf(role);
  const isReplacing = COLOUR_ROLES.includes(bare(role));
  const roles = before.map((each) => {
    if (isReplacing && isOwnColour(each) && !isSameSet(each)) return "";
    if (each !== role || REPEATABLE.includes(bare(role))) return each;
    return isSameSet(old) ? old : "";
  });
  for (const each of columns) roles[each] = role;

  const data = preview.lines.filter(({ kind }) => kind === "data");
  const isFree = (/** @type {number} */ at) =>
    roles[at] === "" && data.some(({ cells }) => /\p{Nd}/u.test(cells[at] ?? ""));
  const set = choices.coordinateRoles[spaceOf(role)]?.map((each) => side + each) ?? [];
  const position = set.indexOf(role);
  if (position >= 0 && !isSameSet(old) && (position === 0 || !before.some(isSameSet))) {
    // Another space for the same three columns, or else this column's neighbours.
    const former = choices.coordinateRoles[spaceOf(old)]?.map((each) => sideOf(old) + each);
    const isRenamed = former?.[position] === old;
    const places = set.map((_, index) =>
      isRenamed ? before.indexOf(former[index] ?? "") : column - position + index,
    );
    if (places.every((at) => at === column || isFree(at) || (isRenamed && at >= 0))) {
      return roles.map((each, at) => set[places.indexOf(at)] ?? (set.includes(each) ? "" : each));
    }
  }
  if (bare(role) === "band" && !before.includes(role)) {
    const isBand = (/** @type {number} */ at) => /\d{3}|\d\.\d/.test(preview.headings[at] ?? "");
    for (let at = column + 1; isFree(at) && isBand(at); at++) roles[at] = role;
  }
  if (role === "wavelength" && !roles.includes("spectrum")) {
    for (let at = column + 1; isFree(at); at++) roles[at] = "spectrum";
  }
  return roles;
}
