import { useState } from "preact/hooks";
import { t } from "../../strings/index.js";
import { Scroller } from "../table.jsx";
import { isColour, isSpectral, roleMenu, roleName, runsOf } from "./roles.js";

const LEAST_FOLDED = 4;
const COLUMNS_AT_ONCE = 40;

/** The role shows in a few letters, and a tap opens the device's own menu, which lies over it. */
/** @param {{role: string, label: string, direction: string, onChange: (role: string) => void}} props */
function RoleMenu({ role, label, direction, onChange }) {
  const option = (/** @type {string} */ key) => (
    <option key={key} value={key}>
      {roleName(key)}
    </option>
  );
  return (
    <div class="role" data-kind={isColour(role) ? "colour" : role && "label"}>
      <span aria-hidden="true">{roleName(role)}</span>
      <select aria-label={label} value={role} onChange={(e) => onChange(e.currentTarget.value)}>
        {roleMenu(direction).map(([group, roles]) =>
          group ? (
            <optgroup key={group} label={group}>
              {roles.map(option)}
            </optgroup>
          ) : (
            roles.map(option)
          ),
        )}
      </select>
    </div>
  );
}

/** A folded run shows its first and last cells. @param {string[]} cells @param {number[]} columns */
function cellOf(cells, columns) {
  const ends = columns.length > 1 ? [columns[0], columns.at(-1)] : columns;
  return ends
    .map((at) => cells[at ?? 0])
    .filter(Boolean)
    .join(" … ");
}

/**
 * A file's first lines, with each column's role above it.
 * @param {{of: Core.Preview, roles: string[], onRole: (columns: number[], role: string) => void,
 *   onStart: (line: number) => void}} props
 */
export function PreviewTable({ of: { lines, direction }, roles, onRole, onStart }) {
  const [isFolded, setFolded] = useState(true);
  const [most, setMost] = useState(COLUMNS_AT_ONCE);
  const all = runsOf(roles).flatMap(({ role, columns }) =>
    isFolded && isSpectral(role) && columns.length >= LEAST_FOLDED
      ? [{ role, columns }]
      : columns.map((column) => ({ role, columns: [column] })),
  );
  // However wide the table is, the columns that are read stay in sight.
  const shown = all.filter(({ role }, index) => index < most || (isFolded && role));
  return (
    <Scroller label={t("ui.read.table")} class="preview">
      <table>
        <thead>
          <tr>
            <th scope="col">{t("ui.read.line")}</th>
            {shown.map(({ role, columns }) => (
              <th key={columns[0]} scope="col">
                <div class="row">
                  <RoleMenu
                    role={role}
                    direction={direction}
                    label={t("ui.read.role_of", { number: (columns[0] ?? 0) + 1 })}
                    onChange={(next) => onRole(columns, next)}
                  />
                  {columns.length > 1 && (
                    <button type="button" class="quiet" onClick={() => setFolded(false)}>
                      {t("ui.read.unfold", { count: columns.length })}
                    </button>
                  )}
                </div>
              </th>
            ))}
            {shown.length < all.length && (
              <th scope="col">
                <button type="button" class="quiet" onClick={() => setMost(most + COLUMNS_AT_ONCE)}>
                  {t("ui.read.more", { count: all.length - shown.length })}
                </button>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ number, kind, cells }, index) => (
            <tr
              key={number}
              data-kind={kind}
              class={number > (lines[index - 1]?.number ?? number) + 1 ? "after-gap" : undefined}
            >
              <th scope="row">
                <button
                  type="button"
                  title={t("ui.read.start_at", { number })}
                  onClick={() => onStart(number)}
                >
                  <b>{number}</b>
                  {kind !== "data" && t(`ui.read.kind.${kind}`)}
                </button>
              </th>
              {shown.map(({ role, columns }) => (
                <td key={columns[0]} class={role ? undefined : "unread"}>
                  {cellOf(cells, columns)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
