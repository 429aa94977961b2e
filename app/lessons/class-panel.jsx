// The thesis's panel experiment for one student: the pairs, then a result and a line to hand in.
import { useLayoutEffect, useState } from "preact/hooks";
import { Result, Status } from "../components/status.jsx";
import { useReport } from "../engine/use-report.js";
import { Figure } from "../figure/figure.jsx";
import { t, translate } from "../strings/index.js";
import { useSitting } from "./class-answers.js";

const CHOICES = ["yes", "unsure", "no"];

/** Keys 1 to 3 answer and Backspace goes back. The arrows are left to the lesson. */
/** @param {(choice: number) => void} onAnswer @param {() => void} onBack */
function useAnswerKeys(onAnswer, onBack) {
  useLayoutEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      const isTyping = /** @type {Element} */ (event.target).closest("input, textarea, dialog");
      if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      const choice = ["1", "2", "3"].indexOf(event.key);
      if (choice >= 0) onAnswer(choice);
      else if (event.key === "Backspace") onBack();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  });
}

/**
 * @param {{of: Reports["class_pairs"], answered: number, onAnswer: (choice: number) => void,
 *   onBack: () => void}} props
 */
function Trial({ of: { surround, pairs }, answered, onAnswer, onBack }) {
  useAnswerKeys(onAnswer, onBack);
  const index = Math.floor(answered / 2);
  const question = answered % 2 ? "accepted" : "seen";
  return (
    <>
      <div class="spread">
        <b role="status">{t("ui.class.pair", { number: index + 1, count: pairs.length })}</b>
        <button type="button" class="quiet" disabled={answered === 0} onClick={onBack}>
          {t("ui.class.back")}
        </button>
      </div>
      <div class="class-surround" style={{ backgroundColor: surround }}>
        <div key={index} role="img" aria-label={t("ui.class.tiles")}>
          {pairs[index]?.map((colour, side) => (
            <span key={side} style={{ backgroundColor: colour }} />
          ))}
        </div>
      </div>
      <p class="class-question" aria-live="polite">
        {t(`ui.class.${question}`)}
      </p>
      <div class="class-choices">
        {CHOICES.map((choice, at) => (
          <button key={choice} type="button" onClick={() => onAnswer(at)}>
            {t(`ui.class.${question}.${choice}`)}
          </button>
        ))}
      </div>
      <p class="hint class-keys">{t("ui.class.keys")}</p>
    </>
  );
}

/** @param {{line: string}} props */
function HandIn({ line }) {
  const [outcome, setOutcome] = useState("");
  async function copy() {
    try {
      await navigator.clipboard.writeText(line);
      setOutcome("ui.class.copied");
    } catch {
      setOutcome("ui.class.copy_by_hand");
    }
  }
  return (
    <>
      <p>{t("ui.class.hand_in")}</p>
      <div class="row">
        <code class="class-line">{line}</code>
        <button type="button" class="primary" onClick={copy}>
          {t("ui.class.copy")}
        </button>
        <span role="status">{outcome && t(outcome)}</span>
      </div>
    </>
  );
}

/** @param {{seed: string, tag: string, answers: string, onBack: () => void, onForget: () => void}} props */
function OwnResult({ seed, tag, answers, onBack, onForget }) {
  const report = useReport("student_result", { seed, tag, answers });
  return (
    <>
      <Status of={report} />
      <Result of={report} class="columns">
        {({ findings, line, figure }) => (
          <>
            <div class="card">
              {findings.map((finding) => (
                <p key={finding.code} class="sentence">
                  {translate(finding)}
                </p>
              ))}
              <HandIn line={line} />
            </div>
            <Figure of={figure} tallest={200} />
          </>
        )}
      </Result>
      <div class="row">
        <button type="button" onClick={onBack}>
          {t("ui.class.back")}
        </button>
        <button type="button" onClick={() => confirm(t("ui.class.again_check")) && onForget()}>
          {t("ui.class.again")}
        </button>
      </div>
    </>
  );
}

/** The seed sets the order of the pairs. @param {{seed: string | number}} props */
export function ClassPanel({ seed: given }) {
  const seed = String(given);
  const report = useReport("class_pairs", { seed });
  const { tag, answers, keep, forget } = useSitting(seed);
  const shown = report.stale ? undefined : report.result;
  const onBack = () => keep(answers.slice(0, -1));
  return (
    <section class="class-panel stack">
      <Status of={report} />
      {shown &&
        (answers.length < 2 * shown.pairs.length ? (
          <Trial
            of={shown}
            answered={answers.length}
            onAnswer={(choice) => keep(answers + choice)}
            onBack={onBack}
          />
        ) : (
          <OwnResult {...{ seed, tag, answers, onBack }} onForget={forget} />
        ))}
      <p class="hint">{t("ui.class.caution")}</p>
    </section>
  );
}
