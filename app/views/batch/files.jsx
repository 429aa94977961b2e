// Batch's files: one or several of samples, and perhaps one of standards.
import { useMemo } from "preact/hooks";
import { FileButton } from "../../components/file-button.jsx";
import { LAYOUT_OPTIONS, useReadOptions } from "../../components/reading/options.js";
import { useReport } from "../../engine/use-report.js";
import { keptLayouts } from "../../state/layouts.js";
import { Store, useStore } from "../../state/store.js";
import { uploadOf } from "../../state/uploads.js";
import { t, translate } from "../../strings/index.js";

/** @typedef {import("../../components/reading/options.js").FileOptions} FileOptions */

export const standardsFile = new Store(/** @type {Upload | null} */ (null));

/** Which of an upload's files is in sight, and what the user has corrected in each. @param {Upload | null} upload */
const untouched = (upload) => ({
  id: upload?.id,
  chosen: 0,
  /** @type {Partial<FileOptions["options"]>[]} */
  options: [],
  /** @type {FileOptions["owner"][]} */
  owners: (upload?.parts ?? []).map(() => ({ origin: 0, isCorrected: false, kept: null })),
});
const corrections = new Store(untouched(null));

/**
 * What to send for these files, and the read options of the one in sight.
 * The address's options apply to every file; among several, a correction stays with its own.
 * @param {View<"batch">} view @param {Upload | null} samples
 */
export function useFiles(view, samples) {
  const shared = useReadOptions(view, samples);
  const standards = useStore(standardsFile);
  const layouts = useStore(keptLayouts);
  const stored = useStore(corrections);
  const fresh = useMemo(() => untouched(samples), [samples]);
  const state = stored.id === samples?.id ? stored : fresh;
  const upload = useMemo(() => {
    if (!samples || !standards) return samples;
    const both = uploadOf(samples.name, new Blob([samples.blob, standards.blob]), samples.origin);
    return { ...both, parts: samples.parts };
  }, [samples, standards]);

  const parts = samples?.parts ?? [{ name: samples?.name, size: samples?.blob.size }];
  const listing = [
    ...parts.map((part, index) => ({ ...part, options: state.options[index] })),
    ...(standards ? [{ name: standards.name, size: standards.blob.size, isStandards: true }] : []),
  ];
  const isPlain = listing.length === 1;
  const { chosen } = state;
  const owner = state.owners[chosen];
  const options = { ...shared.options, ...state.options[chosen] };
  /** @type {FileOptions} */
  const file = !owner
    ? shared
    : {
        ...shared,
        options,
        owner,
        isLaidOut: LAYOUT_OPTIONS.some((key) => options[key]),
        change(changes) {
          owner.isCorrected ||= LAYOUT_OPTIONS.some((key) => changes[key]);
          const all = [...state.options];
          all[chosen] = { ...all[chosen], ...changes };
          corrections.set({ ...state, options: all });
        },
      };
  return {
    upload,
    file,
    chosen,
    choose: (/** @type {number} */ index) => corrections.set({ ...state, chosen: index }),
    params: {
      ...shared.options,
      layouts: isPlain ? shared.layouts : layouts,
      files: isPlain ? "" : JSON.stringify(listing),
    },
  };
}

/** @type {Params} */
const VERDICTS = { pass: "verdict.pass", fail: "verdict.fail", error: "ui.batch.error" };

/** Each of several files, with its outcome. @param {{of: ReturnType<typeof useFiles>, params: Params}} props */
export function FileList({ of: { upload, chosen, choose }, params }) {
  const report = useReport("batch_files", upload?.parts ? params : null, upload);
  if (!upload?.parts) return null;
  const outcomes = report.live ? report.result?.files : undefined;
  return (
    <section class="card file-list" aria-label={t("ui.files.title")}>
      <ul>
        {upload.parts.map(({ name }, index) => {
          const { verdict, headline } = outcomes?.[index] ?? {};
          return (
            <li key={name}>
              <button type="button" aria-pressed={index === chosen} onClick={() => choose(index)}>
                {name}
              </button>
              {verdict && <span class={`tag ${verdict}`}>{t(VERDICTS[verdict] ?? verdict)}</span>}
              {headline && <span>{translate(headline)}</span>}
            </li>
          );
        })}
      </ul>
      <p class="hint">{t("ui.files.hint")}</p>
    </section>
  );
}

/** Opens a file of standards, in place of any one standard. @param {{view: View<"batch">}} props */
export function StandardsFile({ view }) {
  const standards = useStore(standardsFile);
  /** @param {Upload} upload */
  function take(upload) {
    view.set({ standard: "", convert: "" });
    standardsFile.set(upload);
  }
  return (
    <div class="row hint standards-file">
      {standards ? (
        <>
          {t("ui.files.standards_in_use", { name: standards.name })}
          <button type="button" class="quiet" onClick={() => standardsFile.set(null)}>
            {t("ui.files.standards_remove")}
          </button>
        </>
      ) : (
        <FileButton label={t("ui.files.standards")} class="quiet" onUpload={take} />
      )}
    </div>
  );
}
