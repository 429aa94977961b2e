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
import { Limits } from "./limits.jsx";

/**
 * @typedef {{view: View<"batch">,
 *   report: import("../../engine/use-report.js").Report<Reports["batch"]>}} Props
 */

const SWITCHES = /** @type {const} */ (["average", "soil", "whiteness", "convert"]);

/** What most lots leave alone. The summary names the condition and the formula's parameters. */
/** @param {Props} props */
function MoreSettings({ view, report }) {
  const { params } = view;
  const isNeeded =
    SWITCHES.some((key) => params[key] === "1") ||
    params.formula === "custom" ||
    report.error?.kind === "setting";
  return (
    <Disclosure summary={t("ui.batch.more")} open={isNeeded}>
      <div class="controls">
        <Condition view={view} blank={t("ui.read.auto")} />
        {report.result?.has_spectra && (
          <Illuminant
            {...bind(view, "second")}
            label={t("ui.batch.second")}
            blank={t("ui.read.auto")}
          />
        )}
      </div>
      <div class="row switches">
        {SWITCHES.map((key) => (
          <Switch key={key} {...bind(view, key)} label={t(`ui.batch.${key}`)} />
        ))}
      </div>
      {(params.average === "1" || params.mode_column) && (
        <div class="controls">
          <TextField
            {...bind(view, "mode_column")}
            label={t("field.mode_column")}
            suggestions={["none"]}
            error={errorIn(report, "mode_column")}
          />
        </div>
      )}
      <div class="controls">
        <FormulaOptions view={view} options={[...optionsOf(params.formula), ...COMMON_OPTIONS]} />
      </div>
      <FormulaFile />
    </Disclosure>
  );
}

/** ``children`` stand among the limits. @param {Props & {savedStandard?: string, children?: Children}} props */
export function Settings({ view, savedStandard, report, children }) {
  const guidance = !report.error && report.result?.guidance;
  return (
    <>
      <div class="controls judged-by">
        <TextField
          {...bind(view, "standard")}
          label={t("ui.batch.standard")}
          placeholder={savedStandard || t("ui.batch.own_standard")}
          suggestions={report.result?.names ?? []}
          error={errorIn(report, "standard")}
        />
        <FormulaSelect {...bind(view, "formula")} />
        <TextField
          {...bind(view, "tolerance")}
          label={t("ui.batch.tolerance")}
          numeric
          main={Boolean(report.result?.figures.length)}
        />
      </div>
      <div class="folds">
        <Limits view={view} report={report}>
          {guidance && <p class="hint guidance">{translate(guidance)}</p>}
          {children}
        </Limits>
        <MoreSettings view={view} report={report} />
      </div>
    </>
  );
}
