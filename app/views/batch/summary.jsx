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

/** @param {{of: Reports["batch"]["summary"], notes: Words[], params: Params, upload: Upload,
 *   main?: "beside"}} props */
export function Summary({ of: summary, notes, params, upload, main }) {
  const task = useTask();
  /** @param {(typeof EXPORTS)[number]} kind */
  const save = ({ format, suffix }) =>
    task.run(async (asking) => {
      const asked = { ...params, format, language: language.value, file_name: upload.name };
      const file = await ask("batch_file", asked, { ...asking, upload });
      saveAs(`${upload.name.replace(/\.\w+$/, "")}-shikisa.${suffix}`, file);
    });
  return (
    <div class="card outcome" data-main={main}>
      <Outcome of={summary} />
      <Notes notes={notes} />
      <div class="row" data-main="never">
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
