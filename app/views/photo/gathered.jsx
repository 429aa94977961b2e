// Every picture's readings in one table, and the ways to take them elsewhere.
import { Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { Scroller } from "../../components/table.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { link } from "../../state/address.js";
import { language } from "../../state/settings.js";
import { batchSource } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { saveAs, uploadOf } from "../../state/uploads.js";
import { t } from "../../strings/index.js";
import { forgetAll, keep, kept } from "./kept.js";
import { change, marks } from "./marks.js";
import { chosen, example, settle } from "./pictures.js";

/** @typedef {import("./kept.js").Kept} Kept */
/** @typedef {(entries: import("./pictures.js").Chosen[]) => void} Show */

const HEADINGS = ["label.spot", "space.munsell", "label.calibration", "label.nearest_chip"];
const COLUMNS = HEADINGS.length + 1;

/** The example is never mixed with the user's own readings. */
const gathered = () => (example.value.length ? example.value : kept.value.pictures);

/** @param {Kept} picture */
const isOpen = ({ id }) => Boolean(marks.value) && id === (marks.value?.source?.id ?? "");

/** @param {Core.KeptReading} reading */
const warningOf = ({ warning }) => warning[language.value] ?? warning.en ?? "";

/** @param {unknown} number */
const fixed = (number) => (typeof number === "number" ? number.toFixed(1) : "–");

/** @param {Kept} picture @param {number} index */
function remove(picture, index) {
  /** @template T @param {T[]} all */
  const others = (all) => all.filter((_, at) => at !== index);
  // The open picture's rows may be a moment behind its spots, so the spot is found by its place.
  const { x, y } = picture.marks.spots[index] ?? {};
  if (isOpen(picture) && marks.value) {
    const { spots } = marks.value;
    const gone = spots[index]?.x === x && spots[index]?.y === y;
    return gone && change({ spots: others(spots), chosen: Math.max(index - 1, 0) });
  }
  const spots = others(picture.marks.spots);
  const readings = others(picture.readings).map((reading, at) => ({
    ...reading,
    row: { ...reading.row, name: spots[at]?.name || String(at + 1) },
  }));
  const left = { ...picture, marks: { ...picture.marks, spots, chosen: 0 }, readings };
  keep(picture.id, spots.length ? left : null);
}

/** One spot. It has no reading if its picture could not be calibrated. */
/** @param {{picture: Kept, index: number}} props */
function Row({ picture, index }) {
  const reading = picture.readings[index];
  const name = picture.marks.spots[index]?.name || String(index + 1);
  const row = reading?.row ?? {};
  const level = reading ? t(`level.${row.calibration}`) : t("ui.photo.unmeasured");
  const error = row.leave_one_out;
  return (
    <tr>
      <th scope="row">
        <div class="named">
          <button
            type="button"
            class="quiet"
            aria-label={t("ui.formula.remove", { name: `${name} (${picture.file})` })}
            onClick={() => remove(picture, index)}
          >
            ×
          </button>
          {reading && <Swatches of={[reading.swatch]} size="tiny" />}
          {isOpen(picture) ? (
            <button type="button" class="quiet spot-name" onClick={() => change({ chosen: index })}>
              {name}
            </button>
          ) : (
            <span class="spot-name">{name}</span>
          )}
        </div>
      </th>
      <td>
        {row.munsell || "–"}
        {reading && warningOf(reading) && (
          <details>
            <summary class="warn">{t("ui.photo.warned")}</summary>
            {warningOf(reading)}
          </details>
        )}
      </td>
      <td class="level">
        {typeof error === "number" ? t("words.level_error", { level, error: fixed(error) }) : level}
      </td>
      <td>{row.nearest_chip}</td>
      <td class="number">{reading && [row.L, row.a, row.b].map(fixed).join(" ")}</td>
    </tr>
  );
}

/** A picture's rows under its name, which opens it if it was chosen in this visit. */
/** @param {{picture: Kept, onShow: Show}} props */
function Rows({ picture, onShow }) {
  const entry = useStore(chosen).find((each) => each.source?.id === picture.id);
  return (
    <tbody aria-current={isOpen(picture) || undefined}>
      <tr class="file">
        <th scope="rowgroup" colSpan={COLUMNS}>
          {entry && !isOpen(picture) ? (
            <button type="button" class="quiet" onClick={() => onShow([entry])}>
              {picture.file}
            </button>
          ) : (
            <span>{picture.file}</span>
          )}
        </th>
      </tr>
      {picture.marks.spots.map((_, index) => (
        <Row key={index} {...{ picture, index }} />
      ))}
    </tbody>
  );
}

/** @param {import("../../engine/engine.js").Asking} asking */
async function csvFile(asking) {
  await settle();
  const pictures = gathered().map(({ file, readings }) => [
    file,
    readings.map((reading) => ({ ...reading.row, warning: warningOf(reading) })),
  ]);
  const upload = uploadOf("", JSON.stringify(pictures));
  const stem = pictures.length > 1 ? "photo-readings" : gathered()[0]?.file.replace(/\.\w+$/, "");
  return { name: `${stem}-shikisa.csv`, file: await ask("photo_file", {}, { ...asking, upload }) };
}

function removeAll() {
  if (!confirm(t("ui.photo.remove_all_check"))) return;
  change({ spots: [], chosen: 0 });
  forgetAll();
}

/** @param {{onShow: Show}} props */
export function Gathered({ onShow }) {
  const task = useTask();
  const { problem } = useStore(kept);
  const isExample = useStore(example).length > 0;
  const pictures = gathered();
  const title = t("title.readings", { condition: "C/2°" });
  const isEmpty = !pictures.some(({ readings }) => readings.length);
  const save = () =>
    task.run(async (asking) => {
      const { name, file } = await csvFile(asking);
      saveAs(name, file);
    });
  const toBatch = () =>
    task.run(async (asking) => {
      const { name, file } = await csvFile(asking);
      batchSource.set({ upload: uploadOf(name, file), pasted: "" });
      location.hash = link("batch", {});
    });
  if (!pictures.length) return null;
  return (
    <div class="card spot-list">
      <h2>{title}</h2>
      {problem && (
        <p class="warn" role="alert">
          {t(problem)}
        </p>
      )}
      <Scroller label={title}>
        <table>
          <thead>
            <tr>
              {HEADINGS.map((code) => (
                <th key={code} scope="col">
                  {t(code)}
                </th>
              ))}
              <th scope="col" class="number">
                L* a* b*
              </th>
            </tr>
          </thead>
          {pictures.map((picture) => (
            <Rows key={picture.id} {...{ picture, onShow }} />
          ))}
        </table>
      </Scroller>
      {!isExample && !problem && <p class="hint">{t("ui.photo.kept")}</p>}
      <div class="row">
        <button type="button" disabled={isEmpty} onClick={save}>
          {t("ui.batch.export", { format: "CSV" })}
        </button>
        <button type="button" disabled={isEmpty} onClick={toBatch}>
          {t("ui.photo.to_batch")}
        </button>
        {!isExample && (
          <button type="button" class="quiet" onClick={removeAll}>
            {t("ui.photo.remove_all")}
          </button>
        )}
      </div>
      <Status of={task} />
    </div>
  );
}
