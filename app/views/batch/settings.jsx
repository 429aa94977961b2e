import { Disclosure } from "../../components/disclosure.jsx";
import { bind, Condition, Illuminant, Switch, TextField } from "../../components/fields.jsx";
import {
  COMMON_OPTIONS,
  FormulaFile,
  FormulaOptions,
  FormulaSelect,
  optionsOf,
} from "../../components/formula-fields.jsx";
import { errorIn } from "../../engine/use-report.js";
import { t, translate } from "../../strings/index.js";
import { Trades } from "./trades.jsx";

/** @param {{view: View<"batch">, report: import("../../engine/use-report.js").Report<Reports["batch"]>}} props */
export function Settings({ view, report }) {
  const { params } = view;
  const hasOwnFormula =
    params.formula === "custom" || COMMON_OPTIONS.some(({ name }) => params[name]);
  const guidance = !report.error && report.result?.guidance;
  return (
    <>
      <div class="controls">
        <TextField
          {...bind(view, "standard")}
          label={t("ui.batch.standard")}
          placeholder={t("ui.batch.own_standard")}
          suggestions={report.result?.names ?? []}
          error={errorIn(report, "standard")}
        />
        <FormulaSelect {...bind(view, "formula")} />
        <FormulaOptions view={view} options={optionsOf(params.formula)} />
        <TextField
          {...bind(view, "tolerance")}
          label={t("ui.batch.tolerance")}
          numeric
          main={Boolean(report.result?.figures.length)}
        />
        <Condition view={view} blank={t("ui.read.auto")} />
        {report.result?.has_spectra && (
          <Illuminant
            {...bind(view, "second")}
            label={t("ui.batch.second")}
            blank={t("ui.read.auto")}
          />
        )}
        <Switch {...bind(view, "convert")} label={t("ui.batch.convert")} />
      </div>
      {guidance && <p class="hint guidance">{translate(guidance)}</p>}
      <Trades view={view} report={report} />
      <Disclosure summary={t("ui.formula.own")} open={hasOwnFormula}>
        <div class="controls">
          <FormulaOptions view={view} options={COMMON_OPTIONS} />
        </div>
        <FormulaFile />
      </Disclosure>
    </>
  );
}
