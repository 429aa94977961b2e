// The Solid part: its controls, and the card that holds its canvas.
import choices from "built/choices";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { bind, Choice, Select, Slider } from "../../../components/fields.jsx";
import { Result, Status } from "../../../components/status.jsx";
import { pick, useReport } from "../../../engine/use-report.js";
import { Downloads } from "../../../figure/figure.jsx";
import { fillsOnScreen, isWideGamut, markLabel } from "../../../figure/gamut.js";
import { useRoom } from "../../../figure/room.js";
import { usePresenting } from "../../../state/presenting.js";
import { language } from "../../../state/settings.js";
import { t, translate } from "../../../strings/index.js";
import { percentOf, usePickedChip, Value } from "../controls.jsx";
import { figureOf, Stage } from "./stage.js";

const SOLIDS = ["munsell", "cielab", "corrected"];
const SLICES = ["", "hue", "value"];
// Blank angles leave each slice to be seen from its best side.
const BEST_ANGLE = { turn: "", tilt: "" };
// The note and the downloads, which stay in sight below the canvas.
const BELOW_PX = 64;
const TALLEST = 1.1;

/** How far the solid is from CIELAB to the corrected space. @param {View<"grids">["params"]} params */
const correction = ({ solid, morph }) => (solid === "corrected" ? percentOf(morph) : 0);

/** @param {string} typed @param {number} most @param {number} otherwise */
const angleOf = (typed, most, otherwise) =>
  typed && Math.abs(Number(typed)) <= most ? Number(typed) : otherwise;

/** @param {View<"grids">["params"]} params @param {Core.SolidSlice} slice */
function poseOf(params, slice) {
  const munsell = Number(params.solid === "munsell");
  const corrected = correction(params) / 100;
  return {
    turn: angleOf(params.turn, 360, slice.turn),
    tilt: angleOf(params.tilt, 90, slice.tilt),
    munsell,
    cielab: 1 - munsell - corrected,
    corrected,
  };
}

/** The solid that a pose shows, or "part_way". @param {import("./scene.js").Pose} pose */
const nameOf = (pose) => SOLIDS.find((name) => Reflect.get(pose, name) === 1) ?? "part_way";

/**
 * @param {{view: View<"grids">, solid: Core.Solid, slice: Core.SolidSlice,
 *   picked: string, onPick: (name: string) => void}} props
 */
function Picture({ view, solid, slice, picked, onPick }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const stage = useRef(/** @type {Stage | null} */ (null));
  const room = useRoom(box, BELOW_PX, usePresenting());
  const pose = poseOf(view.params, slice);
  const name = nameOf(pose);
  const whole = t(`ui.grids.solid_in.${name}`, { percent: String(correction(view.params)) });
  const title = slice.name
    ? t("ui.grids.solid_sliced", { title: whole, slice: slice.name })
    : whole;
  const note = t("ui.grids.solid_note", { stretch: String(solid.stretch) });
  const subject = useMemo(
    () => ({ solid, slice, labels: slice.labels.map(translate) }),
    [solid, slice, language.value],
  );
  const { fills, marked } = useMemo(() => fillsOnScreen(solid.chips), [solid]);
  const names = solid.chips.names ?? [];

  useLayoutEffect(() => {
    /** @type {import("./stage.js").Showing} */
    const showing = {
      subject,
      pose,
      look: { fills: fills ?? [], marked: marked ?? [], picked: names.indexOf(picked) },
      onTurn: (turn, tilt) => view.set({ turn: String(turn), tilt: String(tilt) }),
      onPick: (chip) => onPick(names[chip] ?? ""),
    };
    if (!canvas.current) return;
    stage.current ??= new Stage(canvas.current, showing, isWideGamut() ? "display-p3" : "srgb");
    stage.current.show(showing);
  });
  useLayoutEffect(() => () => stage.current?.close(), []);

  const key = `solid-${name}`;
  const shown = () => JSON.stringify(figureOf(subject, pose, key, `${title}\n${note}`));
  return (
    <figure class="card square solid" data-main="figure" data-figure={key}>
      <figcaption>
        <h2>{title}</h2>
      </figcaption>
      <div ref={box} class="canvas fit">
        {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it takes the arrow keys */}
        <canvas
          ref={canvas}
          style={{ height: `${Math.min(room.height, TALLEST * room.width)}px` }}
          role="application"
          tabIndex={0}
          aria-label={t("ui.grids.solid_keys", { title })}
        />
        <span class="reading" aria-live="polite">
          {picked || null}
        </span>
      </div>
      <div class="legend">
        <span>{t("ui.grids.solid_hint")}</span>
        <span>{note}</span>
        {slice.name && (
          <span>
            <i class="pinhole" /> {t(markLabel())}
          </span>
        )}
      </div>
      <Downloads name={key} shown={shown} />
    </figure>
  );
}

/** @param {View<"grids">} view */
function Controls(view) {
  const { params, set } = view;
  const percent = correction(params);
  return (
    <div class="grid-controls solid-controls">
      <Choice
        main
        label={t("label.space")}
        value={params.solid}
        options={SOLIDS.map((name) => [name, t(`ui.grids.solid.${name}`)])}
        onChange={(solid) => set({ solid, morph: "100" })}
      />
      <Slider
        name="morph"
        label={t("ui.grids.solid_morph")}
        value={String(percent)}
        min={0}
        max={100}
        shown={params.solid === "munsell" ? "–" : `${percent}%`}
        onChange={(morph) => set({ solid: morph === "0" ? "cielab" : "corrected", morph })}
      />
      <Choice
        label={t("ui.grids.slice")}
        value={params.slice}
        options={SLICES.map((kind) => [kind, t(`ui.grids.slice.${kind || "all"}`)])}
        onChange={(slice) => set({ slice, ...BEST_ANGLE })}
      />
      {params.slice === "hue" && (
        <Select
          {...bind(view, "hue")}
          label={t("label.hue")}
          options={choices.hues}
          onChange={(hue) => set({ hue, ...BEST_ANGLE })}
        />
      )}
      {params.slice === "value" && <Value {...view} />}
    </div>
  );
}

/** @param {View<"grids">} view */
export function Solid(view) {
  const chips = useReport("solid", {});
  const sliced = useReport("solid_slice", pick(view.params, "solid", "slice", "hue", "value"));
  const { picking, bar } = usePickedChip();
  const solid = chips.result;
  return (
    <>
      <div class="grid-stage">
        <Controls {...view} />
        <div class="stack">
          <Status of={chips.pending || chips.error ? chips : sliced} />
          <Result of={sliced}>
            {(slice) => solid && <Picture {...{ view, solid, slice }} {...picking} />}
          </Result>
        </div>
      </div>
      {bar}
    </>
  );
}
