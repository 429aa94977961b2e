import choices from "built/choices";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { Status } from "../components/status.jsx";
import defaults from "../defaults.json";
import { messageOf } from "../engine/failure.js";
import { place, setParams } from "../state/address.js";
import { language } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { t } from "../strings/index.js";
import { Atlas } from "../views/atlas.jsx";
import { Batch } from "../views/batch/batch.jsx";
import { Compare } from "../views/compare.jsx";
import { Grids } from "../views/grids.jsx";
import { Lab } from "../views/lab/lab.jsx";
import { Metamerism } from "../views/metamerism/metamerism.jsx";
import { Spectra } from "../views/spectra.jsx";
import { Header } from "./header.jsx";
import { Notices } from "./notices.jsx";

/** @type {{[N in ViewName]: (props: View<N>) => Children}} */
const VIEWS = {
  compare: Compare,
  grids: Grids,
  spectra: Spectra,
  batch: Batch,
  atlas: Atlas,
  metamerism: Metamerism,
  lab: Lab,
};

/** @param {{view: ViewName, given: Params}} props */
function Current({ view, given }) {
  const [fault, retry] = useErrorBoundary();
  const Chosen = /** @type {(props: ViewProps) => Children} */ (VIEWS[view]);
  if (fault) return <Status of={{ error: messageOf(fault), retry }} />;
  return <Chosen params={{ ...defaults[view], ...given }} set={setParams} />;
}

export function App() {
  const { view, given } = useStore(place);
  useStore(language);
  const title = t(`ui.view.${view}`);
  useLayoutEffect(() => {
    document.title = `${title} · Shikisa 色差`;
  }, [title]);
  return (
    <>
      <Header view={view} />
      <main data-view={view}>
        <Notices />
        <div class="intro">
          <h1>{t(`ui.${view}.title`)}</h1>
          <p>{t(`ui.${view}.intro`)}</p>
        </div>
        <Current key={view} view={view} given={given} />
      </main>
      <footer>
        <p>{t("ui.footer.private")}</p>
        <p>
          Shikisa {choices.version} · <a href="licences.txt">{t("ui.footer.licences")}</a>
        </p>
      </footer>
    </>
  );
}
