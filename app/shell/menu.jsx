import { useEffect, useState } from "preact/hooks";
import { Choice } from "../components/fields.jsx";
import { Status } from "../components/status.jsx";
import { Failure } from "../engine/failure.js";
import { useTask } from "../engine/use-task.js";
import { keepFiles, missingFiles, sizeOf } from "../offline/files.js";
import { keepOnDevice, SITE } from "../offline/updates.js";
import { link } from "../state/address.js";
import { THEMES, theme } from "../state/settings.js";
import { useStore } from "../state/store.js";
import { t } from "../strings/index.js";

const DEMONSTRATIONS = {
  rings: link("grids", { value: "7", space: "corrected", morph: "0" }),
  hue_step: link("compare", { a: "10YR 7/10", b: "7.5YR 7/10" }),
  tungsten: link("spectra", { colours: "5PB 5/10|5R 5/12", first: "D65", second: "A" }),
  paints: link("spectra", { part: "mixing" }),
  metamers: link("metamerism", { a: "10YR 5/2", variant: "5", strength: "1", part: "lights" }),
  ageing: link("metamerism", { part: "age", matched: "20", age: "70" }),
  ranking: link("studies", { part: "judge", data: "combvd" }),
};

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
      <h3>{t("ui.menu.demonstrations")}</h3>
      <ul class="demonstrations">
        {Object.entries(DEMONSTRATIONS).map(([name, href]) => (
          <li key={name}>
            <a href={href} onClick={() => setTimeout(onLeave)}>
              {t(`ui.demo.${name}`)}
            </a>
            <span class="hint">{t(`ui.demo.${name}.caption`)}</span>
          </li>
        ))}
      </ul>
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
