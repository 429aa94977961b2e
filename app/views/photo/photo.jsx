import choices from "built/choices";
import { useEffect } from "preact/hooks";
import { Disclosure } from "../../components/disclosure.jsx";
import { FileChooser } from "../../components/file-button.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { errorIn, useReport } from "../../engine/use-report.js";
import { useTask } from "../../engine/use-task.js";
import { useStore } from "../../state/store.js";
import { onlyFile } from "../../state/uploads.js";
import { t } from "../../strings/index.js";
import { ChartValues, Level } from "./level.jsx";
import { calibration, EXAMPLE, marks, openExample, openPicture, ownChart } from "./marks.js";
import { Reading, Spots } from "./readings.jsx";
import { Stage } from "./stage.jsx";
import { Whole } from "./whole.jsx";

/** @param {{view: View<"photo">, state: import("./marks.js").Marks}} props */
function Measuring({ view, state }) {
  useStore(ownChart);
  const { upload } = state.picture;
  const calibrated = calibration(state, view.params.card);
  const asked = { ...calibrated, spots: JSON.stringify(state.spots) };
  const report = useReport("photo", asked, upload);
  const isWhole = view.params.whole === "1";
  return (
    <>
      <div class="columns photo">
        <div class="stack">
          <Stage state={state} result={report.error ? undefined : report.result?.measured} />
          <Level view={view} state={state} error={errorIn(report, "card")} />
          {state.spots.length >= choices.mostSpots && (
            <p class="warn">{t("ui.photo.full", { count: choices.mostSpots })}</p>
          )}
        </div>
        <div class="stack">
          <Status of={report} />
          <Result of={report} main="beside">
            {(result) => <Reading of={result} state={state} />}
          </Result>
        </div>
      </div>
      {state.spots.length > 0 && (
        <Result of={report}>{(result) => <Spots of={result} {...{ state, asked }} />}</Result>
      )}
      {state.level === "chart" && (
        <Disclosure summary={t("ui.photo.chart_details")}>
          <Result of={report}>{({ patches }) => patches && <Table of={patches} />}</Result>
          <ChartValues />
        </Disclosure>
      )}
      <div class="row">
        <button
          type="button"
          aria-expanded={isWhole}
          onClick={() => view.set({ whole: isWhole ? "0" : "1" })}
        >
          {t("ui.photo.whole")}
        </button>
      </div>
      {isWhole && !report.error && <Whole {...{ view, upload }} asked={calibrated} />}
    </>
  );
}

/** @param {View<"photo">} view */
export function Photo(view) {
  const [state, task] = [useStore(marks), useTask()];
  /** @param {FileList | File[]} [files] */
  function open(files) {
    if (!files?.length) return;
    task.run(async () => {
      const file = onlyFile(files);
      if (file) await openPicture(file, file.name);
    });
  }

  useEffect(() => {
    if (!marks.value) task.run(openExample);
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("drop", (event) => open(event.dataTransfer?.files), { signal });
    addEventListener("paste", (event) => open(event.clipboardData?.files), { signal });
    return () => listening.abort();
  }, []);

  const name = state?.picture.upload.name;
  return (
    <>
      <div class="row picture-source">
        <FileChooser
          accept="image/*"
          label={t("ui.photo.take")}
          class="primary touch"
          capture="environment"
          onFiles={open}
        />
        <FileChooser accept="image/*" label={t("ui.photo.choose")} class="choose" onFiles={open} />
        <span class="hint mouse">{t("ui.photo.drop")}</span>
        {name !== EXAMPLE && <span class="file-name hint">{name}</span>}
      </div>
      <Status of={{ ...task, cancel: undefined }} />
      {state && <Measuring key={state.picture.upload.id} {...{ view, state }} />}
    </>
  );
}
