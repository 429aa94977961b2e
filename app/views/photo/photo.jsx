import choices from "built/choices";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { Disclosure } from "../../components/disclosure.jsx";
import { FileChooser } from "../../components/file-button.jsx";
import { Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { errorIn, useReport } from "../../engine/use-report.js";
import { useTask } from "../../engine/use-task.js";
import { useStore } from "../../state/store.js";
import { t, translate } from "../../strings/index.js";
import { Gathered } from "./gathered.jsx";
import { kept } from "./kept.js";
import { knownChips } from "./known.js";
import { ChartValues, Level } from "./level.jsx";
import { calibration, marks, openExample, ownChart } from "./marks.js";
import { awaitReadings, choose, chosen, record, refused, settle, showFirst } from "./pictures.js";
import { Difference, Reading } from "./readings.jsx";
import { Stage } from "./stage.jsx";
import { Whole } from "./whole.jsx";

/** @typedef {import("./marks.js").Marks} Marks */

/** Puts the open picture's readings in the table, once they are those of its marks. */
/** @param {Marks} state @param {Params} asked @param {import("../../engine/use-report.js").Report<Reports["photo"]>} report */
function useRecording(state, asked, { input, result, stale, error }) {
  const question = useMemo(() => ({ state, asked }), [input]);
  useLayoutEffect(() => awaitReadings(question), [question]);
  useLayoutEffect(() => {
    if (error && error.kind !== "page") record(question, []);
    else if (!error && !stale && result) record(question, result.readings);
  }, [question, result, stale, error]);
  // A spot that was tapped just before leaving is still measured.
  useEffect(() => () => void settle().catch(() => {}), []);
}

/** @param {{view: View<"photo">, state: Marks, children: Children}} props */
function Measuring({ view, state, children }) {
  useStore(ownChart);
  useStore(knownChips);
  const { upload } = state.picture;
  const calibrated = calibration(state, view.params.card);
  const asked = { ...calibrated, spots: JSON.stringify(state.spots) };
  const report = useReport("photo", asked, upload);
  useRecording(state, asked, report);
  const isWhole = view.params.whole === "1";
  return (
    <>
      <div class="columns photo">
        <div class="stack">
          <Stage state={state} result={report.error ? undefined : report.result?.measured} />
          <Level
            view={view}
            state={state}
            error={errorIn(report, "card") ?? errorIn(report, "known")}
          />
          {state.spots.length >= choices.mostSpots && (
            <p class="warn">{t("ui.photo.full", { count: choices.mostSpots })}</p>
          )}
        </div>
        <div class="stack">
          <Status of={report} />
          <Result of={report} main="beside">
            {(result) => (
              <>
                <Reading of={result} state={state} />
                {result.measured.points.length > 1 && <Difference of={result} />}
              </>
            )}
          </Result>
        </div>
      </div>
      {children}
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

/** The open picture's name, and the steps to the other chosen ones. */
/** @param {{state: Marks, onShow: import("./gathered.jsx").Show}} props */
function Steps({ state, onShow }) {
  const all = useStore(chosen);
  const at = all.findIndex((each) => each.source?.id === state.source?.id);
  const name = <span class="file-name hint">{state.source?.file}</span>;
  if (!state.source) return null;
  if (all.length < 2 || at < 0) return name;
  return (
    <div class="picture-steps">
      <button
        type="button"
        aria-label={t("ui.photo.previous")}
        disabled={at === 0}
        onClick={() => onShow(all.slice(0, at).reverse())}
      >
        ‹
      </button>
      <p role="status">
        <b>{`${at + 1} / ${all.length}`}</b> {name}
      </p>
      <button
        type="button"
        aria-label={t("ui.photo.next")}
        disabled={at === all.length - 1}
        onClick={() => onShow(all.slice(at + 1))}
      >
        ›
      </button>
    </div>
  );
}

/** @param {View<"photo">} view */
export function Photo(view) {
  const state = useStore(marks);
  const refusals = useStore(refused);
  const task = useTask();
  /** @type {import("./gathered.jsx").Show} */
  const show = (entries) => task.run(() => showFirst(entries, (card) => view.set({ card })));
  /** @param {FileList | File[]} [files] */
  const open = (files) => files?.length && show(choose([...files]));

  useEffect(() => {
    // Someone who returns to their readings needs no example.
    if (!marks.value && !kept.value.pictures.length) task.run(openExample);
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("drop", (event) => open(event.dataTransfer?.files), { signal });
    addEventListener("paste", (event) => open(event.clipboardData?.files), { signal });
    return () => listening.abort();
  }, []);

  const table = <Gathered onShow={show} />;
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
        <FileChooser
          accept="image/*"
          label={t("ui.photo.choose")}
          class="choose"
          multiple
          onFiles={open}
        />
        <span class="hint mouse">{t("ui.photo.drop")}</span>
        {state && <Steps state={state} onShow={show} />}
      </div>
      <Status of={{ ...task, cancel: undefined }} />
      {refusals.map(({ name, problem }, index) => (
        <p key={index} class="notice problem" role="alert">
          {t("place.reason", { place: name, reason: translate(problem) })}
        </p>
      ))}
      {state ? (
        <Measuring key={state.picture.upload.id} {...{ view, state }}>
          {table}
        </Measuring>
      ) : (
        table
      )}
    </>
  );
}
