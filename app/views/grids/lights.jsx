import { bind, Illuminant, Observer } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { LEGEND_PX, usePickedChip, Value } from "./controls.jsx";

/** @param {View<"grids">} view */
export function Light(view) {
  const report = useReport("grid_under", pick(view.params, "value", "light", "observer"));
  const { picking, bar } = usePickedChip();
  return (
    <>
      <div class="grid-stage">
        <div class="grid-controls">
          <Value {...view} />
          <Illuminant {...bind(view, "light")} main />
          <Observer {...bind(view, "observer")} />
        </div>
        <div class="stack">
          <Status of={report} />
          <Result of={report} class="columns last-first">
            {({ under_C, under_light }) => (
              <>
                <Figure of={under_C} fit={LEGEND_PX} {...picking} />
                <Figure main of={under_light} fit={LEGEND_PX} {...picking} />
              </>
            )}
          </Result>
        </div>
      </div>
      {bar}
    </>
  );
}

export function Greys() {
  const report = useReport("grey_drift", {});
  return (
    <>
      <Status of={report} />
      <Result of={report} class="columns">
        {(figure) => <Figure main of={figure} fit={4 * LEGEND_PX} />}
      </Result>
    </>
  );
}
