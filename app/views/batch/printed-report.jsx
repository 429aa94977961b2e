import choices from "built/choices";
import { Findings } from "../../components/reading/reading-panel.jsx";
import { Notes } from "../../components/status.jsx";
import { Canvas } from "../../figure/canvas.jsx";
import { Legend } from "../../figure/figure.jsx";
import { language } from "../../state/settings.js";
import { t, translate } from "../../strings/index.js";
import { RowTable } from "./rows.jsx";
import { Outcome } from "./summary.jsx";

// Each is drawn larger than it is printed, so that its lettering shrinks to the report's.
const [FIGURE_PX, MOST_FIGURES] = [340, 3];

/** The one page that printing gives; not shown on screen. */
/** @param {{of: Reports["batch"], name: string}} props */
export function PrintedReport({ of: { summary, understood, figures, header, worst }, name }) {
  const date = new Date().toLocaleDateString(language.value, { dateStyle: "long" });
  return (
    <div class="printed">
      <h2>{t("ui.batch.report", { name })}</h2>
      <p class="hint">{`${date} · Shikisa ${choices.version}`}</p>
      <div class="halves">
        <div>
          <Outcome of={summary} />
        </div>
        <div>
          <Findings of={understood.findings} />
          <Notes notes={understood.notes.slice(0, 2)} />
        </div>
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
      <RowTable
        title={t(summary.judged ? "ui.batch.worst" : "ui.batch.first", { count: worst.length })}
        header={header}
        rows={worst}
        brief
      />
    </div>
  );
}
