import choices from "built/choices";
import { ask } from "../engine/engine.js";
import { useTask } from "../engine/use-task.js";
import { customFormula } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { t, translate } from "../strings/index.js";
import { bind, Select, Switch, TextField } from "./fields.jsx";
import { FileButton } from "./file-button.jsx";
import { Status } from "./status.jsx";

export const FORMULA_OPTIONS = choices.allOptions.map(({ name }) => name);

/** @param {string} file */
function nameIn(file) {
  try {
    return String(JSON.parse(file).name || "custom");
  } catch {
    return "custom";
  }
}

/**
 * A formula's entry in a menu: its label, and what it is for if it has a special purpose.
 * @param {string} key @param {string} label @returns {[string, string]}
 */
export function formulaEntry(key, label) {
  const purpose = choices.purposes[key];
  if (!purpose) return [key, label];
  return [key, t("words.purpose", { formula: label, purpose: translate(purpose) })];
}

/** @param {{name?: string, value: string, main?: boolean, onChange: (value: string) => void}} props */
export function FormulaSelect(props) {
  const custom = useStore(customFormula);
  // A link may still name a formula that is no longer offered.
  const options = Object.entries(choices.formulas)
    .filter(([key]) => key === props.value || !choices.superseded.includes(key))
    .map(([key, label]) => formulaEntry(key, label));
  if (custom) options.push(["custom", nameIn(custom)]);
  return <Select label={t("label.formula")} options={options} {...props} />;
}

/** @typedef {ViewProps<Record<OptionName, string>>} WithOptions */

/** A blank in the address means the default. */
/** @param {{view: WithOptions, option: FormulaOption}} props */
function OptionField({ view, option }) {
  const control = { ...bind(view, option.name), label: translate(option.label) };
  if (option.kind === "switch") return <Switch {...control} />;
  if (option.kind === "number") {
    return (
      <TextField {...control} placeholder={String(option.default ?? t("ui.read.auto"))} numeric />
    );
  }
  const blankIfDefault = (/** @type {string} */ value) => (value === option.default ? "" : value);
  return (
    <Select
      {...control}
      value={blankIfDefault(control.value)}
      options={Object.entries(option.choices).map(([value, label]) => [
        blankIfDefault(value),
        translate(label),
      ])}
    />
  );
}

/** The options that every formula takes, which are all that a user's own formula does. */
export const COMMON_OPTIONS = choices.formulaOptions.custom ?? [];

/** The options of one formula, less the common ones. @param {string} formula */
export function optionsOf(formula) {
  const own = Object.entries(choices.formulaOptions).find(([key]) => key === formula)?.[1] ?? [];
  return own.filter(({ name }) => COMMON_OPTIONS.every((common) => common.name !== name));
}

/** @param {{view: WithOptions, options?: FormulaOption[]}} props */
export function FormulaOptions({ view, options = choices.allOptions }) {
  return (
    <>
      {options.map((option) => (
        <OptionField key={option.name} view={view} option={option} />
      ))}
    </>
  );
}

/** Loads a parameter file from the Studies view, which then stands beside the other formulas. */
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
