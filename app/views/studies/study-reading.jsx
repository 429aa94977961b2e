import { ReadingPanel } from "../../components/reading/reading-panel.jsx";
import { useReport } from "../../engine/use-report.js";

/**
 * A study's file as a table. The study reports its own errors, since it needs more than colours.
 * @param {{upload: Upload, file: import("../../components/reading/options.js").FileOptions,
 *   error: Problem | undefined}} props
 */
export function StudyReading({ upload, file, error }) {
  const { result, live } = useReport("reading", file.options, upload);
  const isAsked = result?.can_confirm && error?.code === result.question?.code;
  return (
    <ReadingPanel
      key={upload.origin}
      of={result && { ...result, layout: null, question: isAsked ? result.question : null }}
      isCurrent={live}
      open={error?.kind === "data"}
      file={file}
    />
  );
}
