// How a file was read: a line when that is sure, and the table with a question when it is not.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { forgetLayout, keepLayout } from "../../state/layouts.js";
import { t, translate } from "../../strings/index.js";
import { FileFacts, Origin } from "./file-facts.jsx";
import { Layout } from "./layout.jsx";
import { blank, COLUMN_OPTIONS, NO_READ_OPTIONS } from "./options.js";

const BRIEF_FINDINGS = ["field.standard", "label.colours", "label.format"];
/** Questions that a button answers here, and that so need fewer words. @type {Params} */
const OWN_WORDING = {
  "error.no_colours": "ui.read.likeliest",
  "error.doubt_rgb_scale": "ui.read.rgb_scale",
};

/** What was read, and what had to be assumed. @param {{of: Core.Reading}} props */
function Brief({ of: { findings, facts, other_sets } }) {
  const read = BRIEF_FINDINGS.flatMap((code) =>
    findings.filter(({ label }) => label.code === code),
  );
  const assumed = Object.values(facts).filter((fact) => fact.assumed && fact.value);
  return (
    <>
      <span class="brief">{read.map(({ value }) => translate(value)).join(" · ")}</span>
      {assumed.length > 0 && (
        <span class="tag warn">
          {t("ui.read.assumed", { facts: assumed.map(({ value }) => value) })}
        </span>
      )}
      {other_sets.length > 0 && <span class="tag">{t("ui.read.has_other_sets")}</span>}
    </>
  );
}

/**
 * Give it the file's origin as its key. ``isCurrent`` says that the reading is for these options.
 * ``children`` show the result beside the table, where it is in sight during a correction.
 * @param {{of: Core.Reading | null | undefined, isCurrent: boolean, open?: boolean, children?: Children,
 *   file: import("./options.js").FileOptions}} props
 */
export function ReadingPanel({ of: given, isCurrent, open, file, children }) {
  const { options, owner, isLaidOut, change } = file;
  const last = useRef({ reading: given, preview: given?.preview }).current;
  // The table stays in sight through a choice that cannot be read at all.
  if (given && isCurrent) last.reading = given;
  last.preview = last.reading?.preview ?? last.preview;
  const { reading, preview } = last;
  const isFromLink = Boolean(options.roles || options.rows) && !owner.isCorrected;
  const needsLook = Boolean(reading?.question || isFromLink || open);
  const [isOpen, setOpen] = useState(needsLook);
  useLayoutEffect(() => {
    if (needsLook) setOpen(true);
  }, [needsLook]);

  const corrected = isCurrent && isLaidOut && owner.isCorrected ? given?.layout : null;
  useLayoutEffect(() => {
    if (!corrected) return;
    keepLayout(corrected, owner.kept);
    owner.kept = corrected;
  }, [JSON.stringify(corrected)]);

  if (!reading) return null;
  const { question, findings } = reading;
  const facts = Object.entries(reading.facts);
  const isAsked = (/** @type {[string, Core.Finding]} */ [, fact]) => fact.assumed && !fact.value;
  const hasOptions = Object.values(options).some(Boolean);
  /** @param {Params} [changes] */
  function confirm(changes) {
    change({ ...blank(COLUMN_OPTIONS), ...preview?.options, ...changes });
    setOpen(false);
  }
  function startAgain() {
    if (owner.kept) forgetLayout(owner.kept);
    change(NO_READ_OPTIONS);
  }
  const rewording = reading.can_confirm && OWN_WORDING[question?.code ?? ""];
  const asking = question && (
    <div class={reading.can_confirm ? "notice question" : "notice problem"} role="alert">
      <p>{rewording ? t(rewording, question.fields) : translate(question)}</p>
      {reading.can_confirm && (
        <button type="button" class="primary" disabled={!isCurrent} onClick={() => confirm()}>
          {t("ui.read.confirm")}
        </button>
      )}
      {question.code === "error.doubt_rgb_scale" ? (
        <button type="button" disabled={!isCurrent} onClick={() => confirm({ scale: "" })}>
          {t("ui.read.to_255")}
        </button>
      ) : (
        <FileFacts facts={facts.filter(isAsked)} preview={null} file={file} />
      )}
    </div>
  );
  const settled = facts.filter((fact) => !isAsked(fact));
  const factMenus = <FileFacts facts={settled} preview={preview ?? null} file={file} />;
  if (!preview && !findings.length && !hasOptions) return asking;
  return (
    <section class="card file-reading" aria-label={t("ui.read.title")}>
      <button
        type="button"
        class="reading-line"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <b>{t(question ? "ui.read.check" : "ui.read.title")}</b>
        <Brief of={reading} />
      </button>
      {reading.is_recalled && (
        <p class="row hint recalled">
          {t("ui.read.recalled")}
          <button type="button" class="quiet" onClick={() => forgetLayout(reading.layout)}>
            {t("ui.read.forget")}
          </button>
        </p>
      )}
      {isFromLink && <p class="warn">{t("ui.read.from_link")}</p>}
      {asking}
      {isOpen && (
        <>
          {preview ? (
            <Layout of={preview} otherSets={reading.other_sets} file={file} result={children}>
              {factMenus}
            </Layout>
          ) : (
            <>
              <Findings of={findings} />
              {factMenus}
            </>
          )}
          {hasOptions && (
            <p class="row hint">
              <button type="button" onClick={startAgain}>
                {t("ui.read.start_again")}
              </button>
              {corrected && t("ui.read.kept")}
            </p>
          )}
        </>
      )}
    </section>
  );
}

/** @param {{of: Core.Finding[]}} props */
export const Findings = ({ of: findings }) => (
  <dl class="facts">
    {findings.map((finding, index) => (
      <div key={index}>
        <dt>{translate(finding.label)}</dt>
        <dd>
          {translate(finding.value)} <Origin of={finding} />
        </dd>
      </div>
    ))}
  </dl>
);
