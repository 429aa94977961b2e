import { ColourField } from "../../components/colour-field.jsx";
import { bind, Slider } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { errorIn, pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { t } from "../../strings/index.js";

const PAINTS = /** @type {const} */ (["paint1", "paint2"]);

/** @param {{of: Reports["mixing"]}} props */
function Patches({ of: { paints, as_paint, as_light } }) {
  const patches = [...paints, as_paint, as_light];
  const names = [
    ...paints.map((_, index) => t("field.paint_n", { number: index + 1 })),
    t("ui.spectra.as_paint"),
    t("ui.spectra.as_light"),
  ];
  return (
    <Swatches
      main="beside"
      of={patches.map(({ swatch }) => swatch)}
      captions={patches.map(({ munsell }, index) => `${names[index]}\n${munsell}`)}
    />
  );
}

/** @param {View<"spectra">} view */
export function Mixing(view) {
  const report = useReport("mixing", pick(view.params, "paint1", "paint2", "share"));
  return (
    <>
      <div class="controls">
        {PAINTS.map((key, index) => (
          <ColourField
            key={key}
            {...bind(view, key)}
            label={t("field.paint_n", { number: index + 1 })}
            hex={report.result?.paints[index]?.swatch.hex}
            notes={report.outdated ? [] : report.result?.notes[index]}
            error={errorIn(report, key)}
          />
        ))}
      </div>
      <Status of={report} />
      <Result of={report}>
        {(result) => (
          <>
            <div class="lead">
              <Figure main of={result.figure} fit={40} />
              <div class="card mixing">
                <Slider
                  {...bind(view, "share")}
                  main
                  label={t("ui.spectra.share")}
                  min={0}
                  max={100}
                  shown={`${view.params.share}%`}
                />
                <Patches of={result} />
                <p>{t("ui.spectra.why_green")}</p>
              </div>
            </div>
            <p>{t("ui.spectra.why_not_light")}</p>
            <p class="hint">
              {t("ui.spectra.estimate")} <code class="typed-mix">{result.typed}</code>
            </p>
          </>
        )}
      </Result>
    </>
  );
}
