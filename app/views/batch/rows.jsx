import { useState } from "preact/hooks";
import { bind, Choice } from "../../components/fields.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { Table } from "../../components/table.jsx";
import { t, translate } from "../../strings/index.js";
import { RowDialog } from "./row-dialog.jsx";

const SHOWN = ["all", "worst", "fail", "error"];
/** @type {Record<string, string>} */
const VERDICTS = {
  pass: "verdict.pass",
  fail: "verdict.fail",
  error: "ui.batch.error",
  standard: "field.standard",
};

/** @param {{title: string, header: Words[], rows: BatchRow[], children?: Children,
 *   onOpen: (index: number) => void}} props */
function RowTable({ title, header, rows, children, onOpen }) {
  const hasVerdicts = rows.some((row) => row.verdict);
  // A remark that every row shares is said once.
  const remarks = rows.map((row) => row.remarks.map(translate).join(" "));
  const isShared = new Set(remarks).size === 1 && !rows.some((row) => row.verdict === "error");
  const hasRemarks = !isShared && remarks.some(Boolean);
  const table = {
    title,
    header: [
      t("ui.batch.name"),
      ...(hasVerdicts ? [t("ui.batch.verdict")] : []),
      ...header,
      ...(hasRemarks ? [t("ui.batch.remarks")] : []),
    ],
    rows: rows.map((row, index) => [
      row.name || "–",
      ...(hasVerdicts ? [row.verdict && t(VERDICTS[row.verdict] ?? row.verdict)] : []),
      ...row.cells,
      ...(hasRemarks ? [remarks[index] ?? ""] : []),
    ]),
    note: (isShared && remarks[0]) || "",
  };
  /** @param {string} text @param {number} index @param {number} column */
  function cell(text, index, column) {
    const { swatch, standard_swatch, verdict } = rows[index] ?? {};
    if (hasRemarks && column === table.header.length - 1) return <span class="remark">{text}</span>;
    if (column)
      return hasVerdicts && column === 1 && text ? (
        <span class={`tag ${verdict}`}>{text}</span>
      ) : (
        text
      );
    return (
      <div class="named">
        {swatch && (
          <Swatches of={standard_swatch ? [standard_swatch, swatch] : [swatch]} size="tiny" />
        )}
        <button type="button" class="row-name" aria-haspopup="dialog" onClick={() => onOpen(index)}>
          {text}
        </button>
      </div>
    );
  }
  return (
    <Table
      of={table}
      class="rows"
      savedElsewhere
      cell={cell}
      row={(index) => ({ "data-verdict": rows[index]?.verdict })}
    >
      {children}
    </Table>
  );
}

/** One page of a batch's rows. @param {{view: View<"batch">, of: Reports["batch"]}} props */
export function Rows({ view, of: result }) {
  const { header, rows, page, pages } = result;
  // A row is open only in the result that it was chosen from.
  const [opened, setOpened] = useState(/** @type {BatchRow | undefined} */ (undefined));
  const index = opened ? rows.indexOf(opened) : -1;
  /** @param {string} label @param {number} to */
  const turn = (label, to) => (
    <button
      type="button"
      disabled={to < 1 || to > pages || to === page}
      onClick={() => view.set({ page: String(to) })}
    >
      {label}
    </button>
  );
  return (
    <RowTable
      title={t("ui.batch.rows")}
      header={header}
      rows={rows}
      onOpen={(at) => setOpened(rows[at])}
    >
      {index >= 0 && (
        <RowDialog view={view} of={result} index={index} onClose={() => setOpened(undefined)} />
      )}
      {rows.length === 0 && <p class="hint">{t("ui.batch.none")}</p>}
      <div class="spread wrap">
        <Choice
          {...bind(view, "show")}
          label={t("ui.batch.show")}
          options={SHOWN.map((key) => [key, t(`ui.batch.show.${key}`)])}
          onChange={(show) => view.set({ show, page: "1" })}
        />
        {pages > 1 && (
          <div class="row">
            {turn(t("ui.page.first"), 1)}
            {turn(t("ui.page.previous"), page - 1)}
            <span class="page">{`${page} / ${pages}`}</span>
            {turn(t("ui.page.next"), page + 1)}
            {turn(t("ui.page.last"), pages)}
          </div>
        )}
      </div>
    </RowTable>
  );
}
