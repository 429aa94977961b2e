import { useState } from "preact/hooks";
import { problemOf } from "../engine/failure.js";
import { readUpload } from "../state/uploads.js";
import { translate } from "../strings/index.js";

/** @param {(upload: Upload) => void} onUpload */
export function useFileReader(onUpload) {
  const [error, setError] = useState(/** @type {Problem | null} */ (null));
  return {
    /** @param {File | undefined} file */
    read(file) {
      setError(null);
      if (file) readUpload(file).then(onUpload, (failure) => setError(problemOf(failure)));
    },
    problem: error && (
      <p class="error" role="alert">
        {translate(error)}
      </p>
    ),
  };
}

/**
 * @param {{label: string, class?: string, accept?: string, capture?: "environment",
 *   onFile: (file?: File) => void}} props
 */
export const FileChooser = ({ label, class: kind = "", accept, capture, onFile }) => (
  <label class={`button ${kind}`}>
    {label}
    <input
      type="file"
      accept={accept}
      capture={capture}
      class="unseen"
      onChange={({ currentTarget }) => {
        onFile(currentTarget.files?.[0]);
        // So that choosing the same file again, after mending it, reads it again.
        currentTarget.value = "";
      }}
    />
  </label>
);

/** @param {{label: string, class?: string, onUpload: (upload: Upload) => void}} props */
export function FileButton({ label, class: kind, onUpload }) {
  const { read, problem } = useFileReader(onUpload);
  return (
    <>
      <FileChooser label={label} class={kind} onFile={read} />
      {problem}
    </>
  );
}
