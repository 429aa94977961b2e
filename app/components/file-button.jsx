import { useRef, useState } from "preact/hooks";
import { problemOf } from "../engine/failure.js";
import { onlyFile, readUpload, readUploads } from "../state/uploads.js";
import { t, translate } from "../strings/index.js";

/** @param {(upload: Upload) => void} onUpload @param {boolean} [takesSeveral] */
export function useFileReader(onUpload, takesSeveral) {
  const [error, setError] = useState(/** @type {Problem | null} */ (null));
  const latest = useRef(0);
  /** @param {File[]} files */
  async function open(files) {
    if (takesSeveral && files.length > 1) {
      return readUploads(files, t("ui.file.several", { count: String(files.length) }));
    }
    const file = onlyFile(files);
    return file && readUpload(file);
  }
  return {
    /** @param {File[]} files */
    read(files) {
      const turn = ++latest.current;
      setError(null);
      open(files).then(
        (upload) => upload && turn === latest.current && onUpload(upload),
        (failure) => setError(problemOf(failure)),
      );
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
 *   multiple?: boolean, onFiles: (files: File[]) => void}} props
 */
export const FileChooser = ({ label, class: kind = "", accept, capture, multiple, onFiles }) => (
  <label class={`button ${kind}`}>
    {label}
    <input
      type="file"
      accept={accept}
      capture={capture}
      multiple={multiple}
      class="unseen"
      onChange={({ currentTarget }) => {
        onFiles([...(currentTarget.files ?? [])]);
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
      <FileChooser label={label} class={kind} onFiles={read} />
      {problem}
    </>
  );
}
