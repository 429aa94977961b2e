import { bind, Illuminant } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { t, translate } from "../../strings/index.js";
import { Colours } from "./colours.jsx";

// Low, so that the curves can be seen together.
const PLOT_HEIGHT = 150;

/** Surface × lamp × eye, and each colour's product. @param {View<"spectra">} view */
export function Product(view) {
  const report = useReport("product", pick(view.params, "colours", "first"));
  return (
    <>
      <Colours view={view} report={report} found={report.result?.colours}>
        <Illuminant {...bind(view, "first")} label={t("ui.product.lamp")} main />
      </Colours>
      <Status of={report} />
      <Result of={report}>
        {({ surface, lamp, eye, colours }) => (
          <>
            <div class="product">
              <Figure of={surface} tallest={PLOT_HEIGHT} />
              <Figure of={lamp} tallest={PLOT_HEIGHT} />
              <Figure of={eye} tallest={PLOT_HEIGHT} />
            </div>
            <div class="product">
              {colours.map(({ figure, sums, adapted, unadapted }, index) => (
                <Figure key={index} of={figure} tallest={PLOT_HEIGHT} main={index === 0}>
                  <div class="product-colour">
                    <Swatches
                      of={[unadapted, adapted]}
                      captions={[t("ui.product.unadapted"), t("ui.product.adapted")]}
                      size="small"
                    />
                    <p>{translate(sums)}</p>
                  </div>
                </Figure>
              ))}
            </div>
            <p class="hint">{t("ui.product.method")}</p>
          </>
        )}
      </Result>
    </>
  );
}
