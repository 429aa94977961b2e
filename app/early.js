// Runs before the main script has arrived, so that Python starts while the page is drawn.
import workerUrl from "built/worker";

if (location.protocol === "file:") {
  // As a file the page can load no module; its own text says how to serve it.
  addEventListener("DOMContentLoaded", () => {
    document.body.dataset.engine = "failed";
  });
} else {
  self.earlyWorker = new Worker(workerUrl, { type: "module" });
  // The page then starts another, and hears for itself if that one fails too.
  self.earlyWorker.addEventListener("error", () => delete self.earlyWorker);
}
