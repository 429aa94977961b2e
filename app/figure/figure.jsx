import { useContext, useMemo, useState } from "preact/hooks";
import { Result, Status } from "../components/status.jsx";
import { Table } from "../components/table.jsx";
import { ask } from "../engine/engine.js";
import { ShownResult } from "../engine/shown-result.js";
import { useReport } from "../engine/use-report.js";
import { useTask } from "../engine/use-task.js";
import { language } from "../state/settings.js";
import { saveAs } from "../state/uploads.js";
import { t, translate } from "../strings/index.js";
import { asShown } from "./as-shown.js";
import { Canvas } from "./canvas.jsx";
import { inkOf } from "./draw.js";
import { fillsOnScreen, markLabel } from "./gamut.js";

const FORMATS = ["csv", "svg", "pdf", "png"];

/** @param {{figure: FigureData, onToggle?: (index: number) => void}} props */
export function Legend({ figure, onToggle }) {
  const isMarked = figure.series.some((series) => fillsOnScreen(series).marked?.includes(true));
  return (
    <div class={figure.on_grey ? "legend for-grey" : "legend"}>
      {figure.series.map(
        (series, index) =>
          series.label && (
            <button
              key={index}
              type="button"
              aria-pressed={series.shown}
              onClick={() => onToggle?.(index)}
            >
              <i
                class={`${series.kind} ${series.dashed ? "dashed" : ""}`}
                style={{ color: inkOf(series) }}
              />
              {translate(series.label)}
            </button>
          ),
      )}
      {isMarked && (
        <span>
          <i class="pinhole" /> {t(markLabel())}
        </span>
      )}
    </div>
  );
}

/** @param {{figure: string}} props */
function Numbers({ figure }) {
  const report = useReport("figure_table", { figure });
  return (
    <>
      <Status of={report} />
      <Result of={report}>{(table) => <Table of={table} bare savedElsewhere />}</Result>
    </>
  );
}

/** A figure's table and files. ``shown`` gives its JSON, and is called only when that is needed. */
/** @param {{name: string, shown: () => string}} props */
export function Downloads({ name, shown }) {
  const [showsTable, setShowsTable] = useState(false);
  const task = useTask();
  const { stale } = useContext(ShownResult);
  /** @param {string} format */
  const download = (format) =>
    task.run(async (asking) => {
      const params = { figure: shown(), format, language: language.value };
      saveAs(`${name}.${format}`, await ask("figure_file", params, asking));
    });
  return (
    <>
      <div class="downloads">
        <button
          type="button"
          class="quiet"
          aria-expanded={showsTable}
          onClick={() => setShowsTable(!showsTable)}
        >
          {t("ui.figure.table")}
        </button>
        {FORMATS.map((format) => (
          <button
            key={format}
            type="button"
            class="quiet"
            aria-label={t("ui.figure.download", { format: format.toUpperCase() })}
            disabled={stale}
            onClick={() => download(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      <Status of={task} />
      {showsTable && <Numbers figure={shown()} />}
    </>
  );
}

/**
 * A plot with its legend, its numbers and its downloads. With ``fit`` it shrinks to end within
 * the first screen; a number keeps that many pixels free below it. The ``main`` one fills a frame
 * or a projector. Otherwise ``tallest`` limits its height.
 * @param {{of: FigureData, morph?: number, picked?: string, onPick?: (name: string) => void,
 *   fit?: boolean | number, tallest?: number, main?: boolean, children?: Children}} props
 */
export function Figure({ of: described, morph = 1, fit, tallest, main, picked, onPick, children }) {
  const [toggled, setToggled] = useState(/** @type {Record<string, boolean>} */ ({}));
  const figure = useMemo(() => {
    const series = described.series.map((each) => ({
      ...each,
      shown: toggled[JSON.stringify(each.label)] ?? each.shown,
    }));
    return { ...described, series };
  }, [described, toggled]);

  /** @param {number} index */
  function toggle(index) {
    const series = figure.series[index];
    if (series) setToggled({ ...toggled, [JSON.stringify(series.label)]: !series.shown });
  }

  return (
    <figure
      class={figure.equal ? "card square" : "card"}
      data-figure={figure.key}
      data-main={main ? "figure" : undefined}
    >
      <figcaption>
        <h2>{translate(figure.title)}</h2>
      </figcaption>
      <Canvas {...{ figure, morph, fit, tallest, main, picked, onPick }} />
      <Legend figure={figure} onToggle={toggle} />
      {children}
      <Downloads name={figure.key} shown={() => asShown(figure, morph)} />
    </figure>
  );
}
