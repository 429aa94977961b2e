// Labelled controls. Each takes and gives a string, as the address holds it.
import choices from "built/choices";
import { useId, useState } from "preact/hooks";
import { t } from "../strings/index.js";
import { FieldError } from "./field-error.jsx";
import { lightInWords } from "./light-names.js";
import { LightPicker } from "./light-picker.jsx";

/**
 * @typedef {{label: string, value: string, onChange: (value: string) => void,
 *   main?: boolean}} Control
 * @typedef {string | [value: string, label: string]} Option
 */

/** Notation is not prose: no keyboard may correct it. */
export const VERBATIM = /** @type {const} */ ({
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: false,
});

/** A control's value and handler, for one of a view's parameters. */
/** @template {string} K @param {ViewProps<Record<K, string>>} view @param {NoInfer<K>} key */
export const bind = ({ params, set }, key) => ({
  name: key,
  value: params[key],
  onChange: (/** @type {string} */ value) =>
    set(/** @type {Partial<Record<K, string>>} */ ({ [key]: value })),
});

/** Marks the one control that stays in a frame or on a projector. @param {boolean} [main] */
export const controlMark = (main) => (main ? "control" : undefined);

/** @param {Option[]} options @returns {[string, string][]} */
const pairs = (options) => options.map((one) => (typeof one === "string" ? [one, one] : one));

/** @param {number} first @param {number} last */
export const counting = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String(first + index));

/** @param {Control & {name?: string, options: Option[], blank?: string}} props */
export function Select({ label, name, value, options, blank, main, onChange }) {
  const [id, listed] = [useId(), pairs(options)];
  if (blank !== undefined) listed.unshift(["", blank]);
  // A value from a link that is not on the list is shown, not silently replaced.
  if (!listed.some(([key]) => key === value)) listed.push([value, value.slice(0, 30) || "–"]);
  return (
    <div class="field" data-main={controlMark(main)}>
      <label for={id}>{label}</label>
      <select id={id} name={name} value={value} onChange={(e) => onChange(e.currentTarget.value)}>
        {listed.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A few options, all in sight. @param {Control & {options: Option[], tabs?: boolean}} props */
export function Choice({ label, value, options, tabs, main, onChange }) {
  const group = useId();
  return (
    <fieldset class={tabs ? "choice tabs" : "choice"} data-main={controlMark(main)}>
      <legend class={tabs ? "unseen" : undefined}>{label}</legend>
      <div>
        {pairs(options).map(([key, text]) => (
          <label key={key}>
            <input
              type="radio"
              name={group}
              checked={key === value}
              onChange={() => onChange(key)}
            />
            <span>{text}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/**
 * @param {Control & {name?: string, placeholder?: string, numeric?: boolean,
 *   suggestions?: string[], error?: FieldProblem}} props
 */
export function TextField({
  label,
  name,
  value,
  placeholder,
  numeric,
  suggestions,
  error,
  main,
  onChange,
}) {
  const id = useId();
  return (
    <div class={numeric ? "field narrow" : "field wide"} data-main={controlMark(main)}>
      <label for={id}>{label}</label>
      <input
        {...{ id, name, value, placeholder, ...VERBATIM }}
        inputMode={numeric ? "decimal" : "text"}
        list={suggestions && `${id}-list`}
        aria-invalid={Boolean(error)}
        aria-describedby={error ? `${id}-error` : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
      {error && (
        <p id={`${id}-error`} class="error" role="alert">
          <FieldError of={error} field={id} onChange={onChange} />
        </p>
      )}
    </div>
  );
}

/** @param {Control & {name?: string, min: number, max: number, step?: number, shown?: string}} props */
export function Slider({ label, name, value, min, max, step = 1, shown = value, main, onChange }) {
  const id = useId();
  return (
    <div class="field wide" data-main={controlMark(main)}>
      <div class="spread">
        <label for={id}>{label}</label>
        <b aria-hidden="true">{shown.slice(0, 8)}</b>
      </div>
      <input
        type="range"
        {...{ id, name, min, max, step, value }}
        aria-valuetext={shown}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

/** @param {Control & {name?: string}} props */
export function Switch({ label, name, value, onChange }) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        name={name}
        checked={value === "1"}
        onChange={(event) => onChange(event.currentTarget.checked ? "1" : "0")}
      />
      {label}
    </label>
  );
}

const OTHER_LIGHT = "other";

/** The CIE's illuminants. The last entry asks for a temperature or a lamp's file. */
/** @param {Omit<Control, "label"> & {name?: string, label?: string, blank?: string}} props */
export function Illuminant({ onChange, ...props }) {
  const [isPicking, setPicking] = useState(false);
  /** @type {Option[]} */
  const options = choices.illuminants.map((illuminant) => [
    illuminant,
    t("ui.light.named", { illuminant, words: lightInWords(illuminant) }),
  ]);
  if (props.value.startsWith("lamp(")) options.push([props.value, t("ui.light.lamp")]);
  options.push([OTHER_LIGHT, t("ui.light.other")]);
  return (
    <>
      <Select
        label={t("label.illuminant")}
        options={options}
        onChange={(light) => (light === OTHER_LIGHT ? setPicking(true) : onChange(light))}
        {...props}
      />
      {isPicking && (
        <LightPicker
          light={props.value}
          onPick={(light) => {
            setPicking(false);
            onChange(light);
          }}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}

/** @param {Omit<Control, "label"> & {name?: string, label?: string, blank?: string}} props */
export const Observer = (props) => (
  <Select label={t("label.observer")} options={["2", "10"].map((n) => [n, `${n}°`])} {...props} />
);

/** @param {{view: ViewProps<Record<"illuminant" | "observer", string>>, blank?: string}} props */
export const Condition = ({ view, blank }) => (
  <div class="together">
    <Illuminant {...bind(view, "illuminant")} blank={blank} />
    <Observer {...bind(view, "observer")} blank={blank} />
  </div>
);
