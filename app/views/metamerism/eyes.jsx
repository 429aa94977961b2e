// The parts in which the observer changes.
import choices from "built/choices";
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, counting, Slider } from "../../components/fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { SaveTable, Table } from "../../components/table.jsx";
import { pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { place } from "../../state/address.js";
import { t, translate } from "../../strings/index.js";
import { MismatchWarning, PairControls, pairIn, Sight } from "./pair.jsx";

/** @typedef {import("./pair.jsx").Props} Props */

const AGES = { min: choices.ages[0], max: choices.ages[1] };
const MODEL_KEYS = /** @type {const} */ (["age", "field", "macula", "shift"]);
// For each kind of dichromat, two colours that look nearly alike.
const CONFUSED = {
  protan: { a: "5R 7/8", b: "10G 6/6" },
  deutan: { a: "10R 7/6", b: "10GY 7/6" },
  tritan: { a: "10G 6/8", b: "10B 6/8" },
};

/** @param {{of: FigureData[]}} props */
const Figures = ({ of: figures }) => (
  <div class="columns">
    {figures.map((figure) => (
      <Figure key={figure.key} of={figure} />
    ))}
  </div>
);

/** @param {Props} view */
export function Age(view) {
  const report = useReport("ageing", pairIn(view.params, "matched", "age"));
  return (
    <>
      <Result of={report} class="columns" main="figure">
        {({ seen_whites }) =>
          seen_whites.map(({ title, swatches }, at) => (
            <Sight
              key={at}
              title={translate(title)}
              swatches={swatches}
              captions={counting(1, swatches.length)}
            />
          ))
        }
      </Result>
      <div class="controls">
        <Slider {...bind(view, "age")} label={t("ui.metamerism.seen")} {...AGES} main />
      </div>
      {!view.indices.error && <Status of={report} />}
      <Result of={report}>{({ whites, parting }) => <Figures of={[whites, parting]} />}</Result>
      <PairControls {...view} hasMain={false} />
      <div class="controls">
        <Slider {...bind(view, "matched")} label={t("ui.metamerism.matched")} {...AGES} />
      </div>
      <MismatchWarning indices={view.indices} />
      <Result of={report}>
        {({ sentence, by_age, density }) => (
          <>
            <p class="sentence">{translate(sentence)}</p>
            <Figures of={[by_age, density]} />
          </>
        )}
      </Result>
    </>
  );
}

/** @param {Props} view */
export function People(view) {
  const report = useReport("real_observers", pairIn(view.params));
  const asksForModel = MODEL_KEYS.some((key) => key in place.value.given);
  return (
    <>
      {!view.indices.error && <Status of={report} />}
      <Result of={report}>
        {({ sentence, people, table, notes }) => (
          <>
            <p class="sentence" data-main="note">
              {translate(sentence)}
            </p>
            <div class="people" data-main="figure">
              {people.map(({ age, swatches, difference }, at) => (
                <div key={at}>
                  <Swatches of={swatches} size="small" />
                  <p>
                    <span>{t("series.age", { age })}</span> <b>{difference}</b>
                  </p>
                </div>
              ))}
            </div>
            <Notes notes={notes} />
            <SaveTable of={table} />
          </>
        )}
      </Result>
      <PairControls {...view} />
      <Result of={report}>
        {({ by_age, curves, spread }) => <Figures of={[curves, spread, by_age]} />}
      </Result>
      <Disclosure summary={t("ui.metamerism.model")} open={asksForModel}>
        <ModelObserver {...view} />
      </Disclosure>
    </>
  );
}

/** @param {Props} view */
function ModelObserver(view) {
  const { params } = view;
  const report = useReport("individuals", pairIn(params, ...MODEL_KEYS));
  return (
    <>
      <p class="hint">{t("ui.metamerism.model_hint")}</p>
      <div class="controls">
        <Slider {...bind(view, "age")} label={t("label.age")} {...AGES} />
        <Slider
          {...bind(view, "field")}
          value={params.field || params.observer}
          label={t("label.field")}
          min={1}
          max={10}
        />
        <Slider {...bind(view, "macula")} label={t("label.macula")} min={-100} max={200} step={5} />
        <Slider {...bind(view, "shift")} label={t("label.shift")} min={-10} max={10} step={0.5} />
      </div>
      {!view.indices.error && <Status of={report} />}
      <MismatchWarning indices={view.indices} />
      <Result of={report}>
        {({ sentence, spread, cones, rayleigh }) => (
          <>
            <p class="sentence">{translate(sentence)}</p>
            <Figures of={[spread, cones, rayleigh]} />
          </>
        )}
      </Result>
    </>
  );
}

/** @param {Props} view */
export function Dichromats(view) {
  const report = useReport("dichromats", pairIn(view.params));
  return (
    <>
      {!view.indices.error && <Status of={report} />}
      <Result of={report} class="sights" main="figure">
        {(visions) =>
          visions.map(({ kind, swatches, difference, hues }) => (
            <Sight
              key={kind}
              title={t(`ui.metamerism.vision.${kind}`)}
              detail={t(`ui.metamerism.cones.${kind}`)}
              swatches={swatches}
              difference={difference}
            >
              <Swatches of={hues} size="small" />
            </Sight>
          ))
        }
      </Result>
      <div class="row" data-main="control">
        <span>{t("ui.metamerism.confused")}</span>
        {Object.entries(CONFUSED).map(([kind, pair]) => (
          <button
            key={kind}
            type="button"
            onClick={() => view.set({ ...pair, illuminant: "D65", observer: "2" })}
          >
            {t(`ui.metamerism.vision.${kind}`)}
          </button>
        ))}
      </div>
      <p class="hint">{t("ui.metamerism.dichromat_hint")}</p>
      <PairControls {...view} hasMain={false} />
    </>
  );
}

/** @param {Props} view */
export function Index(view) {
  const deviations = useReport("deviations", pick(view.params, "observer"));
  return (
    <>
      <MismatchWarning indices={view.indices} />
      <Result of={view.indices} class="halves" main="figure">
        {({ condition, standard, deviate, grade }) => (
          <>
            <Sight title={t("ui.metamerism.standard")} detail={condition} {...standard} />
            <Sight
              title={t("ui.metamerism.deviate")}
              detail={t("ui.metamerism.grade", { grade })}
              {...deviate}
            />
          </>
        )}
      </Result>
      <PairControls {...view} />
      <div class="columns">
        <Result of={view.indices}>
          {({ working }) => <Table of={working} class="wrapping" />}
        </Result>
        <Result of={deviations}>{(figure) => <Figure of={figure} />}</Result>
      </div>
    </>
  );
}
