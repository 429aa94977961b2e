import { Swatches } from "../../components/swatches.jsx";
import { t, translate } from "../../strings/index.js";

/** The two swatches, and how far apart they are. */
/** @param {{of: Reports["compare"], outdated: boolean}} props */
export function Headline({ of: result, outdated }) {
  const names = [result.standard, result.sample].map((colour) => colour.munsell ?? "");
  return (
    <>
      <Swatches
        of={[result.standard, result.sample]}
        captions={[`${t("field.a")}  ${names[0]}`, `${t("field.b")}  ${names[1]}`]}
        size="large"
        main="figure"
      />
      <div class="card verdict" data-main="beside">
        <dl class="figures">
          {["ncdf", "ciede2000"].map((key) => {
            const [label = "", deltaE = ""] =
              result.formulas.rows[result.offered.indexOf(key)] ?? [];
            return (
              <div key={key}>
                <dt>ΔE {translate(label)}</dt>
                <dd>{outdated ? "–" : translate(deltaE)}</dd>
              </div>
            );
          })}
        </dl>
        <p class="sentence" aria-live="polite">
          {translate(result.sentence)} <span class="tag">{result.condition}</span>
        </p>
        <dl class="deltas" title={translate(result.cielab.title)}>
          {result.cielab.rows.map(([symbol = "", amount = ""], index) => (
            <div key={index}>
              <dt>{translate(symbol)}</dt>
              <dd>{outdated ? "–" : translate(amount)}</dd>
            </div>
          ))}
        </dl>
        <p class="hint">{t("ui.compare.which")}</p>
      </div>
    </>
  );
}
