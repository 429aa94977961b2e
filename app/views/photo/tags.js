// What a picture's file says of its colour space and of which way is up, read in the same order as
// py/shikisa/photo/tags.py. The browser converts the colours. What it would get wrong is refused.
import { Failure } from "../../engine/failure.js";
import {
  avifColours,
  bodyOf,
  jpegSegments,
  numberAt,
  pngChunks,
  readExif,
  textOf,
  webpChunks,
} from "./containers.js";

/**
 * ``pieces`` make the file that the browser is given. Browsers differ on orientation, so it is taken
 * out of that file. A ``trial`` is a tiny file in the same colour space, and a check of its codes.
 * @typedef {{pieces: Uint8Array[], check: (codes: ArrayLike<number>) => void}} Trial
 * @typedef {{pieces: Uint8Array[], orientation?: number, trial?: Trial}} Prepared
 * @typedef {import("./containers.js").Part} Part
 */

/** @param {string} base64 */
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

// A JPEG segment with an ICC matrix profile of Adobe RGB (1998)'s primaries and gamma.
const ADOBE_SEGMENT = bytesOf(
  "/+IBSElDQ19QUk9GSUxFAAEBAAABOAAAAAACEAAAbW50clJHQiBYWVogAAAAAAAAAAAAAAAAYWNzcAAAAAAAAAAA" +
    "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPbWAAEAAAAA0y0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA" +
    "AAAAAAAAAAAAAAAAAAAAAAAHd3RwdAAAANgAAAAUclhZWgAAAOwAAAAUZ1hZWgAAAQAAAAAUYlhZWgAAARQAAAAU" +
    "clRSQwAAASgAAAAOZ1RSQwAAASgAAAAOYlRSQwAAASgAAAAOWFlaIAAAAAAAAPbWAAEAAAAA0y1YWVogAAAAAAAA" +
    "nBgAAE+lAAAE/FhZWiAAAAAAAAA0jQAAoCwAAA+VWFlaIAAAAAAAACYxAAAQLwAAvpxjdXJ2AAAAAAAAAAECMwAA",
);
// PNG files of two pixels: (20, 20, 20) and (60, 180, 90); and the greys 20 and 180.
const COLOUR_TRIAL = bytesOf(
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGMQERGx2RIFAAOpAYdoIIDvAAAAAElF" +
    "TkSuQmCC",
);
const GREY_TRIAL = bytesOf(
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGMQ2QIAAN8Ayf30hl0AAAAASUVORK5C" +
    "YII=",
);
const PNG_HEADER = 33;
// A curve that lifts the code 20 past this is too near linear light for 8 bits.
const LIFTED = 45;
const SRGB_WHITE = [0.3127, 0.329];
const SRGB = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const ADOBE_RGB = [0.64, 0.33, 0.21, 0.71, 0.15, 0.06];

/** @param {string} code @param {Record<string, string>} [fields] */
const refusal = (code, fields = {}) => new Failure(code, fields, "data");

/** @param {number[]} found @param {number[]} known */
const areAlike = (found, known) =>
  known.every((each, at) => Math.abs(each - (found[at] ?? 0)) <= 0.002);

/** @param {number} transfer A code point of ITU-T H.273. */
function refuseHdr(transfer) {
  const name = { 16: "PQ", 18: "HLG" }[transfer];
  if (name) throw refusal("error.picture_hdr", { name });
}

/**
 * Accept sRGB's curve on the primaries of sRGB, BT.2020 or Display P3. 2 is "unspecified".
 * @param {number} primaries @param {number} transfer
 */
function checkCodePoints(primaries, transfer) {
  refuseHdr(transfer);
  if (![1, 2, 9, 12].includes(primaries) || ![2, 13].includes(transfer)) {
    throw refusal("error.picture_space", { name: `CICP ${primaries}/${transfer}` });
  }
}

/** Browsers take a profile that they cannot read for sRGB. @param {Uint8Array} profile */
function checkProfile(profile, isWhole = true) {
  const text = textOf(profile);
  if (text.slice(36, 40) !== "acsp" || (isWhole && numberAt(profile, 0, 4) > profile.length)) {
    throw refusal("error.picture_profile");
  }
  const cicp = text.indexOf("cicp\0\0\0\0");
  if (cicp >= 0) refuseHdr(numberAt(profile, cicp + 9, 1));
}

