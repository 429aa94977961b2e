import choices from "built/choices";
import { useState } from "preact/hooks";
import { ColourField } from "../../components/colour-field.jsx";
import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Choice, Condition, Select, Switch } from "../../components/fields.jsx";
import { FORMULA_OPTIONS, FormulaFile, FormulaOptions } from "../../components/formula-fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { errorIn, pick, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { place } from "../../state/address.js";
import { customFormula } from "../../state/settings.js";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";
import { Formulas } from "./formulas.jsx";
import { Headline } from "./headline.jsx";

const LEVELS = ["0.5", "1", "2", "3", "5", "10"];

/** The contours of the formulas that the table shows at first. @param {Reports["contours"]} figure */
const leadingOnly = (figure) => ({ ...figure, series: figure.series.filter((one) => one.shown) });

/** @param {View<"compare">} view */
export function Compare(view) {
  const { params, set } = view;
  const { given } = useStore(place);
  const [showsAll, setShowsAll] = useState(false);
  const custom = useStore(customFormula);
  const under = pick(params, "illuminant", "observer");
  const asked = { ...pick(params, "a", "b", ...FORMULA_OPTIONS), ...under, custom };
  const report = useReport("compare", { ...asked, ...pick(params, "worked", "formula") });
  const contours = useReport("contours", { ...asked, level: params.level });
  const diagram = useReport("chromaticity", {
    ...pick(params, "a", "b", "diagram", "zoom"),
    ...under,
  });
  const shown = report.outdated ? undefined : report.result;
  const isTuned = Boolean(custom) || FORMULA_OPTIONS.some((key) => params[key]);
  return (
    <>
      <div class="controls">
        <ColourField
          {...bind(view, "a")}
          label={t("field.a")}
          under={under}
          hex={report.result?.standard.hex}
          notes={shown?.standard.notes}
          error={errorIn(report, "a")}
        />
        <ColourField
          {...bind(view, "b")}
          main
          label={t("field.b")}
          under={under}
          hex={report.result?.sample.hex}
          notes={shown?.sample.notes}
          error={errorIn(report, "b")}
        >
          <button type="button" class="quiet" onClick={() => set({ a: params.b, b: params.a })}>
            {t("ui.compare.swap")}
          </button>
        </ColourField>
        <Condition view={view} />
      </div>
      <Status of={report} />
      <Result of={report} class="columns">
        {(result) => <Headline of={result} outdated={report.outdated} />}
      </Result>
      <div class="columns">
        <Result of={report}>
          {(result) => (
            <Formulas
              of={result}
              outdated={report.outdated}
              isOpen={showsAll}
              setOpen={setShowsAll}
            />
          )}
        </Result>
        <div class="stack">
          {!report.error && contours.error && <Status of={contours} />}
          <Result of={contours}>
            {(figure) => (
              <Figure of={showsAll ? figure : leadingOnly(figure)}>
                <Select
                  {...bind(view, "level")}
                  label={t("label.level")}
                  blank={t("ui.read.auto")}
                  options={LEVELS}
                />
              </Figure>
            )}
          </Result>
        </div>
      </div>
      <div class="columns">
        <div class="stack">
          <Disclosure summary={t("ui.formula.parameters")} open={isTuned}>
            <div class="controls">
              <FormulaOptions view={view} />
            </div>
            <FormulaFile />
          </Disclosure>
          <Disclosure summary={t("ui.compare.coordinates")}>
            <Result of={report}>
              {({ coordinates }) => <Table of={coordinates} class="wrapping" />}
            </Result>
          </Disclosure>
          <Disclosure summary={t("ui.compare.working")} open={"worked" in given}>
            <Result of={report}>
              {({ working }) => (
                <Table of={working} class="wrapping">
                  <Choice
                    {...bind(view, "worked")}
                    label={t("label.formula")}
                    options={choices.variants.map((key) => [key, key.toUpperCase()])}
                  />
                </Table>
              )}
            </Result>
          </Disclosure>
        </div>
        <div class="stack">
          <Disclosure
            summary={t("ui.compare.chromaticity")}
            open={"diagram" in given || "zoom" in given}
          >
            {!report.error && diagram.error && <Status of={diagram} />}
            <Result of={diagram}>
              {(figure) => (
                <Figure of={figure}>
                  <div class="controls">
                    <Choice
                      {...bind(view, "diagram")}
                      label={t("ui.compare.diagram")}
                      options={["xy", ["uv", "u′v′"]]}
                    />
                    <Switch {...bind(view, "zoom")} label={t("ui.compare.zoom")} />
                  </div>
                </Figure>
              )}
            </Result>
          </Disclosure>
          <Disclosure summary={t("ui.notation.title")}>
            <p class="hint">{t("ui.notation.list")}</p>
          </Disclosure>
        </div>
      </div>
    </>
  );
}
