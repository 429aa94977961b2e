import { useLayoutEffect } from "preact/hooks";
import { t } from "../strings/index.js";
import { contentsLink, inLanguage, stepLink } from "./steps.js";

// A presenter's clicker sends the page keys, which must work even after a slider was touched.
const KEEP_PAGE_KEYS = "dialog, textarea";
const KEEP_ARROWS = `${KEEP_PAGE_KEYS}, input, select, [role=application], .exercise`;

/** @param {string | undefined} back @param {string | undefined} next */
function useStepKeys(back, next) {
  useLayoutEffect(() => {
    /** @type {Record<string, string | undefined>} */
    const targets = { ArrowLeft: back, PageUp: back, ArrowRight: next, PageDown: next };
    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      const target = targets[event.key];
      const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (!target || isModified || event.defaultPrevented) return;
      const keepers = event.key.startsWith("Page") ? KEEP_PAGE_KEYS : KEEP_ARROWS;
      if (event.target instanceof Element && event.target.closest(keepers)) return;
      event.preventDefault();
      location.hash = target;
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [back, next]);
}

/** A step's words, with the way back and the way on. */
/** @param {{lesson: Core.Lesson, step: Core.Step, number: number, seed: string}} props */
export function Bar({ lesson, step, number, seed }) {
  const count = lesson.steps.length;
  const back = number > 1 ? stepLink(lesson.number, number - 1, seed) : contentsLink(seed);
  const after = lesson.is_last ? contentsLink(seed) : stepLink(lesson.number + 1, 1, seed);
  const next = number < count ? stepLink(lesson.number, number + 1, seed) : after;
  const ending = lesson.is_last ? t("ui.lessons.finish") : t("ui.lessons.next_lesson");
  useStepKeys(back, next);
  return (
    <section class="lesson-bar" aria-label={t("ui.view.lessons")}>
      <div class="lesson-moves">
        <a class="place" href={contentsLink(seed)} title={t("ui.lessons.all")}>
          {t("ui.lessons.place", { lesson: lesson.number, step: number, count })}
          <span>{inLanguage(lesson.title)}</span>
        </a>
        <a class="button" rel="prev" href={back}>
          {t("ui.lessons.back")}
        </a>
        <a class="button primary" rel="next" href={next}>
          {number < count ? t("ui.lessons.next") : ending}
        </a>
      </div>
      <progress value={number} max={count} aria-label={inLanguage(lesson.title)} />
      <div class="lesson-words" aria-live="polite">
        <h1>{inLanguage(step.title)}</h1>
        <p>{inLanguage(step.words)}</p>
        {step.task && <p class="task">{inLanguage(step.task)}</p>}
        {step.answer && (
          <details key={`${lesson.number} ${number}`}>
            <summary>{t("ui.lessons.answer")}</summary>
            <p>{inLanguage(step.answer)}</p>
          </details>
        )}
      </div>
    </section>
  );
}
