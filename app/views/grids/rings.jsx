import choices from "built/choices";
import { useMemo } from "preact/hooks";
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Select, Slider } from "../../components/fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { t, translate } from "../../strings/index.js";
import { LEGEND_PX, percentOf, usePickedChip, Value } from "./controls.jsx";

/** While the slider is between two spaces, the figure is named after neither. */
/** @param {FigureData} figure @param {number} percent @param {boolean} rescaled @returns {FigureData} */
function partWay(figure, percent, rescaled) {
  const fields = { title: figure.title, percent: String(percent) };
  const code = rescaled ? "ui.grids.part_way_rescaled" : "ui.grids.part_way";
  return percent < 100 ? { ...figure, title: { code, fields } } : figure;
}

/** @param {{of: TableData}} props */
function Unevenness({ of: { title, header, rows } }) {
  const [, from, to] = header.map(translate);
  return (
    <>
      <p class="hint">
        <b>{translate(title)}</b> {from} → {to}
      </p>
      <dl>
        {rows.map((row) => {
          const [name, before, after] = row.map(translate);
          return (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {before} → <b>{after}</b>
              </dd>
            </div>
          );
        })}
      </dl>
    </>
  );
}

/** @param {View<"grids">} view */
export function Rings(view) {
  const report = useReport("grids", pick(view.params, "value", "space", "reach"));
  const { picking, bar } = usePickedChip();
  const percent = percentOf(view.params.morph);
  const { chosen, rescaled = false } = report.result ?? {};
  const morphed = useMemo(() => chosen && partWay(chosen, percent, rescaled), [chosen, percent]);
  return (
    <>
      <div class="grid-stage">
        <div class="grid-controls">
          <Result of={report} class="unevenness">
            {({ unevenness }) => <Unevenness of={unevenness} />}
          </Result>
          <Value {...view} />
          <Select
            {...bind(view, "space")}
            label={t("label.space")}
            options={choices.gridSpaces.map((space) => [space, t(`grid.${space}`)])}
          />
          <Select
            {...bind(view, "reach")}
            label={t("ui.grids.reach")}
            options={choices.gridReaches.map((c) => [c, c === "all" ? t("label.all") : `/${c}`])}
          />
          <Slider
            {...bind(view, "morph")}
            main
            value={String(percent)}
            label={t("ui.grids.morph")}
            min={0}
            max={100}
            shown={`${percent}%`}
          />
        </div>
        <div class="stack">
          <Status of={report} />
          <Result of={report} class="columns last-first">
            {({ cielab, chosen }) => (
              <>
                <Figure of={cielab} fit={LEGEND_PX} {...picking} />
                <Figure
                  main
                  of={morphed ?? chosen}
                  morph={percent / 100}
                  fit={LEGEND_PX}
                  {...picking}
                />
              </>
            )}
          </Result>
        </div>
      </div>
      {bar}
      <Result of={report}>
        {({ unevenness, roundness, hue_steps }) => (
          <Disclosure summary={t("ui.grids.details")}>
            <p class="hint">{translate(unevenness.note)}</p>
            <div class="columns">
              <Table of={roundness} />
              <Figure of={hue_steps}>
                <p class="hint">{t("ui.grids.steps")}</p>
              </Figure>
            </div>
          </Disclosure>
        )}
      </Result>
    </>
  );
}
