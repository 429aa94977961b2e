import choices from "built/choices";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { VIEW_COMPONENTS } from "../components/on-demand.jsx";
import { Status } from "../components/status.jsx";
import { problemOf } from "../engine/failure.js";
import { place, setParams } from "../state/address.js";
import { language } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { defaultsOf } from "../state/views.js";
import { t } from "../strings/index.js";
import { Header } from "./header.jsx";
import { Intro } from "./intro.jsx";
import { Notices } from "./notices.jsx";
import { PresentingBar } from "./presenting.jsx";

/** @param {{view: ViewName, given: Params}} props */
function Current({ view, given }) {
  const [fault, retry] = useErrorBoundary();
  const Chosen = VIEW_COMPONENTS[view];
  if (fault) return <Status of={{ error: problemOf(fault), retry }} />;
  return <Chosen params={{ ...defaultsOf(view), ...given }} set={setParams} />;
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
        <Intro view={view} part={given.part ?? defaultsOf(view).part} />
        <Current key={view} view={view} given={given} />
      </main>
      <PresentingBar />
      <footer>
        <p>{t("ui.footer.private")}</p>
        <p>
          Shikisa {choices.version} · <a href="licences.txt">{t("ui.footer.licences")}</a>
        </p>
      </footer>
    </>
  );
}
