import choices from "built/choices";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Findings } from "../../components/reading/reading-panel.jsx";
import { Notes } from "../../components/status.jsx";
import { Canvas } from "../../figure/canvas.jsx";
import { Legend } from "../../figure/figure.jsx";
import { language } from "../../state/settings.js";
import { t, translate } from "../../strings/index.js";

// Each is drawn larger than it is printed, so that its lettering shrinks to the report's.
const FIGURE_PX = 340;
const MOST_FIGURES = 3;
// A table with more columns than this is set in smaller type.
const ROOMY_COLUMNS = 13;
const STATED = { origin: null, assumed: false };

/** The day of printing, though the page may have been open since yesterday. */
function useDate() {
  const [now, setNow] = useState(new Date());
  useEffect(() => {
    const refresh = () => setNow(new Date());
    addEventListener("beforeprint", refresh);
    return () => removeEventListener("beforeprint", refresh);
  }, []);
  return now.toLocaleDateString(language.value, { dateStyle: "long" });
}

/** The head repeats on each page, so a loose page still says whose it is and what it lacks. */
/** @param {{of: Reports["batch"]["printed"], heading: string}} props */
function EveryRow({ of: { columns, outcomes, incomplete }, heading }) {
  const kinds = columns.map((column) => (column.is_numeric ? "number" : undefined));
  const body = useMemo(
    () =>
      outcomes.map((outcome, row) => (
        <tr key={row} data-outcome={outcome}>
          {columns.map(({ cells }, column) => (
            <td key={column} class={kinds[column]}>
              {translate(cells[row] ?? "")}
            </td>
          ))}
        </tr>
      )),
    [columns, language.value],
  );
  return (
    <table class={columns.length > ROOMY_COLUMNS ? "crowded" : undefined}>
      <thead>
        <tr>
          <td colSpan={columns.length}>
            {heading} {incomplete && <strong>{translate(incomplete)}</strong>}
          </td>
        </tr>
        <tr>
          {columns.map((column, index) => (
            <th key={index} scope="col" class={kinds[index]}>
              {translate(column.heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{body}</tbody>
    </table>
  );
}

/** What printing gives; not shown on screen. */
/** @param {{of: Reports["batch"], name: string}} props */
export function PrintedReport({ of: { summary, figures, printed }, name }) {
  const date = useDate();
  const title = t("ui.batch.report", { name });
  return (
    <div class="printed">
      <h2>{title}</h2>
      <p class="hint">{`${date} · Shikisa ${choices.version}`}</p>
      {printed.incomplete && <p class="incomplete">{translate(printed.incomplete)}</p>}
      <p class="sentence">{translate(summary.headline)}</p>
      <div class={printed.findings.length ? "halves" : undefined}>
        <Findings of={printed.terms.map(([label, value]) => ({ label, value, ...STATED }))} />
        <Findings of={printed.findings} />
      </div>
      <Notes notes={printed.notes} />
      <div class="to-sign">
        {printed.to_sign.map((label) => (
          <div key={label.code}>{translate(label)}</div>
        ))}
      </div>
      <div class="plots">
        {figures.slice(0, MOST_FIGURES).map((figure) => (
          <div key={figure.key}>
            <h3>{translate(figure.title)}</h3>
            <Canvas figure={figure} width={FIGURE_PX} />
            <Legend figure={figure} />
          </div>
        ))}
      </div>
      <EveryRow of={printed} heading={`${title} · ${date}`} />
      <Notes notes={printed.footnotes} />
      {!printed.incomplete && (
        <p class="hint">{t("ui.batch.report_end", { count: printed.outcomes.length })}</p>
      )}
    </div>
  );
}
