import { useContext, useRef, useState } from "preact/hooks";
import { CANCEL } from "./engine.js";
import { problemOf } from "./failure.js";
import { ShownResult } from "./shown-result.js";

/** @typedef {(asking: import("./engine.js").Asking) => Promise<unknown>} Work */

/** Runs a one-off task, such as a download, and tracks its progress and its error. */
export function useTask() {
  /** @typedef {{pending: boolean, progress?: Progress, error?: Problem, input?: string}} State */
  const [state, setState] = useState(/** @type {State} */ ({ pending: false }));
  const { input } = useContext(ShownResult);
  const last = useRef({ control: new AbortController(), retry: () => {} }).current;

  /** @param {Work} work */
  async function run(work) {
    const control = new AbortController();
    Object.assign(last, { control, retry: () => run(work) });
    /** @param {State} next */
    const show = (next) => last.control === control && !control.signal.aborted && setState(next);
    show({ pending: true });
    try {
      const { signal } = control;
      await work({ signal, onProgress: (progress) => show({ pending: true, progress }) });
      show({ pending: false });
    } catch (error) {
      show({ pending: false, error: problemOf(error), input });
    }
  }

  return {
    pending: state.pending,
    progress: state.progress,
    // Once the input has changed, trying again would save a file for the earlier one.
    error: state.input === input ? state.error : undefined,
    run,
    retry: () => last.retry(),
    cancel() {
      last.control.abort(CANCEL);
      setState({ pending: false });
    },
  };
}
