import choices from "built/choices";
import { Failure } from "../engine/failure.js";

let count = 0;

/** @param {string} name @param {BlobPart} contents @param {number} [origin] @returns {Upload} */
export function uploadOf(name, contents, origin) {
  const id = ++count;
  return { id, origin: origin ?? id, name, blob: new Blob([contents]) };
}

/**
 * Copied at once, since a File becomes unreadable when the instrument writes to it again.
 * @param {File} file
 */
export async function readUpload(file) {
  if (file.size > choices.mostBytes) {
    throw new Failure("error.too_large", { limit: String(choices.mostBytes / 1e6) });
  }
  try {
    return uploadOf(file.name, await file.arrayBuffer());
  } catch {
    throw new Failure("ui.failure.unreadable", { name: file.name });
  }
}

/** @param {string} name @param {BlobPart} contents */
export function saveAs(name, contents) {
  const url = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
