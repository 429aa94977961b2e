import { render } from "preact";
import { engine, loading, startEngine } from "./engine/engine.js";
import { keepOnDevice } from "./offline/updates.js";
import { App } from "./shell/app.jsx";
import { language, theme } from "./state/settings.js";

// The first answers come before anything is fetched for later.
const KEEP_AFTER_MS = 1000;
const HEAD_START_MS = 150;

/** @param {import("./state/store.js").Store<unknown>} store @param {() => void} apply */
function follow(store, apply) {
  store.subscribe(apply);
  apply();
}

/** @param {HTMLElement} root */
async function start(root) {
  const [html, dark] = [document.documentElement, matchMedia("(prefers-color-scheme: dark)")];
  startEngine();
  follow(engine, () => {
    document.body.dataset.engine = engine.value.phase;
    if (engine.value.phase !== "loading") setTimeout(keepOnDevice, KEEP_AFTER_MS);
  });
  follow(language, () => {
    html.lang = language.value;
  });
  const applyTheme = () => {
    html.dataset.theme = theme.value === "auto" ? (dark.matches ? "dark" : "light") : theme.value;
  };
  follow(theme, applyTheme);
  dark.addEventListener("change", applyTheme);
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden && engine.value.phase === "ready") keepOnDevice();
  });
  // A file dropped beside its target would otherwise replace the page.
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    addEventListener(type, (e) => e.dataTransfer?.types.includes("Files") && e.preventDefault());
  }
  // A worker cannot start while this thread is busy, so it gets a moment before the first drawing.
  await new Promise((resolve) => {
    loading.subscribe(() => resolve(null));
    setTimeout(resolve, HEAD_START_MS);
  });
  root.replaceChildren();
  render(<App />, root);
}

const root = document.getElementById("root");
// As a file the page can start no worker; its own text says how to serve it.
if (location.protocol === "file:" || !root) document.body.dataset.engine = "failed";
else start(root);
