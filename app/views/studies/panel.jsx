import { bind, Select } from "../../components/fields.jsx";
import { FORMULA_OPTIONS, FormulaSelect } from "../../components/formula-fields.jsx";
import { useReadOptions } from "../../components/reading/options.js";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { newSource, TableSource } from "../../components/table-source.jsx";
import { ask } from "../../engine/engine.js";
import { pick, useReport } from "../../engine/use-report.js";
import { useTask } from "../../engine/use-task.js";
import { Figure } from "../../figure/figure.jsx";
import { linkBack } from "../../state/address.js";
import { customFormula } from "../../state/settings.js";
import { useStore } from "../../state/store.js";
import { saveAs } from "../../state/uploads.js";
import { t, translate } from "../../strings/index.js";
import { StudyReading } from "./study-reading.jsx";

const source = newSource();
// The tolerance holds for the formula as it was used here, with its usual parameters.
const USUAL = Object.fromEntries(FORMULA_OPTIONS.map((key) => [key, ""]));

/** @param {View<"studies">} view */
export function Panel(view) {
  const { params, set } = view;
  const [{ upload }, custom, task] = [useStore(source), useStore(customFormula), useTask()];
  const file = useReadOptions(view, upload);
  const asked = { ...pick(params, "panel_formula", "panel_group"), ...(upload && file.options) };
  const report = useReport("panel", { ...asked, custom }, upload);
  const tiles = useReport("tiles", {});
  const saveExample = () =>
    task.run(async (asking) => saveAs("simulated-panel.csv", await ask("panel_file", {}, asking)));
  return (
    <>
      <TableSource
        source={source}
        hint={t("ui.studies.panel_hint")}
        onNew={() => set({ panel_group: "0" })}
      >
        <button type="button" onClick={saveExample}>
          {t("ui.studies.panel_example")}
        </button>
      </TableSource>
      <Status of={task} />
      {upload && <StudyReading upload={upload} file={file} error={report.error} />}
      <div class="controls">
        <FormulaSelect {...bind(view, "panel_formula")} main />
        <Select
          {...bind(view, "panel_group")}
          label={t("label.panel_group")}
          options={(report.result?.groups ?? []).map((group, index) => [
            String(index),
            translate(group),
          ])}
        />
      </div>
      <Status of={report} />
      <Result of={report}>
        {({ sentence, tolerance, table, curves, z_scores, notes }) => (
          <>
            <div class="card">
              <p class="sentence">
                {!upload && <span class="tag warn">{t("ui.studies.simulated")}</span>}{" "}
                {translate(sentence)}
              </p>
              {tolerance && (
                <div class="row">
                  <a
                    class="button primary"
                    href={linkBack("batch", { ...USUAL, tolerance, formula: params.panel_formula })}
                  >
                    {t("ui.studies.use_tolerance", { tolerance })}
                  </a>
                </div>
              )}
              <Notes notes={notes} />
            </div>
            <div class="columns">
              <Figure main of={curves}>
                {!upload && <p class="warn">{t("ui.studies.simulated")}</p>}
              </Figure>
              {z_scores && <Figure of={z_scores} />}
            </div>
            <Table of={table} class="wrapping" />
          </>
        )}
      </Result>
      <Status of={tiles} />
      <Result of={tiles}>{(table) => <Table of={table} />}</Result>
    </>
  );
}
