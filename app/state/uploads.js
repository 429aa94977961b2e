import choices from "built/choices";
import { Failure, problemOf } from "../engine/failure.js";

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

/** For a place that takes one file. @param {FileList | File[] | null | undefined} files */
export function onlyFile(files) {
  if (files && files.length > 1) {
    throw new Failure("ui.file.only_one", { count: String(files.length) });
  }
  return files?.[0];
}

/**
 * Make one upload of several files. One that cannot be read keeps its place, with its fault.
 * @param {File[]} files @param {string} name @returns {Promise<Upload>}
 */
export async function readUploads(files, name) {
  const sizes = files.map((file) => (file.size > choices.mostBytes ? 0 : file.size));
  if (sizes.reduce((sum, size) => sum + size) > choices.mostBytes) {
    throw new Failure("ui.file.too_large_together", { limit: String(choices.mostBytes / 1e6) });
  }
  const blobs = [];
  const parts = [];
  for (const [index, file] of files.entries()) {
    const isRepeat = files.some((other, at) => at !== index && other.name === file.name);
    const part = { name: isRepeat ? `${file.name} (${index + 1})` : file.name, size: 0 };
    try {
      const { blob } = await readUpload(file);
      blobs.push(blob);
      parts.push({ ...part, size: blob.size });
    } catch (error) {
      parts.push({ ...part, fault: problemOf(error).code });
    }
  }
  return { ...uploadOf(name, new Blob(blobs)), parts };
}

/** @param {string} name @param {BlobPart} contents */
export function saveAs(name, contents) {
  const url = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