/** @param {Uint8Array} block EXIF, which may name Adobe RGB as DCF does. */
function saysAdobeRgb(block) {
  const { colourSpace, interoperability, primaries } = readExif(block);
  if (colourSpace === 1) return false;
  if (interoperability === "R03" || colourSpace === 2) return true;
  if (!primaries || areAlike(primaries, SRGB)) return false;
  if (areAlike(primaries, ADOBE_RGB)) return true;
  throw refusal("error.picture_space", { name: "PrimaryChromaticities" });
}

/** @param {Uint8Array} block */
function refuseAdobeRgb(block) {
  if (saysAdobeRgb(block)) throw refusal("error.picture_space", { name: "EXIF Adobe RGB" });
}

/** @param {Uint8Array} exif @param {Part[]} texts The parts that may hold XMP. */
function orientationOf(exif, texts) {
  const xmp = texts.map(({ body }) => textOf(body)).join();
  return (
    readExif(exif).orientation || Number(/tiff:Orientation(?:="|>)([1-8])/.exec(xmp)?.[1] ?? 1)
  );
}

/** @param {Part[]} parts @param {string[]} names */
const named = (parts, ...names) => parts.filter(({ name }) => names.includes(name));

/** @param {Part[]} parts */
const wholes = (parts) => parts.map(({ whole }) => whole);

/** @param {Uint8Array} bytes @returns {Prepared} */
function prepareJpeg(bytes) {
  const segments = jpegSegments(bytes);
  const scans = bytes.subarray(segments.reduce((sum, { whole }) => sum + whole.length, 2));
  // Browsers draw what they have of a cut-off file, and say nothing.
  let at = 0;
  do at = scans.indexOf(0xff, at) + 1;
  while (at && scans[at] !== 0xd9);
  if (!at) throw refusal("error.picture_damaged");
  const blocks = named(segments, "e1").filter(({ body }) => textOf(body, 0, 4) === "Exif");
  const exif = bodyOf(blocks, "e1");
  const profile = named(segments, "e2").filter(({ body }) => textOf(body, 0, 11) === "ICC_PROFILE");
  const first = profile.find(({ body }) => body[12] === 1)?.body;
  if (profile.length && first?.[13] !== profile.length) throw refusal("error.picture_profile");
  if (first) checkProfile(first.subarray(14), profile.length === 1);
  else if (named(segments, "c0", "c1", "c2")[0]?.body[5] === 4) {
    throw refusal("error.picture_mode", { mode: "CMYK" });
  }
  const added = !first && saysAdobeRgb(exif) ? [ADOBE_SEGMENT] : [];
  const kept = wholes(segments.filter((each) => !blocks.includes(each)));
  return {
    pieces: [bytes.subarray(0, 2), ...added, ...kept, scans],
    orientation: orientationOf(exif, named(segments, "e1")),
  };
}

/** @param {Uint8Array} iccp */
async function inflated(iccp) {
  const stream = new Blob([iccp.slice(iccp.indexOf(0) + 2)]).stream();
  try {
    const profile = new Response(stream.pipeThrough(new DecompressionStream("deflate")));
    return new Uint8Array(await profile.arrayBuffer());
  } catch {
    throw refusal("error.picture_profile");
  }
}

/** Return the chunks that decide a PNG's colours, and none for sRGB. @param {Part[]} chunks */
async function colourChunks(chunks) {
  const cicp = bodyOf(chunks, "cICP");
  if (cicp.length) {
    const [primaries = 0, transfer = 0, matrix, isFullRange] = cicp;
    if (cicp.length !== 4 || matrix) throw refusal("error.picture_profile");
    checkCodePoints(primaries, transfer);
    if (!isFullRange) throw refusal("error.picture_space", { name: "cICP 16–235" });
    return primaries > 2 ? named(chunks, "cICP") : [];
  }
  if (named(chunks, "iCCP").length) {
    checkProfile(await inflated(bodyOf(chunks, "iCCP")));
    return named(chunks, "iCCP");
  }
  if (named(chunks, "sRGB").length) return [];
  const numbers = named(chunks, "gAMA", "cHRM");
  if (!numbers.length) refuseAdobeRgb(bodyOf(chunks, "eXIf"));
  const gamma = numberAt(bodyOf(chunks, "gAMA"), 0, 4) / 1e5;
  const chrm = bodyOf(chunks, "cHRM");
  const points = Array.from({ length: 8 }, (_, at) => numberAt(chrm, 4 * at, 4) / 1e5);
  const hasSrgbPrimaries = !chrm.length || areAlike(points, [...SRGB_WHITE, ...SRGB]);
  return hasSrgbPrimaries && (!gamma || Math.abs(gamma - 1 / 2.2) <= 0.01) ? [] : numbers;
}

/** Check that this browser heeds a PNG's colour chunks. @param {Part[]} colour @param {Uint8Array} header */
function trialOf(colour, header) {
  const isGrey = [0, 4].includes(numberAt(header, 9, 1)) && colour[0]?.name === "iCCP";
  const file = isGrey ? GREY_TRIAL : COLOUR_TRIAL;
  /** @param {ArrayLike<number>} codes */
  function check(codes) {
    // A profile may well be sRGB's, and change nothing.
    const isIgnored =
      colour[0]?.name !== "iCCP" && [0, 4, 5, 6].map((at) => codes[at]).join() === "20,60,180,90";
    if (isIgnored || !codes.length) {
      throw refusal("error.picture_space", { name: colour.map(({ name }) => name).join(", ") });
    }
    if (header[8] === 16 && (codes[1] ?? 0) > LIFTED) throw refusal("error.picture_depth");
  }
  return {
    pieces: [file.subarray(0, PNG_HEADER), ...wholes(colour), file.subarray(PNG_HEADER)],
    check,
  };
}

/** @param {Uint8Array} bytes @returns {Promise<Prepared>} */
async function preparePng(bytes) {
  const chunks = pngChunks(bytes);
  if ((named(chunks, "IEND")[0]?.whole.length ?? 0) < 12) throw refusal("error.picture_damaged");
  const colour = await colourChunks(chunks);
  const read = named(chunks, "cICP", "iCCP", "sRGB", "gAMA", "cHRM", "eXIf");
  const kept = chunks.filter((each) => colour.includes(each) || !read.includes(each));
  return {
    pieces: [bytes.subarray(0, 8), ...wholes(kept)],
    orientation: orientationOf(bodyOf(chunks, "eXIf"), named(chunks, "iTXt")),
    ...(colour.length ? { trial: trialOf(colour, bodyOf(chunks, "IHDR")) } : {}),
  };
}

/** @param {Uint8Array} bytes @returns {Prepared} */
function prepareWebp(bytes) {
  const chunks = webpChunks(bytes);
  const exif = bodyOf(chunks, "EXIF");
  if (named(chunks, "ICCP").length) checkProfile(bodyOf(chunks, "ICCP"));
  else refuseAdobeRgb(exif);
  const orientation = orientationOf(exif, named(chunks, "XMP "));
  // Blanked and not cut out, since the file's header states its length.
  exif.fill(0);
  return { pieces: [bytes], orientation };
}

/** An AVIF is turned by its own irot and imir, which every browser heeds. @param {Uint8Array} bytes */
function checkAvif(bytes) {
  const colours = avifColours(bytes);
  const nclx = colours.find((body) => textOf(body, 0, 4) === "nclx");
  const profile = colours.find((body) => body !== nclx);
  if (nclx) refuseHdr(numberAt(nclx, 6, 2));
  if (profile) checkProfile(profile.subarray(4));
  else if (nclx) checkCodePoints(numberAt(nclx, 4, 2), numberAt(nclx, 6, 2));
}

/** @param {Uint8Array} bytes A copy of the file, which may be changed. @returns {Promise<Prepared>} */
export async function prepare(bytes) {
  if (textOf(bytes, 1, 4) === "PNG") return preparePng(bytes);
  if (numberAt(bytes, 0, 2) === 0xffd8) return prepareJpeg(bytes);
  if (textOf(bytes, 8, 12) === "WEBP") return prepareWebp(bytes);
  if (textOf(bytes, 4, 8) === "ftyp") checkAvif(bytes);
  return { pieces: [bytes] };
}
