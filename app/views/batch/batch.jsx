import { useEffect } from "preact/hooks";
import { NO_READ_OPTIONS } from "../../components/reading/options.js";
import { ReadingPanel } from "../../components/reading/reading-panel.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Swatches } from "../../components/swatches.jsx";
import { TableSource } from "../../components/table-source.jsx";
import { useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { customFormula } from "../../state/settings.js";
import { batchSource as source } from "../../state/sources.js";
import { useStore } from "../../state/store.js";
import { uploadOf } from "../../state/uploads.js";
import { t } from "../../strings/index.js";
import example from "./example.csv";
import walls from "./example-walls.csv";
import { FileList, StandardsFile, useFiles } from "./files.jsx";
import { PrintedReport } from "./printed-report.jsx";
import { Rows } from "./rows.jsx";
import { Settings } from "./settings.jsx";
import { Specifications, useSpecification } from "./specifications.jsx";
import { Summary } from "./summary.jsx";
import { TypedReadings } from "./typed-readings.jsx";

const FIRST_SWATCHES = 6;
const EXAMPLE_NAME = "simulated-tiles.csv";
// It has the form of a municipal rule for facades, but is no real town's.
const MADE_UP_RULE = "H=0R:4.9YR, V=4:8.5, C<=3 | H=5YR:5Y, V=4:9, C<=4 | V=4:9, C<=1";

/** @param {View<"batch">} view */
export function Batch(view) {
  const { params, set } = view;
  const files = useFiles(view, useStore(source).upload);
  const { upload, file, chosen } = files;
  const custom = useStore(customFormula);
  const { show, page, ...settings } = params;
  const asked = {
    ...settings,
    ...files.params,
    custom: params.formula === "custom" ? custom : "",
  };
  const report = useReport(
    "batch",
    upload && { ...asked, show, page, chosen: String(chosen) },
    upload,
  );
  // A typed standard keeps the condition that it was first used under, whatever file comes next.
  const [illuminant, observer] = (report.live && report.result?.standard_condition) || [];
  useEffect(() => {
    if (illuminant && observer) set({ illuminant, observer });
  }, [illuminant, observer]);
  const specification = useSpecification(view);
  const likely = report.live && report.result?.likely_standard;
  function tryExample() {
    source.set({ upload: uploadOf(EXAMPLE_NAME, example), pasted: "" });
    set({ ...NO_READ_OPTIONS, tolerance: params.tolerance || "1" });
  }
  function tryRule() {
    source.set({ upload: uploadOf("made-up-walls.csv", walls), pasted: "" });
    set({ ...NO_READ_OPTIONS, limits: MADE_UP_RULE, standard: "", tolerance: "" });
  }
  const reading = report.error ? report.error.reading : report.result?.reading;
  const firstRows = report.withheld ? [] : (report.result?.rows.slice(0, FIRST_SWATCHES) ?? []);
  const swatches = firstRows.flatMap((row) => row.swatch ?? []);
  const hasSpecification = Boolean(params.standard || params.tolerance || params.limits);
  return (
    <>
      <TableSource
        source={source}
        several
        hint={t("ui.batch.formats")}
        onNew={() => params.page !== "1" && set({ page: "1" })}
      >
        {!upload && (
          <button type="button" onClick={tryExample}>
            {t("ui.batch.example")}
          </button>
        )}
      </TableSource>
      <TypedReadings />
      <Specifications view={view} of={specification} asked={asked} upload={upload} />
      {!upload && hasSpecification && <p class="hint">{t("ui.batch.link_settings")}</p>}
      {upload && (
        <>
          <FileList of={files} params={asked} />
          <ReadingPanel
            key={`${upload.origin} ${chosen}`}
            of={reading}
            isCurrent={!report.pending}
            file={file}
          >
            {swatches.length > 0 && (
              <div class="row hint">
                <Swatches of={swatches} size="tiny" />
                {t("ui.read.first_colours")}
              </div>
            )}
          </ReadingPanel>
          <Settings view={view} savedStandard={specification.standard} report={report}>
            {upload.name === EXAMPLE_NAME && !params.limits && (
              <div class="row">
                <button type="button" onClick={tryRule}>
                  {t("ui.batch.rule")}
                </button>
              </div>
            )}
          </Settings>
          <StandardsFile view={view} />
        </>
      )}
      <Status of={reading?.question ? { ...report, error: undefined } : report} />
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
              <Summary
                of={result.summary}
                notes={result.understood.notes}
                params={asked}
                upload={upload}
                main={result.figures.length > 0 ? "beside" : undefined}
              />
              <Rows view={view} of={result} />
              <div class="columns">
                {result.figures.map((figure, index) => (
                  <Figure key={figure.key} of={figure} main={index === 0} />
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
