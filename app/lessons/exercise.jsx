// The exercises. Python sets and marks them; these only gather the answer.
import { useState } from "preact/hooks";
import { Choice } from "../components/fields.jsx";
import { onDemand } from "../components/on-demand.jsx";
import { Result, Status } from "../components/status.jsx";
import { Swatch, Swatches } from "../components/swatches.jsx";
import { useReport } from "../engine/use-report.js";
import { t, translate } from "../strings/index.js";

/** @type {(props: Parameters<typeof import("./class-panel.jsx").ClassPanel>[0]) => Children} */
const ClassPanel = onDemand("classPanel");

/** @typedef {{of: Core.Exercise, onAnswer: (answer: string) => void}} Props */

/** Chips that are swapped, two at a time, into their places on a page. @param {Props} props */
function Order({ of: { options, marks }, onAnswer }) {
  const [order, setOrder] = useState(options.map((_, index) => index));
  const [held, setHeld] = useState(-1);
  /** @param {number} place */
  function take(place) {
    setHeld(held < 0 ? place : -1);
    if (held < 0) return;
    const swapped = { [held]: order[place], [place]: order[held] };
    setOrder(order.map((chip, at) => swapped[at] ?? chip));
    onAnswer("");
  }
  return (
    <>
      <div class="shuffled">
        <span class="up">{t("ui.lessons.lighter")}</span>
        {order.map((chip, place) => (
          <button
            key={place}
            type="button"
            aria-pressed={place === held}
            onClick={() => take(place)}
          >
            {options[chip]?.swatches.map((swatch) => (
              <Swatch key={swatch.hex} of={swatch} />
            ))}
            {marks[place] === false && <b>{t("ui.lessons.misplaced")}</b>}
          </button>
        ))}
        <span class="across">{t("ui.lessons.stronger")}</span>
      </div>
      <button type="button" class="primary" onClick={() => onAnswer(order.join(","))}>
        {t("ui.lessons.check")}
      </button>
    </>
  );
}

/** A chip whose hue, value and chroma are to be guessed. @param {Props} props */
function Guess({ of: { options, scales }, onAnswer }) {
  const [guess, setGuess] = useState(scales.map(() => ""));
  return (
    <>
      <Swatches
        of={options.flatMap(({ swatches }) => swatches)}
        captions={options.map(({ label }) => translate(label))}
      />
      {scales.map(({ label, choices }, axis) => (
        <Choice
          key={axis}
          label={translate(label)}
          value={guess[axis] ?? ""}
          options={choices}
          onChange={(chosen) => setGuess(guess.map((old, at) => (at === axis ? chosen : old)))}
        />
      ))}
      <button
        type="button"
        class="primary"
        disabled={guess.includes("")}
        onClick={() => onAnswer(guess.join(","))}
      >
        {t("ui.lessons.check")}
      </button>
    </>
  );
}

/** A few colours or pairs, of which one is picked. @param {Props} props */
function Pick({ of: { options, picked }, onAnswer }) {
  return (
    <div class="halves">
      {options.map(({ label, swatches, captions, detail }, index) => (
        <button
          key={index}
          type="button"
          class="option"
          aria-pressed={index === picked}
          onClick={() => onAnswer(String(index))}
        >
          <b>{translate(label)}</b>
          <Swatches of={swatches} captions={captions.map(translate)} />
          {detail.map((line) => (
            <span key={translate(line)}>{translate(line)}</span>
          ))}
        </button>
      ))}
    </div>
  );
}

/** @param {{kind: string, seed: string, onAnother: () => void}} props */
function Marked({ kind, seed, onAnother }) {
  const [answer, setAnswer] = useState("");
  const report = useReport("exercise", { kind, seed, answer });
  const Form = { order: Order, guess: Guess }[kind] ?? Pick;
  return (
    <>
      <Result of={report}>
        {(exercise) => (
          <>
            <Form of={exercise} onAnswer={setAnswer} />
            <div class="feedback" role="status" data-correct={exercise.correct}>
              {exercise.feedback.map(translate).map((line) => (
                <p key={line}>{line}</p>
              ))}
            </div>
            <button type="button" class="quiet" onClick={onAnother}>
              {t("ui.lessons.another")}
            </button>
          </>
        )}
      </Result>
      <Status of={report} />
    </>
  );
}

/** Further rounds stay out of the address, so that a class meets again at the next step. */
/** @param {{kind: string, seed: string}} props */
export function Exercise({ kind, seed }) {
  const [round, setRound] = useState(0);
  if (kind === "class") return <ClassPanel seed={seed} />;
  return (
    <div class="exercise">
      <Marked
        key={round}
        kind={kind}
        seed={round ? `${seed} ${round}` : seed}
        onAnother={() => setRound(round + 1)}
      />
    </div>
  );
}
