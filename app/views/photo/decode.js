// A picture's file, decoded by the browser: upright, reduced, and in sRGB or Display P3.
// py/shikisa/photo/decoding.py does the same on the command line.
import choices from "built/choices";
import { Failure } from "../../engine/failure.js";
import { uploadOf } from "../../state/uploads.js";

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

/** @param {Uint8Array} bytes @param {number} start @param {number} end */
const textOf = (bytes, start, end) => String.fromCharCode(...bytes.subarray(start, end));

/** Browsers draw what they have of a cut-off file, and say nothing. @param {Uint8Array} bytes */
function isCutOff(bytes) {
  const view = new DataView(bytes.buffer);
  if (textOf(bytes, 1, 4) === "PNG") {
    let at = 8;
    while (at + 12 <= bytes.length && textOf(bytes, at + 4, at + 8) !== "IEND") {
      at += 12 + view.getUint32(at);
    }
    return at + 12 > bytes.length;
  }
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return false;
  // Step over the JPEG's segments, one of which may hold a whole thumbnail, to its first scan.
  let at = 2;
  while (at + 4 < bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  do at = bytes.indexOf(0xff, at) + 1;
  while (at && bytes[at] !== 0xd9);
  return !at;
}

/** Loading reads the size alone; the pixels are decoded when drawn. @param {Blob} file */
async function loaded(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isCutOff(bytes)) throw new Failure("error.picture_damaged", {}, "data");
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const isLoaded = await new Promise((resolve) => {
    image.onload = image.onerror = (event) => resolve(Object(event).type === "load");
  });
  URL.revokeObjectURL(image.src);
  if (isLoaded && image.naturalWidth) return image;
  const isHeic = /^ftyp(he|mif1|msf1)/.test(textOf(bytes, 4, 12));
  throw new Failure(isHeic ? "error.heic" : "error.not_a_picture", {}, "data");
}

/**
 * Pixels are picked, not blended: a blend of codes would darken a grainy surface.
 * @param {CanvasImageSource} source @param {number[]} size @param {PredefinedColorSpace} colorSpace
 */
function drawn(source, [width = 1, height = 1], colorSpace) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { colorSpace, willReadFrequently: true });
  if (!context) throw new Failure("error.memory", {}, "data");
  context.imageSmoothingEnabled = false;
  context.drawImage(source, 0, 0, width, height);
  return { canvas, codes: context.getImageData(0, 0, width, height).data };
}

/** @param {Blob} file @param {string} name @returns {Promise<Picture>} */
export async function decode(file, name) {
  if (file.size > choices.mostBytes) {
    throw new Failure("error.too_large", { limit: String(choices.mostBytes / 1e6) }, "data");
  }
  const image = await loaded(file);
  const { naturalWidth: width, naturalHeight: height } = image;
  if (width * height > choices.mostPixels) {
    throw new Failure("error.picture_large", { limit: String(choices.mostPixels / 1e6) }, "data");
  }
  let step = 1;
  while (width * height > KEPT_PIXELS * step * step) step += 1;
  const size = [width, height].map((side) => Math.ceil(side / step));
  // A picture that loses nothing in sRGB stays in it, so that its clipped pixels can be told.
  const [narrow, wide] = [drawn(image, size, "srgb"), drawn(image, size, "display-p3")];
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
