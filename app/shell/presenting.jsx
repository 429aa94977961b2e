// What stands in for the header in a frame and on a projector. presenting.css does the layout.
import { useLayoutEffect } from "preact/hooks";
import { fullAddress, place } from "../state/address.js";
import { embedded, inLesson, projecting } from "../state/presenting.js";
import { useStore } from "../state/store.js";
import { t } from "../strings/index.js";

const BUTTON_ID = "full-screen";

const noteLesson = () => inLesson.set(place.value.view === "lessons");
place.subscribe(noteLesson);
noteLesson();

function enter() {
  projecting.set(true);
  // Where the browser lacks or refuses full screen, the figure still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function leave() {
  projecting.set(false);
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

export const FullScreenButton = () => (
  <button type="button" id={BUTTON_ID} title={t("ui.presenting.enter")} onClick={enter}>
    <svg viewBox="0 0 16 16" role="img" aria-label={t("ui.presenting.enter")}>
      <path d="M1 6V1h5M10 1h5v5M15 10v5h-5M6 15H1v-5" />
    </svg>
  </button>
);

function listenForLeaving() {
  const listening = new AbortController();
  const { signal } = listening;
  /** @param {KeyboardEvent} event */
  function onKey({ key }) {
    if (key === "Escape" && !document.querySelector("dialog[open]")) leave();
  }
  addEventListener("keydown", onKey, { signal });
  addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
  return () => {
    listening.abort();
    requestAnimationFrame(() => document.getElementById(BUTTON_ID)?.focus());
  };
}

/** The line under the figure, with the way back to the whole page. */
export function PresentingBar() {
  const { view } = useStore(place);
  const isEmbedded = useStore(embedded);
  const isProjecting = useStore(projecting);
  useLayoutEffect(() => (isProjecting ? listenForLeaving() : undefined), [isProjecting]);
  if (!isEmbedded && !isProjecting) return null;
  return (
    <aside class="presenting-bar spread">
      <span>Shikisa · {t(`ui.view.${view}`)}</span>
      {isEmbedded ? (
        <a href={fullAddress()} target="_blank" rel="noopener">
          {t("ui.presenting.whole")}
        </a>
      ) : (
        <button type="button" class="quiet" onClick={leave}>
          {t("ui.presenting.leave")}
        </button>
      )}
    </aside>
  );
}
