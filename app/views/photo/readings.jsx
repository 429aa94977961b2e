import { useState } from "preact/hooks";
import { Select, Slider, TextField } from "../../components/fields.jsx";
import { SendTo } from "../../components/send-to.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { t, translate } from "../../strings/index.js";
import { Facts } from "../batch/summary.jsx";
import { changeSpot } from "./marks.js";

/** @typedef {{of: Reports["photo"], state: import("./marks.js").Marks}} Props */

/** The chosen spot in full, with how far to trust it. @param {Props} props */
export function Reading({ of: { measured, cards }, state }) {
  const { calibration, points } = measured;
  const index = Math.min(state.chosen, points.length - 1);
  const [point, card, spot] = [points[index], cards[index], state.spots[index]];
  return (
    <div class="card spot">
      {point && card && (
        <div class="notation" aria-live="polite">
          <Swatches of={[point.swatch]} size="small" />
          <div>
            <output>{point.munsell ?? "–"}</output>
            <p>
              {translate(card.name)} <span class="tag">{translate(card.level)}</span>
            </p>
          </div>
        </div>
      )}
      {[...(point?.notes ?? []), ...calibration.notes].map(translate).map((note) => (
        <p key={note} class="warn">
          {note}
        </p>
      ))}
      <p class="hint">{translate(calibration.statement)}</p>
      {point && card && spot && (
        <div class="stack" data-main="never">
          <Facts facts={card.facts.map(([label, value]) => [label, translate(value)])} />
          <div class="controls">
            <TextField
              name="spot_name"
              label={t("ui.photo.name", { number: index + 1 })}
              value={spot.name}
              onChange={(name) => changeSpot(index, { name })}
            />
            <Slider
              name="spot_radius"
              label={t("label.spot_radius")}
              value={String(spot.radius ?? point.radius)}
              min={1}
              max={Math.ceil(Math.max(state.picture.width, state.picture.height) / 8)}
              onChange={(radius) => changeSpot(index, { radius: Number(radius) })}
            />
          </div>
          {card.exact && <SendTo colour={card.exact} atlas />}
        </div>
      )}
    </div>
  );
}

/** ΔE between any two spots; at first, the last two. @param {Pick<Props, "of">} props */
export function Difference({ of: { measured, gaps } }) {
  const { points, differences } = measured;
  const [picked, setPicked] = useState(["", ""]);
  const pair = picked.map((key, side) =>
    key && key in points ? key : `${points.length - 2 + side}`,
  );
  const row = differences.findIndex(({ first, second }) =>
    [`${first},${second}`, `${second},${first}`].includes(pair.join()),
  );
  const [, ciede2000 = "0.0", ncdf = "0.0"] = gaps.rows[row] ?? [];
  return (
    <div class="card controls difference" data-main="never">
      {pair.map((value, side) => (
        <Select
          key={side}
          name={side ? "second_spot" : "first_spot"}
          label={t(side ? "field.b" : "field.a")}
          value={value}
          options={points.map(({ name }, index) => [String(index), name.slice(0, 14)])}
          onChange={(key) => setPicked(pair.map((own, at) => (at === side ? key : own)))}
        />
      ))}
      <p class="sentence">
        ΔE {translate(ciede2000)} <span class="hint">CIEDE2000; NCDF {translate(ncdf)}</span>
      </p>
    </div>
  );
}
