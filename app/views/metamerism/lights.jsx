// The parts in which the light changes.
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Illuminant, Slider, TextField } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { Table } from "../../components/table.jsx";
import { useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { t } from "../../strings/index.js";
import { MismatchWarning, PairControls, pairIn, Sight } from "./pair.jsx";

/** @typedef {import("./pair.jsx").Props} Props */

const EVERYDAY_LIGHTS = ["D65", "A", "F11", "LED-B3"];

/** The light that the pair was matched under, then three everyday ones. */
/** @param {Reports["indices"]} indices */
const fourLights = ({ lights, illuminant }) =>
  [...new Set([illuminant, ...EVERYDAY_LIGHTS])]
    .slice(0, 4)
    .flatMap((name) => lights.filter((light) => light.illuminant === name));

/** @param {Props} view */
export const Lights = (view) => (
  <>
    <MismatchWarning indices={view.indices} />
    <Result of={view.indices} class="sights" main="figure">
      {(result) =>
        fourLights(result).map(({ illuminant, swatches, shown }) => (
          <Sight
            key={illuminant}
            title={t(
              `ui.metamerism.light.${EVERYDAY_LIGHTS.includes(illuminant) ? illuminant : "own"}`,
            )}
            detail={illuminant}
            swatches={swatches}
            difference={shown[0]}
          />
        ))
      }
    </Result>
    {view.indices.result?.standard.difference !== "0.00" && (
      <Result of={view.indices}>
        {({ standard }) => (
          <p class="hint" data-main="note">
            {t("ui.metamerism.corrected", { mismatch: standard.difference })}
          </p>
        )}
      </Result>
    )}
    <div class="columns">
      <PairControls {...view} />
      <Result of={view.indices}>{({ reflectance }) => <Figure of={reflectance} />}</Result>
    </div>
    <Disclosure summary={t("ui.metamerism.every_light")}>
      <p class="hint">{t("ui.metamerism.corrections")}</p>
      <Result of={view.indices} class="lights">
        {({ lights }) =>
          lights.map(({ illuminant, swatches, shown }) => (
            <div key={illuminant} data-light={illuminant}>
              <Swatches of={swatches} size="small" />
              <p class="spread">
                <b>{illuminant}</b> <span>{shown.join(" / ")}</span>
              </p>
            </div>
          ))
        }
      </Result>
    </Disclosure>
  </>
);

/** @param {Props} view */
export function Adaptation(view) {
  const report = useReport(
    "adaptation",
    pairIn(view.params, "from", "to", "lux", "to_lux", "background"),
  );
  return (
    <>
      <div class="controls">
        <Illuminant {...bind(view, "from")} label={t("ui.metamerism.from")} />
        <TextField {...bind(view, "lux")} label={t("label.illuminance")} numeric />
        <Illuminant {...bind(view, "to")} main label={t("ui.metamerism.to")} />
        <TextField {...bind(view, "to_lux")} label={t("label.illuminance")} numeric />
        <Slider
          {...bind(view, "background")}
          label={t("label.background")}
          min={0.02}
          max={1}
          step={0.02}
        />
      </div>
      {!view.indices.error && <Status of={report} />}
      <Result of={report} class="columns">
        {({ swatches, table }) => (
          <>
            <Swatches
              of={swatches}
              captions={[t("ui.metamerism.seems"), t("ui.metamerism.is")]}
              size="large"
              main="figure"
            />
            <Table of={table} class="wrapping" />
          </>
        )}
      </Result>
      <PairControls {...view} hasMain={false} />
    </>
  );
}
