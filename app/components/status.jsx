import { useContext } from "preact/hooks";
import { engine } from "../engine/engine.js";
import { ShownResult } from "../engine/shown-result.js";
import { place, replaceParams } from "../state/address.js";
import { useStore } from "../state/store.js";
import { t, translate } from "../strings/index.js";

/** @param {{progress: Progress}} props */
export function ProgressBar({ progress: { stage, fraction } }) {
  const label = t(`ui.stage.${stage}`);
  return (
    <div class="progress">
      <span role="status">{label}</span>
      {fraction ? (
        <progress key="known" aria-label={label} value={fraction} />
      ) : (
        <progress key="unknown" aria-label={label} />
      )}
      <span class="percent">{fraction ? `${Math.floor(100 * fraction)}%` : ""}</span>
    </div>
  );
}

/**
 * Work's progress, or why it failed. An error about one field is shown at that field instead.
 * @param {{of: {pending?: boolean, progress?: Progress, error?: Problem, retry: () => void,
 *   cancel?: () => void}}} props
 */
export function Status({ of: { pending, progress, error, retry, cancel } }) {
  const { phase } = useStore(engine);
  if (pending && (progress || phase === "ready")) {
    return (
      <div class="working">
        <ProgressBar progress={progress ?? { stage: "work", fraction: null }} />
        {cancel && (
          <button type="button" onClick={cancel}>
            {t("ui.action.cancel")}
          </button>
        )}
      </div>
    );
  }
  if (!error || error.kind === "field") return null;
  return (
    <div class="notice problem" role="alert">
      <p>{translate(error)}</p>
      {error.kind === "page" && (
        <button type="button" onClick={retry}>
          {t("ui.action.retry")}
        </button>
      )}
      {error.kind === "setting" && (
        <button type="button" onClick={resetSettings}>
          {t("ui.action.reset")}
        </button>
      )}
    </div>
  );
}

function resetSettings() {
  const typed = ["a", "b", "colour", "colours", "standard", "limits", "part"];
  const kept = Object.entries(place.value.given).filter(([key]) => typed.includes(key));
  replaceParams(Object.fromEntries(kept));
}

/**
 * A report's result, dimmed and inert while it is outdated. A stale one prints as a notice.
 * @template T
 * @param {{of: import("../engine/use-report.js").Report<T>, class?: string,
 *   main?: "figure" | "beside",
 *   children: (result: T) => Children}} props
 */
export function Result({ of: report, class: layout = "stack", main, children }) {
  const outer = useContext(ShownResult);
  if (report.result === undefined || report.withheld) return null;
  const shown = { input: report.input, stale: report.stale || outer.stale };
  return (
    <div
      class={`result ${layout}`}
      data-main={main}
      inert={report.outdated}
      aria-busy={report.pending}
      data-live={report.live || undefined}
      data-stale={report.stale ? t("ui.result.stale") : undefined}
    >
      <ShownResult.Provider value={shown}>{children(report.result)}</ShownResult.Provider>
    </div>
  );
}

/** @param {{notes: Words[]}} props */
export const Notes = ({ notes }) =>
  notes.length > 0 && (
    <ul class="notes">
      {[...new Set(notes.map(translate))].map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
