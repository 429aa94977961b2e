import { Notes, Status } from "../../components/status.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { language } from "../../state/settings.js";
import { saveAs } from "../../state/uploads.js";
import { t, translate } from "../../strings/index.js";

const EXPORTS = [
  { format: "csv", label: "CSV", suffix: "csv" },
  { format: "xlsx", label: "Excel", suffix: "xlsx" },
  { format: "cgats", label: "CGATS", suffix: "txt" },
];

/** @param {{facts: [Words, Children][]}} props */
export const Facts = ({ facts }) => (
  <dl class="facts">
    {facts.map(([label, value]) => (
      <div key={translate(label)}>
        <dt>{translate(label)}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

/** @param {{of: Reports["batch"]["summary"]}} props */
export const Outcome = ({ of: { headline, failed, errors, judged, facts } }) => (
  <>
    <p
      class={`sentence ${failed ? "fail" : failed === 0 && judged && !errors ? "pass" : ""}`}
      role="status"
    >
      {translate(headline)}
    </p>
    <Facts facts={facts.map(([label, value]) => [label, translate(value)])} />
  </>
);

/** @param {{of: Reports["batch"]["summary"], params: Params, upload: Upload}} props */
export function Summary({ of: summary, params, upload }) {
  const task = useTask();
  /** @param {(typeof EXPORTS)[number]} kind */
  const save = ({ format, suffix }) =>
    task.run(async (asking) => {
      const asked = { ...params, format, language: language.value };
      const file = await ask("batch_file", asked, { ...asking, upload });
      saveAs(`${upload.name.replace(/\.\w+$/, "")}-shikisa.${suffix}`, file);
    });
  return (
    <div class="card">
      <Outcome of={summary} />
      <div class="row">
        {EXPORTS.map((kind) => (
          <button key={kind.format} type="button" onClick={() => save(kind)}>
            {t("ui.batch.export", { format: kind.label })}
          </button>
        ))}
        <button type="button" onClick={() => print()}>
          {t("ui.batch.print")}
        </button>
      </div>
      <Status of={task} />
    </div>
  );
}

/** @param {{of: Reports["batch"]["understood"]}} props */
export const Understood = ({ of: { findings, notes } }) => (
  <div class="card understood">
    <h2>{t("ui.batch.understood")}</h2>
    <Facts
      facts={findings.map(({ label, value, origin, assumed }) => [
        label,
        <>
          {translate(value)}{" "}
          {origin && <span class={assumed ? "tag warn" : "tag"}>{translate(origin)}</span>}
        </>,
      ])}
    />
    <Notes notes={notes} />
  </div>
);
