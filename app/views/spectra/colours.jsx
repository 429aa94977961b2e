import choices from "built/choices";
import { ColourField } from "../../components/colour-field.jsx";
import { errorIn } from "../../engine/use-report.js";
import { t } from "../../strings/index.js";

const SUGGESTED = ["5G 6/6", "5R 4/12", "5Y 8/10", "5P 5/8", "5B 6/6", "N 7", "5GY 6/8", "5RP 5/8"];

/**
 * The list of colours. ``found`` has what the report made of each.
 * @param {{view: View<"spectra">, report: {outdated: boolean, error: Problem | undefined},
 *   found?: {adapted?: SwatchData, notes: Words[]}[], children?: Children}} props
 */
export function Colours({ view: { params, set }, report, found, children }) {
  const colours = params.colours.split("|").slice(0, choices.mostColours + 1);
  /** @param {string[]} next */
  const change = (next) => set({ colours: next.join("|") });
  const another = SUGGESTED.find((colour) => !colours.includes(colour)) ?? "";
  return (
    <div class="controls">
      {colours.map((colour, index) => (
        <ColourField
          key={index}
          name={`c${index}`}
          label={t("field.colour_n", { number: index + 1 })}
          value={colour}
          hex={found?.[index]?.adapted?.hex}
          notes={report.outdated ? [] : found?.[index]?.notes}
          error={errorIn(report, `c${index}`)}
          onChange={(typed) => change(colours.map((each, at) => (at === index ? typed : each)))}
        >
          {colours.length > 1 && (
            <button
              type="button"
              class="quiet"
              onClick={() => change(colours.filter((_, at) => at !== index))}
            >
              {t("ui.action.remove")}
            </button>
          )}
          {index === colours.length - 1 && colours.length < choices.mostColours && (
            <button type="button" class="quiet" onClick={() => change([...colours, another])}>
              {t("ui.spectra.add")}
            </button>
          )}
        </ColourField>
      ))}
      {children}
    </div>
  );
}
