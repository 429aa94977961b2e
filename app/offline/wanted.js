// Which of the runtime's files a new version keeps, so that what worked offline still does.
import manifest from "built/runtime";

// The lessons show the measured chips and the real observers, so their tables come with the views.
const ALWAYS = [...manifest.startup, "views", "chips", "observers"];

/** Needs that an earlier release met with a file of another name. @type {Record<string, RegExp>} */
const ONCE_MET_BY = {
  charset_normalizer: /\/views\.\w+\.pack$/,
  font: /\/matplotlib_fontja-[^/]+$/,
};

/** A file's name without its version, hash and format, all of which change. @param {string} url */
const stemOf = (url) => url.replace(/.*\//, "").replace(/[.-].*/, "");

/** @param {string[]} urls What the device holds, of any version. */
export function wantedFiles(urls) {
  const held = urls.filter((url) => /\/runtime\/[^/]+$/.test(url));
  const stems = new Set(held.map(stemOf));
  const same = Object.entries(manifest.files).filter(([, file]) => stems.has(stemOf(file.url)));
  // A package may now depend on files that it did not before.
  const met = Object.entries(manifest.needs).filter(
    ([need]) => stems.has(need) || held.some((url) => ONCE_MET_BY[need]?.test(url)),
  );
  const names = [...same.map(([name]) => name), ...met.flatMap(([, files]) => files)];
  return [...new Set([...ALWAYS, ...names])];
}
