// The connection to one worker. It notices when the worker crashes or stops answering.
import workerUrl from "built/worker";
import { wrap } from "comlink";
import { Failure } from "./failure.js";

// Longer than any step that gives no sign of life, such as a phone importing SciPy.
const SILENT_MS = 180_000;
const WATCH_EVERY_MS = 5_000;

/** The worker that early.js started, and after that a new one each time. */
function takeWorker() {
  const worker = self.earlyWorker ?? new Worker(workerUrl, { type: "module" });
  delete self.earlyWorker;
  return worker;
}

export class Connection {
  #worker = takeWorker();
  /** @type {import("comlink").Remote<import("../worker/main.js").WorkerApi>} */
  #remote = wrap(this.#worker);
  /** @type {Set<(reason: Failure) => void>} */
  #waiting = new Set();
  #lock = `shikisa:${Math.random()}`;
  #silence = 0;
  // Counted in ticks, not by the clock, so that a device's sleep is not taken for silence.
  #watchdog = setInterval(() => {
    this.#silence = this.#waiting.size ? this.#silence + WATCH_EVERY_MS : 0;
    if (this.#silence >= SILENT_MS) this.end(new Failure("ui.failure.worker"));
  }, WATCH_EVERY_MS);
  /** @type {Failure | null} */
  ended = null;

  /**
   * @param {(topic: string, progress: Progress) => void} onProgress
   * @param {(reason: Failure) => void} onEnd
   */
  constructor(onProgress, onEnd) {
    this.onEnd = onEnd;
    const die = () => this.end(new Failure("ui.failure.worker"));
    this.#worker.addEventListener("error", die);
    this.#worker.addEventListener("message", ({ data }) => {
      this.#silence = 0;
      if (data.topic === "alive") navigator.locks.request(this.#lock, die).catch(() => {});
      else if (data.topic) onProgress(data.topic, data.progress);
    });
  }

  async start() {
    const failure = await this.call((remote) => remote.start(this.#lock));
    if (failure) throw Failure.from(failure);
  }

  /**
   * Rejects if the worker ends first. Python answers its own errors, so a throw means a crash.
   * @template T
   * @param {(remote: import("comlink").Remote<import("../worker/main.js").WorkerApi>) => Promise<T>} use
   * @returns {Promise<T>}
   */
  call(use) {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      this.#waiting.add(reject);
      use(this.#remote)
        .then(resolve, () => this.end(new Failure("ui.failure.worker")))
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** @param {Failure} reason */
  end(reason) {
    if (this.ended) return;
    this.ended = reason;
    clearInterval(this.#watchdog);
    this.#worker.terminate();
    this.onEnd(reason);
    for (const reject of this.#waiting) reject(reason);
  }
}
