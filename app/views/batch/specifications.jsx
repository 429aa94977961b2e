// Batch's line for saved specifications: choose one, see whether it was changed, or open the list.
import { useLayoutEffect, useState } from "preact/hooks";
import { Dialog } from "../../components/dialog.jsx";
import { FORMULA_OPTIONS } from "../../components/formula-fields.jsx";
import { Status } from "../../components/status.jsx";
import { ask } from "../../engine/engine.js";
import { useReport } from "../../engine/use-report.js";
import { useTask } from "../../engine/use-task.js";
import { fileOf, keptSpecifications, recordsIn } from "../../state/specifications.js";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";
import { standardsFile } from "./files.jsx";
import { SpecificationList } from "./specifications-list.jsx";

const SWITCHES = ["average", "soil", "whiteness", "convert"];
const FIELDS = ["standard", "tolerance", "limits", "second", "illuminant", "observer"];
const CLEARED = ["specification", "specification_name", ...FIELDS, ...SWITCHES, ...FORMULA_OPTIONS];
const NEW = { ...Object.fromEntries(CLEARED.map((key) => [key, ""])), formula: "ciede2000" };

/** The chosen specification, and whether its fields have been edited. @param {View<"batch">} view */
export function useSpecification({ params, set }) {
  const { specification } = params;
  const report = useReport("chosen_specification", specification ? { specification } : null);
  const chosen = specification && report.live ? report.result : undefined;
  /** @type {Params} */
  const now = params;
  const standards = useStore(standardsFile);
  const isEdited = Object.entries(chosen?.fields ?? {}).some(
    ([key, value]) => value !== (SWITCHES.includes(key) && now[key] === "0" ? "" : now[key]),
  );
  const isChanged = isEdited || Boolean(standards && chosen?.standard);
  const name =
    chosen && (isChanged ? t("specification.changed", { name: chosen.name }) : chosen.name);
  useLayoutEffect(() => {
    if (name !== undefined && name !== params.specification_name) set({ specification_name: name });
  }, [name, params.specification_name]);
  const saved = chosen?.standard && t("ui.specification.standard", { name: chosen.standard });
  const standard = standards ? standards.name : saved;
  return { chosen, isChanged, standard, error: report.error };
}

/**
 * @param {{view: View<"batch">, of: ReturnType<typeof useSpecification>, asked: Params,
 *   upload: Upload | null}} props
 */
export function Specifications({ view, of: { chosen, isChanged, error }, asked, upload }) {
  const { params, set } = view;
  const kept = recordsIn(useStore(keptSpecifications)) ?? [];
  const [isOpen, setOpen] = useState(false);
  const task = useTask();
  /** @param {string} specification */
  async function choose(specification) {
    const { name, fields, standard } = await ask("chosen_specification", { specification });
    if (standard) standardsFile.set(null);
    set({ ...fields, specification, specification_name: name, page: "1" });
  }
  const files = kept.map((each) => fileOf([each]));
  const index = files.indexOf(params.specification);
  const isUnlisted = Boolean(params.specification) && (index < 0 || isChanged);
  const value = isUnlisted ? "current" : index < 0 ? "" : String(index);
  return (
    <>
      <div class="row specifications" data-main="never">
        {(kept.length > 0 || params.specification) && (
          <select
            name="saved_specification"
            aria-label={t("ui.specification.label")}
            value={value}
            onChange={({ currentTarget }) => {
              const file = currentTarget.value && files[Number(currentTarget.value)];
              if (file) task.run(() => choose(file));
              else set(NEW);
            }}
          >
            <option value="">
              {t(params.specification ? "ui.specification.new" : "ui.specification.choose")}
            </option>
            {isUnlisted && <option value="current">{params.specification_name || "–"}</option>}
            {kept.map(({ name }, at) => (
              <option key={name} value={String(at)}>
                {name}
              </option>
            ))}
          </select>
        )}
        <button type="button" class="quiet" onClick={() => setOpen(true)}>
          {t("ui.specification.open_list")}
        </button>
      </div>
      <Status of={{ ...task, pending: false, error: task.error ?? (upload ? undefined : error) }} />
      {isOpen && (
        <Dialog title={t("ui.specification.title")} onClose={() => setOpen(false)}>
          <SpecificationList {...{ view, asked, upload, choose }} chosenName={chosen?.name ?? ""} />
        </Dialog>
      )}
    </>
  );
}
