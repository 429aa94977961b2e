import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStore } from "../state/store.js";
import { ask, CANCEL, engine } from "./engine.js";
import { problemOf } from "./failure.js";

/**
 * @template T
 * @typedef {object} Report
 * @property {T | undefined} result The latest for this file, which may be for earlier settings.
 * @property {string} input Changes whenever the input does.
 * @property {Problem | undefined} error
 * @property {boolean} pending
 * @property {boolean} stale The result is for earlier input, so it may not be printed or saved.
 * @property {boolean} outdated The result is stale, and a new one is not moments away.
 * @property {boolean} withheld The work on a file failed, so its earlier result may not be shown.
 * @property {boolean} live The result is for this input, and was computed here.
 * @property {Progress | undefined} progress
 * @property {() => void} retry
 * @property {() => void} cancel
 */

// When a view is left, work that has run this long is stopped by restarting the worker.
const LONG_MS = 1500;

/**
 * The opening examples. Each view's script adds its own.
 * @type {{[N in keyof Reports]?: {params: Params, result: Reports[N]}}}
 */
export const openings = {};

/** The result computed at build time, if the input is the opening example. */
/** @template {keyof Reports} N @param {N} name @param {Params} params @param {Upload | null} upload */
function opening(name, params, upload) {
  if (upload) return undefined;
  const built = openings[name];
  const isSame = Object.entries(params).every(([k, value]) => value === (built?.params[k] ?? ""));
  return /** @type {Reports[N] | undefined} */ (isSame ? built?.result : undefined);
}

/**
 * Keeps a report in step with its input. With no ``params``, nothing is asked.
 * @template {keyof Reports} N
 * @template {Params} P
 * @param {N} name @param {ParamsFor<N, P> | null} params @param {Upload | null} [upload]
 * @returns {Report<Reports[N]>}
 */
export function useReport(name, params, upload = null) {
  /** @typedef {{result: Reports[N], key: string, uploadId?: number}} Computed */
  /** @typedef {{key?: string, computed?: Computed, error?: Problem, partial?: boolean}} Answer */
  const [answer, setAnswer] = useState(/** @type {Answer} */ ({}));
  const [progress, setProgress] = useState(/** @type {Progress | undefined} */ (undefined));
  const [attempt, setAttempt] = useState(0);
  const { phase } = useStore(engine);
  const key = JSON.stringify([name, params, upload?.id, attempt]);
  const turns = useRef({ latest: 0, shown: 0, since: 0, control: new AbortController() }).current;

  useLayoutEffect(() => {
    const turn = ++turns.latest;
    turns.control.abort();
    turns.control = new AbortController();
    turns.since = 0;
    if (!params) {
      turns.shown = turn;
      return setAnswer({ key });
    }
    const { signal } = turns.control;
    // A superseded result is still shown: that is what lets a figure follow a slider.
    const show = (/** @type {Answer} */ next) => {
      if (turn < turns.shown || (turn < turns.latest && next.error)) return;
      turns.shown = turn;
      setAnswer((before) => ({ computed: before.computed, key, ...next }));
      if (turn === turns.latest && !next.partial) turns.since = 0;
      setProgress(undefined);
    };
    const withInput = (/** @type {Reports[N]} */ result) => ({ result, key, uploadId: upload?.id });
    ask(name, params, {
      upload,
      signal,
      onProgress(next) {
        turns.since ||= performance.now();
        setProgress(next);
      },
      onPartial: (result) =>
        show({ computed: withInput(opening(name, params, upload) ?? result), partial: true }),
    }).then(
      (result) => show({ computed: withInput(result) }),
      (error) => show({ error: problemOf(error), partial: turns.shown === turn }),
    );
  }, [key]);

  useLayoutEffect(
    () => () => {
      const isLong = turns.since > 0 && performance.now() - turns.since > LONG_MS;
      turns.control.abort(isLong ? CANCEL : undefined);
    },
    [],
  );

  const isCurrent = answer.key === key;
  const built = params && !isCurrent ? opening(name, params, upload) : undefined;
  const computed = answer.computed?.uploadId === upload?.id ? answer.computed : undefined;
  const placeholder = params && !upload ? openings[name]?.result : undefined;
  const error = isCurrent ? answer.error : undefined;
  const isSlow = phase !== "ready" || progress !== undefined || answer.error !== undefined;
  const outdated = isCurrent ? Boolean(error && !answer.partial) : !built && (isSlow || !computed);
  return {
    result: built ?? computed?.result ?? placeholder,
    input: key,
    error,
    pending: !isCurrent || Boolean(answer.partial && !error),
    stale: outdated || (!built && computed?.key !== key),
    outdated,
    withheld: Boolean(upload && answer.error),
    live: isCurrent && !error,
    progress,
    retry: () => setAttempt(attempt + 1),
    cancel() {
      turns.shown = ++turns.latest;
      turns.control.abort(CANCEL);
      setAnswer({ computed: answer.computed, key, error: CANCEL.problem });
      setProgress(undefined);
    },
  };
}

/**
 * @template {Params} P
 * @template {keyof P & string} K
 * @param {P} params @param {K[]} keys
 */
export const pick = (params, ...keys) =>
  /** @type {Pick<P, K>} */ (Object.fromEntries(keys.map((key) => [key, params[key]])));

/** The error to show at this field, if any. */
/** @param {{error: Problem | undefined}} report @param {string} field */
export const errorIn = ({ error }, field) =>
  error?.field === field
    ? { reason: error.fields.reason ?? "", suggestion: error.suggestion }
    : undefined;
