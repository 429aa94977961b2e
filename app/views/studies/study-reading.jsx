import { ReadingPanel } from "../../components/reading/reading-panel.jsx";
import { useReport } from "../../engine/use-report.js";

/**
 * A study's file as a table. The study reports its own errors, since it needs more than colours.
 * @param {{upload: Upload, file: import("../../components/reading/options.js").FileOptions,
 *   error: Problem | undefined}} props
 */
export function StudyReading({ upload, file, error }) {
  const { result, live } = useReport("reading", file.options, upload);
  const reading = result && { ...result, layout: null };
  // A panel's counts need no colours, so there is then nothing to ask, and no role to propose.
  if (reading?.question && reading.question.code !== error?.code) {
    const { preview } = reading;
    reading.question = null;
    reading.preview = preview && {
      ...preview,
      roles: file.options.roles ? preview.roles : preview.roles.map(() => ""),
    };
  }
  if (reading && !reading.can_confirm) reading.question = null;
  return (
    <ReadingPanel
      key={upload.origin}
      of={reading}
      isCurrent={live}
      open={error?.kind === "data"}
      file={file}
    />
  );
}
