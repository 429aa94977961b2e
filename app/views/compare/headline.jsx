import { ConditionTag } from "../../components/condition-tag.jsx";
import { Explained } from "../../components/explained.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { t, translate } from "../../strings/index.js";

/** @typedef {Reports["compare"]} Comparison */

/** A colour's notation, taken apart into words. */
/** @param {{role: string, munsell: string | null, parts: Comparison["attributes"][number]}} props */
const Caption = ({ role, munsell, parts }) => (
  <>
    {role} <span class="unbroken">{munsell}</span>
    <span class="attributes">
      {parts.map(({ name, notation, word }, index) => (
        <span key={index}>
          <span>
            {translate(name)} {notation}
          </span>{" "}
          <b>{translate(word)}</b>
        </span>
      ))}
    </span>
  </>
);

/** @param {number | null} position */
const percent = (position) => `${100 * (position ?? 0)}%`;

/** @param {{of: NonNullable<Comparison["scale"]>, outdated: boolean}} props */
const Scale = ({ of: { position, marks }, outdated }) => (
  <div class="difference-scale">
    <div class="track">
      {!outdated && <span class="bar" style={{ width: percent(position) }} />}
    </div>
    <ul>
      {marks.map((mark) => (
        <li key={mark.delta_e} style={{ left: percent(mark.position) }}>
          <b>{mark.delta_e}</b> {translate(mark.label)}
        </li>
      ))}
    </ul>
  </div>
);

/** The two swatches, and how far apart they are. */
/** @param {{of: Comparison, outdated: boolean}} props */
export function Headline({ of: result, outdated }) {
  const { standard, sample, scale } = result;
  const lead = result.offered.indexOf(result.leading[0] ?? "");
  const [formula = "", deltaE = ""] = result.formulas.rows[lead] ?? [];
  const captions = [standard, sample].map(({ munsell }, index) => (
    <Caption
      key={index}
      role={t(index ? "field.b" : "field.a")}
      munsell={munsell}
      parts={result.attributes[index] ?? []}
    />
  ));
  return (
    <>
      <Swatches of={[standard, sample]} captions={captions} size="large" main="figure" />
      <div class="card verdict" data-main="beside">
        <p class="sentence" aria-live="polite">
          {translate(result.sentence)}
        </p>
        <div class="spread">
          <dl class="difference">
            <dt>{t("ui.compare.lead", { formula })}</dt>
            <dd>{outdated ? "–" : translate(deltaE)}</dd>
          </dl>
          <div class="asides">
            <Explained label={t("ui.compare.what")} title={t("ui.compare.what")}>
              <p>{t("ui.compare.distance")}</p>
              {scale?.marks.map((mark) => (
                <p key={mark.delta_e}>
                  <b>{mark.delta_e}</b> {translate(mark.source)}
                </p>
              ))}
            </Explained>
            <ConditionTag of={standard} />
          </div>
        </div>
        {scale && <Scale of={scale} outdated={outdated} />}
      </div>
    </>
  );
}
