// The dialog in which specifications are kept, saved as files, opened and removed.
import { useState } from "preact/hooks";
import { TextField } from "../../components/fields.jsx";
import { FileButton } from "../../components/file-button.jsx";
import { Notes, Status } from "../../components/status.jsx";
import { ask } from "../../engine/engine.js";
import { useTask } from "../../engine/use-task.js";
import { place } from "../../state/address.js";
import {
  changeKept,
  fileOf,
  keptSpecifications,
  recordsIn,
  replaceKept,
  withAdded,
} from "../../state/specifications.js";
import { useStore } from "../../state/store.js";
import { saveAs } from "../../state/uploads.js";
import { t } from "../../strings/index.js";

/** @typedef {import("../../state/specifications.js").Saved} Saved */

/** @param {string} name @param {Saved[]} records */
const saveFile = (name, records) => saveAs(`${name}.json`, `${fileOf(records, 1)}\n`);

/**
 * @param {{view: View<"batch">, asked: Params, upload: Upload | null, chosenName: string,
 *   choose: (file: string) => Promise<void>}} props
 */
export function SpecificationList({ view, asked, upload, chosenName, choose }) {
  const stored = useStore(keptSpecifications);
  const kept = recordsIn(stored);
  const [typed, setTyped] = useState(chosenName);
  const [outcome, setOutcome] = useState({ done: "", remarks: /** @type {Words[]} */ ([]) });
  const task = useTask();
  const name = typed.trim();
  const { params } = view;
  const hasSettings = upload || params.specification || params.standard || params.limits;
  const isTaken = kept?.some((each) => each.name === name);

  /** @param {import("../../engine/use-task.js").Work} work */
  function run(work) {
    setOutcome({ done: "", remarks: [] });
    task.run(work);
  }

  /** It is chosen first, so that the address holds it even if storage fails. */
  /** @param {(record: Saved) => string} store Stores it, and says what was done. */
  const make = (store) =>
    run(async (asking) => {
      const settings = { ...asked, specification_name: name };
      const { text, remarks } = await ask("save_specification", settings, { ...asking, upload });
      const records = recordsIn(text) ?? [];
      await choose(fileOf(records));
      setOutcome({ done: "", remarks });
      setOutcome({ done: records.map(store).join(), remarks });
    });

  /** @param {Saved} record */
  function keep(record) {
    changeKept((all) => [...all.filter((each) => each.name !== record.name), record]);
    return t("ui.specification.kept", { name });
  }

  /** @param {Saved} record */
  function download(record) {
    saveFile(record.name, [record]);
    return "";
  }

  /** @param {Upload} file */
  const open = (file) =>
    run(async (asking) => {
      const text = await ask("check_specifications", {}, { ...asking, upload: file });
      const unnamed = file.name.replace(/\.\w+$/, "").slice(0, 90);
      const records = (recordsIn(text) ?? []).map((one) => ({ ...one, name: one.name || unnamed }));
      if (records.length === 1) await choose(fileOf(records));
      changeKept((all) => withAdded(all, records));
      setOutcome({ done: t("ui.specification.opened", { name: file.name }), remarks: [] });
    });

  /** @param {string} unwanted */
  function remove(unwanted) {
    if (!confirm(t("ui.specification.confirm", { name: unwanted }))) return;
    run(async () => changeKept((all) => all.filter((each) => each.name !== unwanted)));
  }

  function startAgain() {
    saveAs("damaged-specifications.json", stored);
    run(async () => replaceKept([]));
  }

  return (
    <>
      <p class="hint">{t(hasSettings ? "ui.specification.holds" : "ui.specification.how")}</p>
      {hasSettings && (
        <>
          <TextField
            label={t("ui.specification.name")}
            name="name_to_keep"
            value={typed}
            onChange={setTyped}
          />
          {!place.value.given.formula && (
            <div class="row hint">
              {t("ui.specification.advice")}
              <button type="button" onClick={() => view.set({ formula: "ciede2000" })}>
                {t("ui.specification.use_ciede2000")}
              </button>
            </div>
          )}
          <div class="row">
            <button type="button" class="primary" disabled={!name} onClick={() => make(keep)}>
              {t(isTaken ? "ui.specification.replace" : "ui.specification.keep")}
            </button>
            <button type="button" disabled={!name} onClick={() => make(download)}>
              {t("ui.specification.save")}
            </button>
          </div>
        </>
      )}
      {/* The field that an error is about is behind the dialog, so it is shown here. */}
      <Status of={{ ...task, error: task.error && { ...task.error, kind: "data" } }} />
      {outcome.done && <p role="status">{outcome.done}</p>}
      <Notes notes={outcome.remarks} />
      {!kept && (
        <div class="notice problem" role="alert">
          <p>{t("ui.specification.damaged")}</p>
          <button type="button" onClick={startAgain}>
            {t("ui.specification.start_again")}
          </button>
        </div>
      )}
      {kept?.map((record) => (
        <div key={record.name} class="row kept-specification">
          <b>{record.name}</b>
          <button type="button" onClick={() => download(record)}>
            {t("ui.specification.save_one")}
          </button>
          <button type="button" onClick={() => remove(record.name)}>
            {t("ui.specification.remove")}
          </button>
        </div>
      ))}
      <div class="row">
        <FileButton label={t("ui.specification.open")} onUpload={open} />
        {kept && kept.length > 0 && (
          <button type="button" onClick={() => saveFile("specifications", kept)}>
            {t("ui.specification.save_all")}
          </button>
        )}
      </div>
      <p class="hint">{t("ui.specification.may_clear")}</p>
    </>
  );
}
