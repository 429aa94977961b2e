import { useState } from "preact/hooks";
import { Select, Slider, TextField } from "../../components/fields.jsx";
import { SendTo } from "../../components/send-to.jsx";
import { Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { Table } from "../../components/table.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { link } from "../../state/address.js";
import { language } from "../../state/settings.js";
import { batchSource } from "../../state/sources.js";
import { saveAs, uploadOf } from "../../state/uploads.js";
import { t, translate } from "../../strings/index.js";
import { Facts } from "../batch/summary.jsx";
import { change, changeSpot } from "./marks.js";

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
function Difference({ of: { measured, gaps } }) {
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
    <div class="controls difference">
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

/** Every spot, and the ways to take them elsewhere. @param {Props & {asked: Params}} props */
export function Spots({ of: result, state, asked }) {
  const [task, { upload }] = [useTask(), state.picture];
  const name = `${upload.name.replace(/\.\w+$/, "")}-shikisa.csv`;
  /** @param {(file: BlobPart) => void} use */
  const withFile = (use) => () =>
    task.run(async (asking) =>
      use(await ask("photo_file", { ...asked, language: language.value }, { ...asking, upload })),
    );
  /** @param {BlobPart} file */
  function toBatch(file) {
    batchSource.set({ upload: uploadOf(name, file), pasted: "" });
    location.hash = link("batch", {});
  }
  /** @param {number} index */
  const remove = (index) =>
    change({ spots: state.spots.filter((_, at) => at !== index), chosen: Math.max(index - 1, 0) });
  return (
    <Table
      of={result.table}
      class="spot-list"
      cell={(text, row, column) =>
        column ? (
          text
        ) : (
          <div class="named">
            <button
              type="button"
              class="quiet"
              aria-label={t("ui.formula.remove", { name: text })}
              onClick={() => remove(row)}
            >
              ×
            </button>
            <Swatches
              of={result.measured.points.slice(row, row + 1).map((each) => each.swatch)}
              size="tiny"
            />
            <button type="button" class="quiet" onClick={() => change({ chosen: row })}>
              {text}
            </button>
          </div>
        )
      }
    >
      {result.measured.points.length > 1 && <Difference of={result} />}
      <div class="row">
        <button type="button" onClick={withFile((file) => saveAs(name, file))}>
          {t("ui.batch.export", { format: "CSV" })}
        </button>
        <button type="button" onClick={withFile(toBatch)}>
          {t("ui.photo.to_batch")}
        </button>
      </div>
      <Status of={task} />
    </Table>
  );
}
