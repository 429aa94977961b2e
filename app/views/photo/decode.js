// A picture's file, decoded by the browser: upright, reduced, and in sRGB or Display P3.
// py/shikisa/photo/decoding.py does the same on the command line.
import choices from "built/choices";
import { Failure } from "../../engine/failure.js";
import { uploadOf } from "../../state/uploads.js";
import { textOf } from "./containers.js";
import { prepare } from "./tags.js";

/**
 * ``upload`` has the canvas's pixels. ``width`` and ``height`` are the original's, and each pixel
 * of the canvas stands for ``step`` of those along a side.
 * @typedef {{upload: Upload, canvas: HTMLCanvasElement, width: number, height: number,
 *   step: number, space: PredefinedColorSpace}} Picture
 */

// A phone keeps this many pixels in the canvas, in the upload and in Python with room to spare.
const KEPT_PIXELS = 4_200_000;
// Rounding to 8 bits, twice, moves a code by this much.
const ROUNDING = 3;

/** @param {number} orientation As in EXIF. */
const isSideways = (orientation) => [5, 6, 7, 8].includes(orientation);

/** @param {Uint8Array[]} pieces */
async function imageOf(pieces) {
  const file = new Blob(/** @type {BlobPart[]} */ (pieces));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  // Loading reads the size alone; the pixels are decoded when drawn.
  const isLoaded = await new Promise((resolve) => {
    image.onload = image.onerror = (event) => resolve(Object(event).type === "load");
  });
  URL.revokeObjectURL(image.src);
  return isLoaded && image.naturalWidth ? image : null;
}

/** @param {Blob} file */
async function loaded(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { pieces, orientation = 1, trial } = await prepare(bytes);
  if (trial) {
    const sample = await imageOf(trial.pieces);
    trial.check(sample ? drawn(sample, [2, 1], "srgb").codes : []);
  }
  const image = await imageOf(pieces);
  if (image) return { image, orientation };
  if (/^(II\*|MM.\*)/.test(textOf(bytes, 0, 4)))
    throw new Failure("error.picture_tiff", {}, "data");
  const isHeic = /^ftyp(he|mif1|msf1)/.test(textOf(bytes, 4, 12));
  throw new Failure(isHeic ? "error.heic" : "error.not_a_picture", {}, "data");
}

/**
 * Pixels are picked, not blended: a blend of codes would darken a grainy surface.
 * @param {CanvasImageSource} source @param {number[]} size @param {PredefinedColorSpace} colorSpace
 */
function drawn(source, [width = 1, height = 1], colorSpace, orientation = 1) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { colorSpace, willReadFrequently: true });
  if (!context) throw new Failure("error.memory", {}, "data");
  context.imageSmoothingEnabled = false;
  if ([2, 3, 6, 7].includes(orientation)) context.transform(-1, 0, 0, 1, width, 0);
  if ([3, 4, 7, 8].includes(orientation)) context.transform(1, 0, 0, -1, 0, height);
  if (isSideways(orientation)) {
    context.transform(0, 1, 1, 0, 0, 0);
    context.drawImage(source, 0, 0, height, width);
  } else context.drawImage(source, 0, 0, width, height);
  context.resetTransform();
  return { canvas, codes: context.getImageData(0, 0, width, height).data };
}

/** @param {Blob} file @param {string} name @returns {Promise<Picture>} */
export async function decode(file, name) {
  if (file.size > choices.mostBytes) {
    throw new Failure("error.too_large", { limit: String(choices.mostBytes / 1e6) }, "data");
  }
  const { image, orientation } = await loaded(file);
  const width = isSideways(orientation) ? image.naturalHeight : image.naturalWidth;
  const height = isSideways(orientation) ? image.naturalWidth : image.naturalHeight;
  if (width * height > choices.mostPixels) {
    throw new Failure("error.picture_large", { limit: String(choices.mostPixels / 1e6) }, "data");
  }
  let step = 1;
  while (width * height > KEPT_PIXELS * step * step) step += 1;
  const size = [width, height].map((side) => Math.ceil(side / step));
  // A picture that loses nothing in sRGB stays in it, so that its clipped pixels can be told.
  const narrow = drawn(image, size, "srgb", orientation);
  const wide = drawn(image, size, "display-p3", orientation);
  const widened = drawn(narrow.canvas, size, "display-p3");
  const isWide = wide.codes.some(
    (code, at) => Math.abs(code - (widened.codes[at] ?? 0)) > ROUNDING,
  );
  const [{ canvas, codes }, spare] = isWide ? [wide, narrow] : [narrow, wide];
  // Safari frees a canvas's memory only when it is emptied.
  spare.canvas.width = widened.canvas.width = 0;
  if (!codes.some(Boolean)) throw new Failure("error.picture_damaged", {}, "data");
  const space = isWide ? "display-p3" : "srgb";
  return { upload: uploadOf(name, codes), canvas, width, height, step, space };
}
