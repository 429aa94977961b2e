import choices from "built/choices";
import { ColourField } from "../components/colour-field.jsx";
import { bind, Condition, Slider } from "../components/fields.jsx";
import { SendTo } from "../components/send-to.jsx";
import { Result, Status } from "../components/status.jsx";
import { Swatches } from "../components/swatches.jsx";
import { Table } from "../components/table.jsx";
import { errorIn, pick, useReport } from "../engine/use-report.js";
import { Figure } from "../figure/figure.jsx";
import { t, translate } from "../strings/index.js";

/** @param {View<"atlas">} view */
export function Atlas(view) {
  const { params, set } = view;
  const report = useReport("atlas", params);
  /** Shows the hue and value pages of a new colour. @param {string} colour */
  const choose = (colour) => set({ colour, hue: "", value: "" });
  return (
    <>
      <div class="controls">
        <ColourField
          {...bind(view, "colour")}
          label={t("field.colour")}
          hex={report.result?.colour.hex}
          notes={report.outdated ? [] : report.result?.colour.notes}
          error={errorIn(report, "colour")}
          under={pick(params, "illuminant", "observer")}
          onChange={choose}
        />
        <Condition view={view} />
      </div>
      <Status of={report} />
      <Result of={report} class="columns">
        {({ colour, exact, name, hue, value, page, wheel, nearest, swatches, coordinates }) => (
          <>
            <div class="stack">
              <Swatches of={[colour]} captions={[`${exact} · ${translate(name)}`]} />
              <Figure main of={page} onPick={choose}>
                <Slider
                  main
                  label={t("label.hue")}
                  value={String(choices.hues.indexOf(params.hue || hue))}
                  shown={params.hue || hue}
                  min={0}
                  max={choices.hues.length - 1}
                  onChange={(index) => set({ hue: choices.hues[Number(index)] })}
                />
              </Figure>
              <Table of={coordinates} class="wrapping">
                <SendTo colour={exact} />
              </Table>
            </div>
            <div class="stack">
              <Figure of={wheel} onPick={choose}>
                <Slider
                  {...bind(view, "value")}
                  value={params.value || String(value)}
                  label={t("label.value")}
                  min={1}
                  max={9}
                />
              </Figure>
              <Table
                of={nearest}
                cell={(text, row, column) =>
                  column ? (
                    text
                  ) : (
                    <div class="named">
                      <Swatches of={swatches.slice(row, row + 1)} size="tiny" />
                      <button type="button" class="quiet" onClick={() => choose(text)}>
                        {text}
                      </button>
                    </div>
                  )
                }
              />
            </div>
          </>
        )}
      </Result>
    </>
  );
}
