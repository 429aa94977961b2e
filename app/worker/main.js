// The worker: all of Python runs here, so that typing never stalls.
import { expose, transfer } from "comlink";
import { Failure, problemOf } from "../engine/failure.js";
import { startPython } from "./python.js";

/** @typedef {import("pyodide/ffi").PyProxy} PyProxy */

/** @type {import("./python.js").Python} */
let python;
/** @type {import("pyodide/ffi").PyCallable} */
let answer;
/** @type {{id: number, bytes: PyProxy} | undefined} */
let held;

/** Progress goes as a plain message, which gets out even while Python holds the thread. */
function reporter(/** @type {string} */ topic) {
  let last = "";
  return (/** @type {Progress} */ progress) => {
    const step = `${progress.stage} ${progress.fraction && Math.floor(50 * progress.fraction)}`;
    if (step !== last) postMessage({ topic, progress });
    last = step;
  };
}

let reportWork = reporter("work");
/** @param {number} fraction */
const onWork = (fraction) => reportWork({ stage: "work", fraction });

/** @param {Upload} upload */
async function bytesOf({ id, blob }) {
  if (held?.id !== id) {
    const view = python.pyodide.toPy(new Uint8Array(await blob.arrayBuffer()));
    try {
      held?.bytes.destroy();
      held = { id, bytes: view.tobytes() };
    } finally {
      view.destroy();
    }
  }
  return held.bytes;
}

/** @type {Progress} */
let startProgress = { stage: "download", fraction: 0 };

async function startCore() {
  const report = reporter("start");
  try {
    python = await startPython((progress) => {
      startProgress = progress;
      report(progress);
    });
    answer = python.pyodide.runPython("from shikisa.views import answer; answer");
    return null;
  } catch (error) {
    return problemOf(error);
  }
}

// The page may not be ready to ask yet.
const starting = startCore();

const api = {
  /** Resolves to the reason if it fails. @param {string} lock */
  async start(lock) {
    // The lock is never released, so the page knows that the worker has died when it comes free.
    navigator.locks
      ?.request(lock, () => new Promise(() => postMessage({ topic: "alive" })))
      .catch(() => {});
    // The page was not listening until now.
    postMessage({ topic: "start", progress: startProgress });
    return starting;
  },

  /**
   * @param {string} name @param {Params} params @param {Upload | null} upload
   * @returns {Promise<{body: string | Uint8Array}>}
   */
  async answer(name, params, upload) {
    const file = upload ? await bytesOf(upload) : undefined;
    reportWork = reporter("work");
    const reply = answer(name, JSON.stringify(params), file, onWork);
    if (typeof reply === "string") return { body: reply };
    try {
      const bytes = reply.toJs();
      return transfer({ body: bytes }, [bytes.buffer]);
    } finally {
      reply.destroy();
    }
  },

  /** Resolves to the reason if it fails. @param {string} need @returns {Promise<Problem | null>} */
  async install(need) {
    const [names, report] = [python.lacking(need), reporter(`install:${need}`)];
    if (!names.length) {
      return new Failure("error.internal", { detail: `no ${need}` }, "fault").problem;
    }
    try {
      await python.install(names, (fraction) => report({ stage: "fetch", fraction }));
      return null;
    } catch (error) {
      return problemOf(error);
    }
  },

  /** Bytes of WebAssembly memory, for the benchmark. @returns {number} */
  memory: () => Reflect.get(python.pyodide, "_module").HEAP8.length,
};

/** @typedef {typeof api} WorkerApi */

expose(api);
Object.assign(self, { shikisa: api });
