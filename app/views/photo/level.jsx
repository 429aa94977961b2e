import { bind, Choice, TextField } from "../../components/fields.jsx";
import { FileButton } from "../../components/file-button.jsx";
import { Status } from "../../components/status.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";
import { knownChips, USUAL_CHIPS } from "./known.js";
import { change, ownChart } from "./marks.js";

const LEVELS = ["as_shot", "grey", "known", "chart"];
/** @type {Record<string, "grey" | "known" | "corners">} */
const MARKS_OF = { grey: "grey", known: "known", chart: "corners" };

/**
 * The choice of calibration.
 * @param {{view: View<"photo">, state: import("./marks.js").Marks, error?: FieldProblem}} props
 */
export function Level({ view, state, error }) {
  const { level } = state;
  const kind = MARKS_OF[level];
  const isMarked = kind && Boolean(state[kind]?.length);
  return (
    <>
      <div class="spread wrap">
        <Choice
          tabs
          label={t("ui.photo.level")}
          value={level}
          options={LEVELS.map((key) => [key, t(`level.${key}`)])}
          onChange={(level) => change({ level })}
        />
        {isMarked && (
          <button type="button" class="quiet" onClick={() => change({ [kind]: [] })}>
            {t("ui.photo.again")}
          </button>
        )}
      </div>
      {level === "known" && (
        <div class="controls">
          <TextField
            name="known"
            label={t("field.known")}
            value={knownChips.value}
            placeholder={USUAL_CHIPS}
            error={error}
            onChange={(text) => knownChips.set(text)}
          />
        </div>
      )}
      {level === "grey" && (
        <div class="controls">
          <TextField
            {...bind(view, "card")}
            label={t("field.card")}
            placeholder="18%, N 5"
            error={error}
          />
        </div>
      )}
    </>
  );
}

/** Loads the user's own measurement of their chart, in place of the published one. */
export function ChartValues() {
  const [{ name }, task] = [useStore(ownChart), useTask()];
  /** @param {Upload} upload */
  const load = (upload) =>
    task.run(async (asking) => {
      const values = await ask("chart_values", {}, { ...asking, upload });
      ownChart.set({ name: upload.name, values });
    });
  return (
    <>
      <p class="hint">
        {name ? t("ui.photo.values.own", { name }) : t("ui.photo.values.published")}
      </p>
      <div class="row">
        <FileButton label={t("ui.photo.values.load")} onUpload={load} />
        {name && (
          <button type="button" onClick={() => ownChart.set({ name: "", values: "" })}>
            {t("ui.formula.remove", { name })}
          </button>
        )}
      </div>
      <Status of={task} />
    </>
  );
}
