// The picture, with its marks. A tap or Enter makes one, and a drag sizes or moves it.
import choices from "built/choices";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../strings/index.js";
import { chipNames } from "./known.js";
import { awaited, change, changeSpot, EXAMPLE } from "./marks.js";

/** @typedef {import("./marks.js").Place} Place */
/** @typedef {"corners" | "grey" | "known" | "spots"} Kind */

const MOST_ZOOM = 16;
// In pixels of the screen: a finger that moves less has tapped; an arrow key moves this far.
const [WOBBLE, KEY_STEP, FINE_STEP] = [8, 10, 1];
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The outcome of the search for a chart, while it still holds. @param {import("./marks.js").Marks} state */
function searchNews({ search, level, corners }) {
  if (search === "found") return level === "chart" && corners.length === 4 && search;
  if (search === "unusable") return level === "as_shot" && corners.length === 4 && search;
  return level !== "grey" && !corners.length && search;
}

/** @param {{state: import("./marks.js").Marks, result?: Reports["photo"]["measured"]}} props */
export function Stage({ state, result }) {
  const { picture, level, chosen } = state;
  const { width, height } = picture;
  const news = level === "known" ? "" : searchNews(state);
  const places = { known: [], ...state };
  const [zoom, setZoom] = useState(1);
  const [cursor, setCursor] = useState({ x: Math.round(width / 2), y: Math.round(height / 2) });
  /** @typedef {{from: Place, to: Place, held?: [Kind, number], hasMoved: boolean}} Drag */
  const [drag, setDrag] = useState(/** @type {Drag | null} */ (null));
  const sheet = useRef(/** @type {HTMLDivElement | null} */ (null));
  const perScreenPixel = () => width / (sheet.current?.clientWidth ?? width);

  useLayoutEffect(() => sheet.current?.prepend(picture.canvas), [picture]);
  useLayoutEffect(() => centreOn(cursor), [zoom]);

  /** @param {Place} place */
  function centreOn({ x, y }) {
    const frame = sheet.current?.parentElement;
    const [left, top] = [x / perScreenPixel(), y / perScreenPixel()];
    frame?.scrollTo(left - frame.clientWidth / 2, top - frame.clientHeight / 2);
  }

  /** @param {number} x @param {number} y */
  const inside = (x, y) => ({
    x: Math.round(Math.min(Math.max(x, 0), width - 1)),
    y: Math.round(Math.min(Math.max(y, 0), height - 1)),
  });

  /** @param {PointerEvent} event */
  function placeOf({ clientX, clientY }) {
    const { left = 0, top = 0 } = sheet.current?.getBoundingClientRect() ?? {};
    return inside(
      (clientX - left) * perScreenPixel() - 0.5,
      (clientY - top) * perScreenPixel() - 0.5,
    );
  }

  /** @param {Place} from @param {Place} to */
  const apart = (from, to) => Math.round(Math.hypot(to.x - from.x, to.y - from.y));

  /** @param {Place} place @param {number | null} radius */
  function add(place, radius) {
    const kind = awaited(state);
    setCursor(place);
    if (kind === "corners") change({ search: undefined });
    if (kind !== "spots") return change({ [kind]: [...places[kind], place] });
    if (state.spots.length >= choices.mostSpots) return;
    change({ spots: [...state.spots, { ...place, radius, name: "" }], chosen: state.spots.length });
  }

  function release() {
    if (!drag) return;
    const { from, to, held, hasMoved } = drag;
    setDrag(null);
    if (!held) return add(from, hasMoved ? apart(from, to) : null);
    const [kind, index] = held;
    if (kind === "spots") change({ chosen: index });
    if (!hasMoved) return setCursor(places[kind][index] ?? from);
    if (kind === "spots") changeSpot(index, to);
    else change({ [kind]: places[kind].map((place, at) => (at === index ? to : place)) });
  }

  /** @param {number} factor */
  const zoomBy = (factor) => setZoom(Math.min(Math.max(zoom * factor, 1), MOST_ZOOM));

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) {
      const step = Math.max((event.shiftKey ? FINE_STEP : KEY_STEP) * perScreenPixel(), 1);
      const next = inside(cursor.x + step * arrow[0], cursor.y + step * arrow[1]);
      setCursor(next);
      centreOn(next);
    } else if (event.key === "Enter" || event.key === " ") add(cursor, null);
    else if ("+=-".includes(event.key)) zoomBy(event.key === "-" ? 0.5 : 2);
    else return;
    event.preventDefault();
  }

  /** @param {Record<keyof Place, number | null>} place @param {number | null} [radius] */
  const styleOf = ({ x, y }, radius) => ({
    left: `${(100 * (Number(x) + 0.5)) / width}%`,
    top: `${(100 * (Number(y) + 0.5)) / height}%`,
    width: `${(200 * (radius ?? 0)) / width}%`,
  });

  /** @param {Kind} kind */
  const markers = (kind) =>
    places[kind].map((place, index) => {
      const isHeld = drag?.hasMoved && drag.held?.join() === `${kind},${index}`;
      const isSpot = kind === "spots";
      const radius = isSpot ? (state.spots[index]?.radius ?? result?.points[index]?.radius) : 0;
      return (
        <span
          key={`${kind}${index}`}
          class={`marker ${kind} ${isSpot && index === chosen ? "chosen" : ""}`}
          data-kind={kind}
          data-index={index}
          style={styleOf(isHeld ? drag.to : place, radius)}
        >
          {isSpot && <b>{index + 1}</b>}
        </span>
      );
    });

  return (
    <div class="stage" data-main="figure">
      <div class={zoom > 1 ? "frame zoomed" : "frame"} style={{ "--shape": width / height }}>
        <div
          ref={sheet}
          class="sheet"
          style={{ width: `${100 * zoom}%` }}
          role="application"
          aria-label={t("ui.photo.keys")}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture is worked by arrow keys
          tabIndex={0}
          onKeyDown={onKey}
          onPointerDown={(event) => {
            if (event.button || !event.isPrimary) return setDrag(null);
            const { kind, index } = /** @type {HTMLElement} */ (event.target).dataset;
            /** @type {Drag["held"]} */
            const held = kind ? [/** @type {Kind} */ (kind), Number(index)] : undefined;
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag({ from: placeOf(event), to: placeOf(event), held, hasMoved: false });
          }}
          onPointerMove={(event) => {
            if (!drag) return;
            const to = placeOf(event);
            const hasMoved = drag.hasMoved || apart(drag.from, to) > WOBBLE * perScreenPixel();
            setDrag({ ...drag, to, hasMoved });
          }}
          onPointerUp={release}
          onPointerCancel={() => setDrag(null)}
        >
          {result?.calibration.patches.map((patch, index) => (
            <span key={index} class="marker patch" style={styleOf(patch, patch.radius)} />
          ))}
          {level === "chart" && markers("corners")}
          {level === "grey" && markers("grey")}
          {level === "known" && markers("known")}
          {awaited(state) === "spots" && markers("spots")}
          {drag?.hasMoved && !drag.held && (
            <span class="marker" style={styleOf(drag.from, apart(drag.from, drag.to))} />
          )}
          <span class="marker cursor" style={styleOf(cursor)} />
        </div>
      </div>
      {picture.upload.name === EXAMPLE && <span class="tag warn">{t("ui.photo.simulated")}</span>}
      <div class="row zoom">
        <p class={awaited(state) === "spots" ? "hint" : "prompt"} role="status">
          {news && <b>{t(`ui.photo.search.${news}`)} </b>}
          {t(`ui.photo.tap.${awaited(state)}`, {
            count: state.corners.length,
            chip: chipNames()[places.known.length] ?? "",
          })}
        </p>
        <button
          type="button"
          aria-label={t("ui.photo.zoom_out")}
          disabled={zoom === 1}
          onClick={() => zoomBy(0.5)}
        >
          −
        </button>
        <button
          type="button"
          aria-label={t("ui.photo.zoom_in")}
          disabled={zoom === MOST_ZOOM}
          onClick={() => zoomBy(2)}
        >
          +
        </button>
      </div>
    </div>
  );
}
