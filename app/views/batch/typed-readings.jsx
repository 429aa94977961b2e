// Readings that were typed or pasted stay on the device until they are cleared.
import { useLayoutEffect } from "preact/hooks";
import { NO_READ_OPTIONS } from "../../components/reading/options.js";
import { place } from "../../state/address.js";
import { embedded } from "../../state/presenting.js";
import { batchSource as source } from "../../state/sources.js";
import { Store, useStore } from "../../state/store.js";
import { uploadOf } from "../../state/uploads.js";
import { t } from "../../strings/index.js";

const KEY = "shikisa.readings-1";

/** ``is_open`` is false once a file has taken the readings' place. */
const kept = new Store({ text: "", is_open: false });
const problem = new Store(/** @type {"" | "unkept" | "damaged"} */ (""));
let isStarted = false;

/** @param {string} text @param {boolean} isOpen */
function keep(text, isOpen) {
  kept.set({ text, is_open: isOpen });
  try {
    if (text) localStorage.setItem(KEY, JSON.stringify(kept.value));
    else localStorage.removeItem(KEY);
    problem.set("");
  } catch {
    problem.set(text ? "unkept" : "");
  }
}

function load() {
  try {
    const stored = localStorage.getItem(KEY);
    if (stored === null) return;
    problem.set("damaged");
    const { text, is_open } = JSON.parse(stored);
    if (typeof text !== "string") return;
    kept.set({ text, is_open: is_open === true });
    problem.set("");
  } catch {}
}

function restore() {
  const { text } = kept.value;
  source.set({ upload: text.trim() ? uploadOf("pasted", text) : null, pasted: text });
}

/** A link that says how to read a file is waiting for that file, and not for old readings. */
function isAwaitingFile() {
  const [visit] = performance.getEntriesByType("navigation");
  const isReload = visit instanceof PerformanceNavigationTiming && visit.type === "reload";
  return !isReload && Object.keys(NO_READ_OPTIONS).some((key) => place.value.given[key]);
}

function start() {
  if (isStarted || embedded.value) return;
  isStarted = true;
  load();
  if (kept.value.is_open && !source.value.upload && !isAwaitingFile()) restore();
  let before = source.value.pasted;
  source.subscribe(() => {
    const { upload, pasted } = source.value;
    if (pasted === before) return;
    keep(pasted || (upload ? before : ""), Boolean(pasted));
    before = pasted;
  });
}

/** Keeps the readings, and speaks only if they are out of sight or at risk. */
export function TypedReadings() {
  useLayoutEffect(start, []);
  const { upload, pasted } = useStore(source);
  const { text } = useStore(kept);
  const trouble = useStore(problem);
  if (trouble === "unkept" && pasted) {
    return (
      <p class="notice problem" role="alert">
        {t("ui.typed.unkept")}
      </p>
    );
  }
  if (upload || pasted || !(text || trouble)) return null;
  return (
    <p class="row hint">
      {t(text ? "ui.typed.earlier" : "ui.typed.damaged")}
      {text && (
        <button type="button" class="quiet" onClick={restore}>
          {t("ui.typed.restore")}
        </button>
      )}
      <button type="button" class="quiet" onClick={() => keep("", false)}>
        {t("ui.typed.delete")}
      </button>
    </p>
  );
}
