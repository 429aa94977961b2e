import { useState } from "preact/hooks";
import { Dialog } from "../components/dialog.jsx";
import { ManualLink } from "../components/manual-link.jsx";
import { link } from "../state/address.js";
import { VIEWS } from "../state/views.js";
import { hasString, t } from "../strings/index.js";

/** A view's heading, its line of explanation, and the way to its method. */
/** @param {{view: ViewName, part?: string}} props */
export function Intro({ view, part }) {
  const [isOpen, setOpen] = useState(false);
  /** @param {string} own @param {string} usual */
  const ofPart = (own, usual) => t(hasString(own) ? own : usual);
  const about = ofPart(`ui.${view}.about.${part}`, `ui.${view}.intro`);
  return (
    <div class={`intro ${VIEWS[view].tabs}`}>
      <div class="spread">
        <h1>{ofPart(`ui.${view}.title.${part}`, `ui.${view}.title`)}</h1>
        <button type="button" class="quiet" onClick={() => setOpen(true)}>
          {t("ui.method.open")}
        </button>
      </div>
      <p>{about}</p>
      {view === "compare" && (
        <a class="first-lesson" href={link("lessons", { lesson: "1" })}>
          {t("ui.lessons.first")}
        </a>
      )}
      {isOpen && (
        <Dialog
          title={t("ui.method.title", { view: t(`ui.view.${view}`) })}
          onClose={() => setOpen(false)}
        >
          {[...new Set([t(`ui.${view}.intro`), about, ...t(`ui.method.${view}`).split("\n")])].map(
            (paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ),
          )}
          <p class="hint">{t(`ui.method.${view}.sources`)}</p>
          <ManualLink page={VIEWS[view].manual ?? "index.html"} label={t("ui.manual.more")} />
        </Dialog>
      )}
    </div>
  );
}
