import { render } from "preact";
import { Status } from "./components/status.jsx";
import { engine, startEngine } from "./engine/engine.js";
import { problemOf } from "./engine/failure.js";
import { loadScript } from "./engine/scripts.js";
import { keepOnDevice } from "./offline/updates.js";
import { App } from "./shell/app.jsx";
import { place } from "./state/address.js";
import { language, theme } from "./state/settings.js";
import { loadLanguage } from "./strings/index.js";

// The first answers come before anything is fetched for later.
const KEEP_AFTER_MS = 1000;

/** @param {import("./state/store.js").Store<unknown>} store @param {() => void} apply */
function follow(store, apply) {
  store.subscribe(apply);
  apply();
}

/** The page, once its words are here, or why they are not. @param {HTMLElement} root */
async function firstScreen(root) {
  try {
    await loadLanguage(language.value);
    return <App />;
  } catch (error) {
    const retry = async () => render(await firstScreen(root), root);
    return (
      <main>
        <Status of={{ error: problemOf(error), retry }} />
      </main>
    );
  }
}

/** @param {HTMLElement} root */
async function start(root) {
  const [html, dark] = [document.documentElement, matchMedia("(prefers-color-scheme: dark)")];
  startEngine();
  const screen = firstScreen(root);
  // The view comes with the words, not after them. It reports its own failure when it is drawn.
  loadScript(place.value.view).catch(() => {});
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
  const first = await screen;
  root.replaceChildren();
  render(first, root);
}

const root = document.getElementById("root");
if (root) start(root);
