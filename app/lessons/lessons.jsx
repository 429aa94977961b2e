import { Result, Status } from "../components/status.jsx";
import { pick, useReport } from "../engine/use-report.js";
import { t } from "../strings/index.js";
import { Lesson } from "./lesson.jsx";
import { inLanguage, stepLink } from "./steps.js";

/** @param {{seed: string}} props */
function Contents({ seed }) {
  const report = useReport("lessons", {});
  return (
    <>
      <Status of={report} />
      <Result of={report}>
        {(lessons) => (
          <ol class="lesson-list">
            {lessons.map(({ number, title, summary }) => (
              <li key={number}>
                <a class="card" href={stepLink(number, 1, seed)}>
                  <span class="number">{number}</span>
                  <b>{inLanguage(title)}</b>
                  <span>{inLanguage(summary)}</span>
                </a>
              </li>
            ))}
          </ol>
        )}
      </Result>
      <p class="hint">{t("ui.lessons.keys")}</p>
    </>
  );
}

/** The list of lessons, or the lesson that the address names. @param {View<"lessons">} view */
export function Lessons(view) {
  const { params } = view;
  const report = useReport("lesson", params.lesson ? pick(params, "lesson") : null);
  if (!params.lesson) return <Contents seed={params.seed} />;
  const lesson = report.result;
  if (lesson && String(lesson.number) === params.lesson) return <Lesson of={lesson} view={view} />;
  return (
    <>
      <Status of={report} />
      {report.error && <Contents seed={params.seed} />}
    </>
  );
}
