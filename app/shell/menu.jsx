import { useEffect, useState } from "preact/hooks";
import { Choice } from "../components/fields.jsx";
import { ManualLink } from "../components/manual-link.jsx";
import { Status } from "../components/status.jsx";
import { Failure } from "../engine/failure.js";
import { useTask } from "../engine/use-task.js";
import { keepFiles, missingFiles, sizeOf } from "../offline/files.js";
import { keepOnDevice, SITE } from "../offline/updates.js";
import { linkBack } from "../state/address.js";
import { THEMES, theme } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { VIEW_NAMES, VIEWS } from "../state/views.js";
import { t } from "../strings/index.js";

function Offline() {
  const task = useTask();
  const [missing, setMissing] = useState(/** @type {string[] | null} */ (null));
  const look = () => missingFiles(SITE).then(setMissing, () => {});
  useEffect(() => void look(), []);
  const fetchAll = () =>
    task.run(async ({ onProgress }) => {
      if (!(await keepOnDevice()) && navigator.onLine) throw new Failure("ui.failure.storage");
      await keepFiles(await missingFiles(SITE), SITE, (fraction) =>
        onProgress?.({ stage: "fetch", fraction }),
      );
      navigator.storage?.persist?.().catch(() => {});
      await look();
    });
  if (missing?.length === 0) return <p role="status">{t("ui.offline.complete")}</p>;
  const size = missing ? ` (${Math.ceil(sizeOf(missing) / 1e6)} MB)` : "";
  return (
    <>
      <p class="hint">{t("ui.offline.about")}</p>
      <button type="button" disabled={task.pending} onClick={fetchAll}>
        {t("ui.offline.fetch")}
        {size}
      </button>
      <Status of={{ ...task, cancel: undefined }} />
    </>
  );
}

/** @param {{onLeave: () => void}} props */
export function Menu({ onLeave }) {
  return (
    <>
      {VIEW_NAMES.filter((name) => VIEWS[name].tabs === "menu").map((name) => (
        <div key={name}>
          <h3>
            <a href={linkBack(name)} onClick={() => setTimeout(onLeave)}>
              {t(`ui.view.${name}`)}
            </a>
          </h3>
          <p class="hint">{t(`ui.menu.${name}`)}</p>
        </div>
      ))}
      <h3>
        <ManualLink page={t("ui.manual.first_page")} label={t("ui.manual.title")} />
      </h3>
      <h3>{t("ui.offline.title")}</h3>
      <Offline />
      <Choice
        label={t("ui.theme.title")}
        value={useStore(theme)}
        options={THEMES.map((name) => [name, t(`ui.theme.${name}`)])}
        onChange={(name) => theme.set(name)}
      />
    </>
  );
}
