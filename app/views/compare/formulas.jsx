import { Table } from "../../components/table.jsx";
import { t, translate } from "../../strings/index.js";

/** Which formula to take for which job. */
function Advice() {
  return (
    <ul class="hint">
      {["tolerances", "parts", "steps", "mixed"].map((job) => (
        <li key={job}>{t(`ui.compare.advice.${job}`)}</li>
      ))}
    </ul>
  );
}

/**
 * ΔE by the leading formulas, with the others folded under them.
 * @param {{of: Reports["compare"], outdated: boolean, isOpen: boolean,
 *   setOpen: (isOpen: boolean) => void}} props
 */
export function Formulas({
  of: { offered, formulas, leading, cielab },
  outdated,
  isOpen,
  setOpen,
}) {
  const folded = offered.filter((key) => !leading.includes(key));
  const keys = [...leading, ...folded];
  const rows = keys.map((key) => formulas.rows[offered.indexOf(key)] ?? []);
  const isUndefined = rows.some((row) => row[1] === "–");
  return (
    <Table
      of={{ ...formulas, rows, note: isOpen || isUndefined ? formulas.note : "" }}
      class="formulas"
      row={(row) => ({
        "data-formula": keys[row],
        class: isOpen || row < leading.length ? undefined : "folded",
      })}
      cell={(text, _, column) =>
        column === 1 ? <output aria-live="off">{outdated ? "–" : text}</output> : text
      }
    >
      <dl class="deltas" title={translate(cielab.title)}>
        {cielab.rows.map(([symbol = "", amount = ""], index) => (
          <div key={index}>
            <dt>{translate(symbol)}</dt>
            <dd>{outdated ? "–" : translate(amount)}</dd>
          </div>
        ))}
      </dl>
      <p class="hint">{t("ui.compare.which")}</p>
      <p class="hint">{t("ui.compare.chroma")}</p>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {t(isOpen ? "ui.compare.fewer" : "ui.compare.more", { count: folded.length })}
      </button>
      {isOpen && <Advice />}
    </Table>
  );
}
