// Limits other than a ΔE. The address holds their text, and the fields follow it.
import { useState } from "preact/hooks";
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, TextField, VERBATIM } from "../../components/fields.jsx";
import { errorIn, useReport } from "../../engine/use-report.js";
import { t } from "../../strings/index.js";
import { isUnfinished, limitText, NO_LIMITS, NO_RANGE } from "./limit-text.js";

/** @typedef {import("./limit-text.js").Ends} Ends */

const ENDS = /** @type {const} */ (["low", "high"]);

/** @param {string} name */
const labelOf = (name) => (name[0] === "d" ? `Δ${name[1]}*` : t(`ui.limits.${name}`));

/**
 * A column for each quantity, with its lower end above its upper end.
 * @param {{title: string, of: Ends[], disabled: boolean, onChange: (limits: Ends[]) => void,
 *   children?: Children}} props
 */
function EndFields({ title, of: limits, disabled, onChange, children }) {
  /** @param {Ends} ends @param {"low" | "high"} end @param {string} text */
  const type = (ends, end, text) =>
    onChange(limits.map((each) => (each === ends ? { ...ends, [end]: text } : each)));
  return (
    <fieldset class="limit-ends" disabled={disabled}>
      <legend>{title}</legend>
      {children}
      <div>
        <span />
        {ENDS.map((end) => (
          <span key={end}>{t(`ui.limits.${end}`)}</span>
        ))}
        {limits.map((ends) => [
          <b key={ends.name}>{labelOf(ends.name)}</b>,
          // A phone's keypad for numbers has no minus sign, so these take text.
          ...ENDS.map((end) => (
            <input
              key={ends.name + end}
              {...VERBATIM}
              value={ends[end]}
              aria-label={`${labelOf(ends.name)} ${t(`ui.limits.${end}`)}`}
              aria-invalid={isUnfinished(ends, end)}
              onInput={(event) => type(ends, end, event.currentTarget.value)}
            />
          )),
        ])}
      </div>
    </fieldset>
  );
}

/** @param {{view: View<"batch">, report: {error: Problem | undefined}, children?: Children}} props */
export function Limits({ view, report, children }) {
  const text = view.params.limits;
  const parsed = useReport("limit_fields", text ? { limits: text } : null);
  // The fields stay as they were typed for as long as the text is the one that they wrote.
  const [draft, setDraft] = useState(NO_LIMITS);
  const isDraft = limitText(draft) === text;
  const fields = isDraft ? draft : (text && parsed.result) || NO_LIMITS;
  // Fields that are behind the text would write over it.
  const disabled = !isDraft && Boolean(text) && !parsed.live;
  const { axes, ranges } = fields;
  /** @param {Partial<typeof draft>} changes */
  function change(changes) {
    const next = { axes, ranges, ...changes };
    setDraft(next);
    view.set({ limits: limitText(next) });
  }
  const isHalfTyped = [axes, ...ranges]
    .flat()
    .some((ends) => ENDS.some((end) => isUnfinished(ends, end)));
  const error = errorIn(parsed, "limits") ?? errorIn(report, "limits");
  const offCentre = (text && parsed.live && parsed.result?.off_centre) || [];
  return (
    <Disclosure summary={t("ui.limits.title")} open={Boolean(error)}>
      <div class="limit-fields">
        <EndFields
          title={t("ui.limits.axes")}
          of={axes}
          disabled={disabled}
          onChange={(next) => change({ axes: next })}
        />
        {ranges.map((range, index) => (
          <EndFields
            key={index}
            title={t(index ? "ui.limits.or_range" : "ui.limits.range", { number: index + 1 })}
            of={range}
            disabled={disabled}
            onChange={(next) =>
              change({ ranges: ranges.map((r, at) => (at === index ? next : r)) })
            }
          >
            <button
              type="button"
              class="quiet"
              onClick={() => change({ ranges: ranges.filter((_, at) => at !== index) })}
            >
              {t("ui.limits.remove")}
            </button>
          </EndFields>
        ))}
      </div>
      {offCentre.length > 0 && (
        <p class="warn">{t("ui.limits.off_centre", { names: offCentre.map(labelOf) })}</p>
      )}
      {ranges.length > 0 && <p class="hint">{t("ui.limits.range_hint")}</p>}
      <div class="controls">
        <TextField
          {...bind(view, "limits")}
          label={t("ui.limits.text")}
          placeholder="dL=-0.5:0.8, da=0.4"
          error={isHalfTyped ? { reason: t("ui.limits.unfinished"), suggestion: null } : error}
        />
        <button
          type="button"
          disabled={disabled}
          onClick={() => change({ ranges: [...ranges, NO_RANGE] })}
        >
          {t("ui.limits.add")}
        </button>
      </div>
      {children}
    </Disclosure>
  );
}
