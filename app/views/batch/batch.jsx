import { useEffect } from "preact/hooks";
import { Disclosure } from "../../components/disclosure.jsx";
import {
  bind,
  Condition,
  Illuminant,
  Select,
  Switch,
  TextField,
} from "../../components/fields.jsx";
import {
  COMMON_OPTIONS,
  FormulaFile,
  FormulaOptions,
  FormulaSelect,
  optionsOf,
} from "../../components/formula-fields.jsx";
import { Result, Status } from "../../components/status.jsx";
import { READ_OPTIONS, ReadOptions, TableSource } from "../../components/table-source.jsx";
import { errorIn, useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { customFormula } from "../../state/settings.js";
import { batchSource as source } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { uploadOf } from "../../state/uploads.js";
import { t, translate } from "../../strings/index.js";
import example from "./example.csv";
import { PrintedReport } from "./printed-report.jsx";
import { Rows } from "./rows.jsx";
import { Summary, Understood } from "./summary.jsx";
import { Trades } from "./trades.jsx";

// The reading options are cleared for each new file.
const BLANK_READ_OPTIONS = Object.fromEntries(READ_OPTIONS.map((key) => [key, ""]));

/** @param {{view: View<"batch">, report: import("../../engine/use-report.js").Report<Reports["batch"]>}} props */
function Settings({ view, report }) {
  const { params, set } = view;
  const found = report.result?.understood.choices ?? [];
  const hasOwnFormula =
    params.formula === "custom" || COMMON_OPTIONS.some(({ name }) => params[name]);
  const isMisread = report.error?.kind === "data";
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
        <TextField {...bind(view, "tolerance")} label={t("ui.batch.tolerance")} numeric />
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
      <Trades view={view} report={report} />
      <ReadOptions view={view} open={isMisread}>
        {found.length > 1 && (
          <Select
            label={t("ui.batch.found")}
            value={found.some((each) => each.columns === params.columns) ? params.columns : ""}
            blank={t("ui.read.auto")}
            options={found.map((each) => [each.columns, translate(each.label)])}
            onChange={(columns) =>
              set({ columns, space: found.find((each) => each.columns === columns)?.space ?? "" })
            }
          />
        )}
      </ReadOptions>
      <Disclosure summary={t("ui.formula.own")} open={hasOwnFormula}>
        <div class="controls">
          <FormulaOptions view={view} options={COMMON_OPTIONS} />
        </div>
        <FormulaFile />
      </Disclosure>
    </>
  );
}

/** @param {View<"batch">} view */
export function Batch(view) {
  const { params, set } = view;
  const { upload } = useStore(source);
  const custom = useStore(customFormula);
  const { show, page, ...settings } = params;
  const asked = { ...settings, custom: params.formula === "custom" ? custom : "" };
  const report = useReport("batch", upload && { ...asked, show, page }, upload);
  // A typed standard keeps the condition that it was first used under, whatever file comes next.
  const [illuminant, observer] = (report.live && report.result?.standard_condition) || [];
  useEffect(() => {
    if (illuminant && observer) set({ illuminant, observer });
  }, [illuminant, observer]);
  const likely = report.live && report.result?.likely_standard;
  function tryExample() {
    source.set({ upload: uploadOf("simulated-tiles.csv", example), pasted: "" });
    set({ tolerance: params.tolerance || "1" });
  }
  return (
    <>
      <TableSource
        source={source}
        hint={t("ui.batch.formats")}
        onNew={() => set({ ...BLANK_READ_OPTIONS, page: "1" })}
      >
        {!upload && (
          <button type="button" onClick={tryExample}>
            {t("ui.batch.example")}
          </button>
        )}
      </TableSource>
      <Settings view={view} report={report} />
      <Status of={report} />
      {likely && (
        <div class="row">
          <button type="button" class="primary" onClick={() => set({ standard: likely })}>
            {t("ui.batch.use_standard", { name: likely })}
          </button>
        </div>
      )}
      {upload && (
        <Result of={report} class="stack printable">
          {(result) => (
            <>
              <div class="columns">
                <Summary of={result.summary} params={asked} upload={upload} />
                <Understood of={result.understood} />
              </div>
              <Rows view={view} of={result} />
              <div class="columns">
                {result.figures.map((figure) => (
                  <Figure key={figure.key} of={figure} />
                ))}
              </div>
              <PrintedReport of={result} name={upload.name} />
            </>
          )}
        </Result>
      )}
    </>
  );
}
