import { useState } from "preact/hooks";
import { Table } from "../../components/table.jsx";
import { t } from "../../strings/index.js";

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

/** ΔE by the leading formulas, with the others folded under them. */
/** @param {{of: Reports["compare"], outdated: boolean}} props */
export function Formulas({ of: { offered, formulas, leading }, outdated }) {
  const [isOpen, setOpen] = useState(false);
  const folded = offered.filter((key) => !leading.includes(key));
  const keys = [...leading, ...folded];
  return (
    <Table
      of={{ ...formulas, rows: keys.map((key) => formulas.rows[offered.indexOf(key)] ?? []) }}
      class="formulas"
      row={(row) => ({
        "data-formula": keys[row],
        class: isOpen || row < leading.length ? undefined : "folded",
      })}
      cell={(text, _, column) =>
        column === 1 ? <output aria-live="off">{outdated ? "–" : text}</output> : text
      }
    >
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {t(isOpen ? "ui.compare.fewer" : "ui.compare.more", { count: folded.length })}
      </button>
      <Advice />
    </Table>
  );
}
