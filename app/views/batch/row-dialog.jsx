import { Dialog } from "../../components/dialog.jsx";
import { FORMULA_OPTIONS } from "../../components/formula-fields.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { pick } from "../../engine/use-report.js";
import { link } from "../../state/address.js";
import { t, translate } from "../../strings/index.js";
import { Facts } from "./summary.jsx";

/**
 * One row in full, and what can be done with it.
 * @param {{view: View<"batch">, of: Reports["batch"], index: number, onClose: () => void}} props
 */
export function RowDialog({ view, of: { header, rows, actions }, index, onClose }) {
  const row = rows[index];
  const { standard, compare } = actions[index] ?? {};
  if (!row) return null;
  const formula = Object.entries(pick(view.params, "formula", ...FORMULA_OPTIONS));
  const inCompare = { ...compare, ...Object.fromEntries(formula.filter(([, value]) => value)) };
  const swatches = [row.standard_swatch ?? [], row.swatch ?? []].flat();
  return (
    <Dialog title={row.name || "–"} onClose={onClose}>
      {swatches.length > 0 && <Swatches of={swatches} size="small" />}
      <Facts facts={header.map((label, at) => [label, translate(row.cells[at] ?? "") || "–"])} />
      {row.remarks.length > 0 && <p class="hint">{row.remarks.map(translate).join(" ")}</p>}
      <div class="row">
        {standard && (
          <button
            type="button"
            onClick={() => {
              onClose();
              view.set({ standard, convert: "" });
            }}
          >
            {t("ui.batch.make_standard")}
          </button>
        )}
        {compare && (
          <a class="button" href={link("compare", inCompare)}>
            {t("ui.batch.compare")}
          </a>
        )}
      </div>
    </Dialog>
  );
}
