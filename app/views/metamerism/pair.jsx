// The pair that every part shows, and its controls.
import choices from "built/choices";
import { ColourField } from "../../components/colour-field.jsx";
import { bind, Choice, Condition, counting, Slider } from "../../components/fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { errorIn, pick } from "../../engine/use-report.js";
import { t, translate } from "../../strings/index.js";

/** @typedef {View<"metamerism"> & {indices: import("../../engine/use-report.js").Report<Reports["indices"]>}} Props */

/**
 * @template {keyof Defaults["metamerism"]} [K=never]
 * @param {Defaults["metamerism"]} params @param {K[]} more
 */
export const pairIn = (params, ...more) => ({
  ...pick(params, "a", "b", "illuminant", "observer", "strength", "variant"),
  ...pick(params, ...more),
});

/**
 * Colours as one eye sees them under one light, with the difference between them.
 * @param {{title: string, detail?: string, swatches: SwatchData[], captions?: string[],
 *   difference?: string,
 *   children?: Children}} props
 */
export const Sight = ({ title, detail, swatches, captions, difference, children }) => (
  <div class="card sight">
    <p>
      <b>{title}</b> <span class="hint">{detail}</span>
    </p>
    <Swatches of={swatches} captions={captions} />
    {difference && (
      <p>
        <span class="hint">ΔE*ab</span> <b class="difference">{difference}</b>
      </p>
    )}
    {children}
  </div>
);

/** An index says little of a pair that never matched. @param {Pick<Props, "indices">} props */
export const MismatchWarning = ({ indices }) =>
  indices.result?.warning && (
    <Result of={indices}>
      {({ warning }) => warning && <p class="notice problem">{translate(warning)}</p>}
    </Result>
  );

/** @param {Props & {hasMain?: boolean}} props ``hasMain`` is false if the part has its own main control */
export function PairControls({ hasMain = true, ...view }) {
  const { params, indices } = view;
  const { lights = [], illuminant, notes = [] } = indices.result ?? {};
  const [first, second] = lights.find((light) => light.illuminant === illuminant)?.swatches ?? [];
  return (
    <div class="stack pair-controls">
      <div class="controls">
        <ColourField
          {...bind(view, "a")}
          label={t("field.first")}
          hex={first?.hex}
          error={errorIn(indices, "a")}
        />
        <ColourField
          {...bind(view, "b")}
          main={hasMain && Boolean(params.b.trim())}
          label={t("field.second")}
          hex={second?.hex}
          placeholder={t("ui.metamerism.made")}
          error={errorIn(indices, "b")}
        />
        <Condition view={view} />
      </div>
      {!params.b.trim() && (
        <div class="controls">
          <Slider
            {...bind(view, "strength")}
            main={hasMain}
            label={t("ui.metamerism.strength")}
            min={0}
            max={1}
            step={0.02}
          />
          <Choice
            {...bind(view, "variant")}
            label={t("ui.metamerism.variant")}
            options={counting(1, choices.waves)}
          />
        </div>
      )}
      <Status of={indices} />
      {notes.length > 0 && <Result of={indices}>{() => <Notes notes={notes} />}</Result>}
    </div>
  );
}
