import { bind, TextField } from "../../components/fields.jsx";
import { Notes, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { Figure } from "../../figure/figure.jsx";
import { linkBack } from "../../state/address.js";
import { customFormula } from "../../state/settings.js";
import { Store, useStore } from "../../state/store.js";
import { saveAs } from "../../state/uploads.js";
import { t } from "../../strings/index.js";
import { useVisualData } from "./visual-data.jsx";

// A fit takes a while, so it is kept when the view is left. It is shown only for its own input.
/** @typedef {{settings: string, upload: Upload | null, fit: Reports["fit"]}} KeptFit */
const lastFit = new Store(/** @type {KeptFit | null} */ (null));

/** @param {View<"studies">} view */
export function Fit(view) {
  const { asked, upload, select, file } = useVisualData(view);
  const task = useTask();
  const kept = useStore(lastFit);
  const params = { ...asked, name: view.params.name };
  const settings = JSON.stringify(params);
  const fit = kept?.settings === settings && kept.upload === upload ? kept.fit : null;
  const start = () =>
    task.run(async (asking) => {
      lastFit.set({ settings, upload, fit: await ask("fit", params, { ...asking, upload }) });
    });
  const adopt = () => fit && customFormula.set(fit.file);
  return (
    <>
      <div class="controls">
        {select}
        <TextField {...bind(view, "name")} label={t("ui.studies.name")} />
        <button type="button" class="primary" disabled={!asked || task.pending} onClick={start}>
          {t("ui.studies.fit")}
        </button>
      </div>
      {file(task.error)}
      <Status of={{ ...task, retry: start }} />
      {!fit && <p class="hint">{t("ui.studies.scipy")}</p>}
      {fit && (
        <div class="result columns" inert={task.pending}>
          <Table of={fit.table} class="wrapping">
            <Notes notes={fit.notes} />
            <div class="row">
              <a class="button" href={linkBack("compare")} onClick={adopt}>
                {t("ui.studies.use_compare")}
              </a>
              <a class="button" href={linkBack("batch", { formula: "custom" })} onClick={adopt}>
                {t("ui.studies.use_batch")}
              </a>
              <button type="button" onClick={() => saveAs("shikisa-formula.json", fit.file)}>
                {t("ui.studies.save")}
              </button>
            </div>
          </Table>
          <Figure main of={fit.weights} />
        </div>
      )}
    </>
  );
}
