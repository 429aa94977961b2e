import { useState } from "preact/hooks";
import { t, translate } from "../../strings/index.js";
import { Choice, counting, Select, VERBATIM } from "../fields.jsx";
import { blank, COLUMN_OPTIONS, LAYOUT_OPTIONS } from "./options.js";
import { PreviewTable } from "./preview-table.jsx";
import { spellRoles, withRole } from "./roles.js";

const USUAL_HEADER_ROWS = 3;
const MOST_OTHER_SETS = 4;

/**
 * A table's preview, with the controls that say where its data is and what its columns are.
 * @param {{of: Core.Preview, otherSets: Core.OtherSet[], file: import("./options.js").FileOptions,
 *   result: Children, children: Children}} props
 */
export function Layout({ of: preview, otherSets, file: { options, change }, result, children }) {
  // A chosen role shows at once, so that a second choice can build on it before the reply comes.
  const [draft, setDraft] = useState({ text: "", roles: preview.roles });
  const roles = draft.text && draft.text === options.roles ? draft.roles : preview.roles;
  const { sheet = "", delimiter = "", header_rows = "", rows = "" } = preview.options;
  const fixed = {
    ...blank(COLUMN_OPTIONS),
    delimiter,
    sheet,
    header_rows,
    rows,
    direction: preview.direction,
  };
  const afresh = { ...blank(LAYOUT_OPTIONS), sheet };

  /** @param {number[]} columns @param {string} role */
  function setRole(columns, role) {
    const next = withRole(roles, columns, role, preview);
    const text = spellRoles(next);
    setDraft({ text, roles: next });
    change({ ...fixed, roles: text, scale: preview.options.scale ?? options.scale });
  }
  /** @param {number} line */
  function startAt(line) {
    const above = preview.lines.filter(({ number, cells }) => number < line && cells.some(Boolean));
    const count = Math.min(preview.header_rows, above.length);
    change({ ...afresh, direction: options.direction, header_rows: `${count}`, rows: `${line}-` });
  }
  /** Another first line has other headings above it. @param {string} lines */
  function setRows(lines) {
    const isSameStart = Number.parseInt(lines, 10) === preview.first_row;
    change({ ...fixed, rows: lines, roles: isSameStart ? spellRoles(roles) : "" });
  }
  return (
    <>
      <PreviewTable of={preview} roles={roles} onRole={setRole} onStart={startAt} />
      <p class="hint">{t("ui.read.hint")}</p>
      {result}
      {otherSets
        .slice(0, MOST_OTHER_SETS)
        .map(({ colours: { label, columns, space }, paired_roles }) => (
          <div key={columns} class="row other-set">
            <span>{t("ui.read.other_set", { label: translate(label) })}</span>
            <button type="button" onClick={() => change({ ...fixed, columns, space })}>
              {t("ui.read.instead")}
            </button>
            {paired_roles && (
              <button type="button" onClick={() => change({ ...fixed, roles: paired_roles })}>
                {t("ui.read.side_by_side")}
              </button>
            )}
          </div>
        ))}
      <div class="controls">
        {preview.sheets.length > 1 && (
          <Select
            name="sheet"
            label={t("ui.read.sheet")}
            value={preview.sheet}
            options={preview.sheets}
            onChange={(next) => change({ ...afresh, sheet: next })}
          />
        )}
        <Choice
          label={t("ui.read.header_rows")}
          value={String(preview.header_rows)}
          options={counting(0, Math.max(USUAL_HEADER_ROWS, preview.header_rows))}
          onChange={(count) =>
            change({ ...afresh, direction: options.direction, header_rows: count })
          }
        />
        <div class="field narrow">
          <label for="data-lines">{t("ui.read.rows")}</label>
          <input
            {...VERBATIM}
            key={options.rows || rows}
            id="data-lines"
            name="rows"
            defaultValue={options.rows || rows}
            onChange={(event) => setRows(event.currentTarget.value.trim())}
          />
        </div>
        <Choice
          label={t("ui.read.direction")}
          value={preview.direction}
          options={["rows", "columns"].map((key) => [key, t(`ui.read.direction.${key}`)])}
          onChange={(next) => change({ ...afresh, direction: next })}
        />
        {children}
      </div>
    </>
  );
}
