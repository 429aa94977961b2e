import { ProgressBar, Status } from "../components/status.jsx";
import { engine, loading, startEngine } from "../engine/engine.js";
import { takeUpdate, updateIsReady } from "../offline/updates.js";
import { place, setParams } from "../state/address.js";
import { useStore } from "../state/store.js";
import { t, translate } from "../strings/index.js";
import { languageFailure } from "./languages.js";

/** What concerns the whole page: the runtime, an update, a damaged address. */
export function Notices() {
  const [{ phase, failure }, progress] = [useStore(engine), useStore(loading)];
  const { unknown } = useStore(place);
  const hasUpdate = useStore(updateIsReady);
  const failedLanguage = useStore(languageFailure);
  const parts = unknown.slice(0, 5).map((part) => part.slice(0, 40));
  return (
    <>
      {phase === "loading" && (
        <div class="loading">
          <ProgressBar progress={progress} />
        </div>
      )}
      {failure && (
        <div class="notice problem" role="alert">
          <p>{t("ui.notice.failed", { reason: translate(failure) })}</p>
          <button type="button" onClick={startEngine}>
            {t("ui.action.retry")}
          </button>
        </div>
      )}
      {failedLanguage && <Status of={failedLanguage} />}
      {hasUpdate && (
        <div class="notice" role="status">
          <p>{t("ui.notice.update")}</p>
          <button type="button" onClick={takeUpdate}>
            {t("ui.action.reload")}
          </button>
        </div>
      )}
      {parts.length > 0 && (
        <div class="notice" role="status">
          <p>{t("ui.notice.address", { parts })}</p>
          <button type="button" onClick={() => setParams({})}>
            {t("ui.action.close")}
          </button>
        </div>
      )}
    </>
  );
}
