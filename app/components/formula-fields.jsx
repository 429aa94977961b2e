import choices from "built/choices";
import { ask } from "../engine/engine.js";
import { useTask } from "../engine/use-task.js";
import { customFormula } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { t } from "../strings/index.js";
import { bind, Select, Switch, TextField } from "./fields.jsx";
import { FileButton } from "./file-button.jsx";
import { Status } from "./status.jsx";

const WEIGHTS = /** @type {const} */ (["l", "c", "kL", "kC", "kH"]);
export const FORMULA_OPTIONS = /** @type {const} */ ([...WEIGHTS, "chroma", "textiles"]);

/** @param {string} file */
function nameIn(file) {
  try {
    return String(JSON.parse(file).name || "custom");
  } catch {
    return "custom";
  }
}

/** @param {{name?: string, value: string, onChange: (value: string) => void}} props */
export function FormulaSelect(props) {
  const [custom, options] = [useStore(customFormula), Object.entries(choices.formulas)];
  if (custom) options.push(["custom", nameIn(custom)]);
  return <Select label={t("label.formula")} options={options} {...props} />;
}

/** The parameters of one formula, or of all. */
/** @param {{view: ViewProps<Record<(typeof FORMULA_OPTIONS)[number], string>>, formula?: string}} props */
export function FormulaOptions({ view, formula }) {
  const own = Object.entries(choices.formulaOptions).find(([key]) => key === formula)?.[1] ?? [];
  const has = (/** @type {string} */ key) => formula === undefined || own.includes(key);
  const usualKL = view.params.textiles === "1" && formula === "cie94" ? "2" : "1";
  return (
    <>
      {WEIGHTS.filter(has).map((key) => (
        <TextField
          key={key}
          {...bind(view, key)}
          label={key.length === 1 ? `CMC ${key}` : key}
          placeholder={key === "l" ? "2" : key === "kL" ? usualKL : "1"}
          numeric
        />
      ))}
      {has("chroma") && (
        <Select
          {...bind(view, "chroma")}
          label={t("ui.formula.chroma")}
          blank={t("ui.formula.of_standard")}
          options={[["mean", t("ui.formula.of_mean")]]}
        />
      )}
      {has("textiles") && <Switch {...bind(view, "textiles")} label={t("ui.formula.textiles")} />}
    </>
  );
}

/** Loads a parameter file from the Lab view, which then stands beside the other formulas. */
export function FormulaFile() {
  const [custom, task] = [useStore(customFormula), useTask()];
  /** @param {Upload} upload */
  const load = (upload) =>
    task.run(async (asking) =>
      customFormula.set(await ask("check_formula", {}, { ...asking, upload })),
    );
  return (
    <>
      <div class="row">
        <FileButton label={t("ui.formula.load")} onUpload={load} />
        {custom && (
          <button type="button" onClick={() => customFormula.set("")}>
            {t("ui.formula.remove", { name: nameIn(custom) })}
          </button>
        )}
      </div>
      <Status of={task} />
    </>
  );
}
