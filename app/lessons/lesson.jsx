import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { VIEW_COMPONENTS } from "../components/on-demand.jsx";
import { link } from "../state/address.js";
import { defaultsOf } from "../state/views.js";
import { t } from "../strings/index.js";
import { Bar } from "./bar.jsx";
import { Exercise } from "./exercise.jsx";
import { useInSight } from "./in-sight.js";

/** An ordinary view, which starts as the step sets it and is then the student's to change. */
/** @param {{name: ViewName, start: Params}} props */
function LiveView({ name, start }) {
  const [given, setGiven] = useState(start);
  const Chosen = VIEW_COMPONENTS[name];
  /** @param {Partial<Params>} changes */
  const set = (changes) => setGiven((before) => /** @type {Params} */ ({ ...before, ...changes }));
  return (
    <>
      <Chosen params={{ ...defaultsOf(name), ...given }} set={set} />
      <a class="hint" href={link(name, given)}>
        {t("ui.lessons.open_view", { view: t(`ui.view.${name}`) })}
      </a>
    </>
  );
}

/** @param {{of: Core.Step, seed: string}} props */
function Stage({ of: step, seed }) {
  const stage = useRef(/** @type {HTMLDivElement | null} */ (null));
  useInSight(stage, step.focus);
  return (
    <div ref={stage} class="lesson-stage">
      {step.exercise ? (
        <Exercise key={seed} kind={step.exercise} seed={seed} />
      ) : (
        <LiveView name={/** @type {ViewName} */ (step.view)} start={step.params} />
      )}
    </div>
  );
}

/** One step of a lesson: the bar, and the view or exercise that it speaks of. */
/** @param {{of: Core.Lesson, view: View<"lessons">}} props */
export function Lesson({ of: lesson, view }) {
  useLayoutEffect(() => {
    document.body.classList.add("in-lesson");
    return () => document.body.classList.remove("in-lesson");
  }, []);
  const number = Number(view.params.step);
  const step = lesson.steps[number - 1];
  const shown = step ?? lesson.steps[0];
  if (!shown) return null;
  return (
    <>
      {!step && (
        <p class="notice" role="status">
          {t("ui.lessons.no_step", { step: view.params.step.slice(0, 20) })}
        </p>
      )}
      <div class="lesson">
        <Bar lesson={lesson} step={shown} number={step ? number : 1} seed={view.params.seed} />
        <Stage key={`${lesson.number} ${number}`} of={shown} seed={view.params.seed} />
      </div>
    </>
  );
}
