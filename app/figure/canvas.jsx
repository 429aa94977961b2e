import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { usePresenting } from "../state/presenting.js";
import { language } from "../state/settings.js";
import { t, translate } from "../strings/index.js";
import { draw } from "./draw.js";
import { useRoom } from "./room.js";

/** @param {number} number */
const rounded = (number) => String(+number.toPrecision(5));

/** @typedef {import("./draw.js").Spot} Spot */

const REACH_PX = 28;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Spot[]} spots @param {(spot: Spot) => number} cost */
function cheapest(spots, cost, most = Number.POSITIVE_INFINITY) {
  let [best, least] = [-1, most];
  for (const [index, spot] of spots.entries()) {
    const own = cost(spot);
    if (own < least) [best, least] = [index, own];
  }
  return best;
}

/** Finds the nearest point in a direction, preferring one that lies straight ahead. */
/** @param {Spot[]} spots @param {Spot} from @param {[number, number]} way */
const towards = (spots, from, [right, down]) =>
  cheapest(spots, ({ left, top }) => {
    const [across, along] = [left - from.left, top - from.top];
    const ahead = across * right + along * down;
    return ahead > 0.5 ? ahead + 3 * Math.abs(across * down - along * right) : Number.NaN;
  });

/**
 * The drawing. Pointer or arrow keys read off a point; a click or Enter picks it.
 * @param {{figure: FigureData, morph?: number, width?: number, tallest?: number, picked?: string,
 *   fit?: boolean | number, main?: boolean, onPick?: (name: string) => void}} props
 */
export function Canvas({
  figure,
  morph = 1,
  width: fixedWidth,
  tallest,
  fit = false,
  main,
  picked,
  onPick,
}) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  const fills = usePresenting() && Boolean(main);
  const room = useRoom(box, fit, fills);
  const width = fixedWidth ?? room.width;
  const height = (!fills && tallest) || room.height;
  const [pointed, setPointed] = useState(-1);
  const { svg, spots } = useMemo(
    () => (width > 100 ? draw(figure, width, height, morph, room.type) : { svg: "", spots: [] }),
    [figure, width, height, room.type, morph, language.value],
  );
  useLayoutEffect(() => holder.current?.replaceChildren(svg), [svg]);
  const spot = spots[pointed] ?? (picked ? spots.find((s) => s.point.name === picked) : undefined);

  /** @param {MouseEvent} event */
  function under({ clientX, clientY }) {
    const { left = 0, top = 0 } = holder.current?.getBoundingClientRect() ?? {};
    return cheapest(
      spots,
      (s) => Math.hypot(s.left + left - clientX, s.top + top - clientY),
      REACH_PX,
    );
  }
  /** @param {Spot | undefined} chosen */
  function choose(chosen) {
    if (!chosen?.point.name || !onPick) return;
    setPointed(-1);
    onPick(chosen.point.name);
  }
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const way = ARROWS[event.key];
    if (!way && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    const next = way && (spot ? towards(spots, spot, way) : 0);
    if (next === undefined) choose(spot);
    else if (next >= 0) setPointed(next);
  }

  const { name, series, x = 0, y = 0 } = spot?.point ?? {};
  const reading = [
    name,
    translate(series?.label ?? ""),
    figure.x.label && `${rounded(x)}, ${rounded(y)}`,
  ];
  return (
    <div
      ref={box}
      class={`canvas ${figure.on_grey ? "on-grey" : ""} ${figure.dark ? "dark" : ""} ${onPick ? "pickable" : ""} ${fit ? "fit" : ""}`}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys read the plot
      tabIndex={0}
      aria-label={t(onPick ? "ui.figure.pickable" : "ui.figure.readable", { title: figure.title })}
      onPointerMove={(event) => setPointed(under(event))}
      onPointerDown={(event) => setPointed(under(event))}
      onPointerLeave={(event) => event.pointerType === "mouse" && setPointed(-1)}
      onBlur={() => setPointed(-1)}
      onClick={(event) => choose(spots[under(event)])}
      onKeyDown={onKeyDown}
    >
      <div class="drawn">
        <div ref={holder} />
        {spot && <span class="ring" style={{ left: `${spot.left}px`, top: `${spot.top}px` }} />}
        <span class="reading" aria-live="polite">
          {spot && reading.filter(Boolean).join(" · ")}
        </span>
      </div>{" "}
    </div>
  );
}
