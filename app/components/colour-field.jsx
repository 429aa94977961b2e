import { useId, useState } from "preact/hooks";
import { t, translate } from "../strings/index.js";
import { FieldError } from "./field-error.jsx";
import { controlMark, VERBATIM } from "./fields.jsx";
import { MunsellPicker } from "./munsell-picker.jsx";
import { SpectrumPicker } from "./spectrum-picker.jsx";

/**
 * A colour in any notation, from the Munsell or the RGB picker, or as a measured spectrum.
 * @param {import("./fields.jsx").Control & {name?: string, hex?: string, placeholder?: string,
 *   error?: FieldProblem, notes?: Words[], under?: import("./munsell-picker.jsx").Under,
 *   children?: Children}} props
 */
export function ColourField({
  label,
  name,
  value,
  hex,
  placeholder,
  error,
  notes,
  under,
  main,
  onChange,
  children,
}) {
  const id = useId();
  const [picker, setPicker] = useState(/** @type {"munsell" | "spectrum" | null} */ (null));
  const picking = {
    onClose: () => setPicker(null),
    onPick(/** @type {string} */ typed) {
      onChange(typed);
      setPicker(null);
    },
  };
  const typedHex = /^#[0-9a-f]{6}$/i.test(value) ? value : undefined;
  return (
    <div class="field colour" data-main={controlMark(main)}>
      <div class="spread">
        <label for={id}>{label}</label>
        <span>
          <button type="button" class="quiet" onClick={() => setPicker("spectrum")}>
            {t("ui.spectrum.open")}
          </button>
          {children}
        </span>
      </div>
      <div class="joined">
        <input
          {...{ id, name, value, ...VERBATIM }}
          placeholder={placeholder ?? "5YR 7/4, lab(70 10 20), #c8a88a"}
          aria-invalid={Boolean(error)}
          aria-describedby={`${id}-says`}
          onInput={(event) => onChange(event.currentTarget.value)}
          onPaste={(event) => {
            // A one-line field would run a pasted column's cells together.
            const text = event.clipboardData?.getData("text") ?? "";
            if (!/[\r\n\t]/.test(text)) return;
            event.preventDefault();
            const input = event.currentTarget;
            const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
            input.setRangeText(text.trim().replace(/\s+/g, " "), start, end, "end");
            onChange(input.value);
          }}
        />
        <button
          type="button"
          aria-haspopup="dialog"
          aria-label={t("ui.picker.open", { label })}
          onClick={() => setPicker("munsell")}
        >
          {t("ui.picker.button")}
        </button>
        <input
          type="color"
          value={typedHex ?? hex ?? "#767676"}
          aria-label={t("ui.colour.pick", { label })}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </div>
      <p id={`${id}-says`} class={error ? "says error" : "says hint"} aria-live="polite">
        {error ? (
          <FieldError of={error} field={id} onChange={onChange} />
        ) : (
          notes?.map(translate).join(" ")
        )}
      </p>
      {picker === "munsell" && <MunsellPicker {...{ label, under, ...picking }} colour={value} />}
      {picker === "spectrum" && <SpectrumPicker {...picking} />}
    </div>
  );
}
