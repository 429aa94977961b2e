import { t } from "../strings/index.js";
import { Explained } from "./explained.jsx";
import { lightInWords } from "./light-names.js";

/** A result's illuminant and observer, such as "C/2°". */
/** @param {{of: {illuminant: string, observer: number}}} props */
export function ConditionTag({ of: { illuminant, observer } }) {
  const condition = `${illuminant}/${observer}°`;
  return (
    <Explained label={condition} title={t("ui.condition.title", { condition })}>
      <p>{t("ui.condition.why")}</p>
      <p>{t("ui.condition.light", { illuminant, words: lightInWords(illuminant) })}</p>
      <p>{t(`ui.condition.observer.${observer}`)}</p>
      <p class="hint">{t("ui.condition.usual")}</p>
    </Explained>
  );
}
