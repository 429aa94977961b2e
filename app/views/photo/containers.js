// The parts of JPEG, PNG, WebP and AVIF files, and the few EXIF tags that the page needs.

/**
 * A chunk, segment or box. ``whole`` is its ``body`` with what frames it.
 * @typedef {{name: string, body: Uint8Array, whole: Uint8Array}} Part
 */

/** @param {Uint8Array} bytes @param {number} [start] @param {number} [end] */
export const textOf = (bytes, start, end) =>
  new TextDecoder("latin1").decode(bytes.subarray(start, end));

/** Read an unsigned number. @param {Uint8Array} bytes @param {number} at @param {number} size */
export function numberAt(bytes, at, size, isLittleEndian = false) {
  const digits = [...bytes.subarray(at, at + size)];
  return (isLittleEndian ? digits.reverse() : digits).reduce((sum, each) => 256 * sum + each, 0);
}

/**
 * @param {Uint8Array} bytes @param {number} start
 * @param {(at: number) => [string, number, number, number?] | null} frame The name of the part at
 *   a place, and the sizes of its header, body and trailer.
 */
function split(bytes, start, frame) {
  /** @type {Part[]} */
  const parts = [];
  for (let at = start; at + 4 <= bytes.length; ) {
    const found = frame(at);
    if (!found) break;
    const [name, header, size, trailer = 0] = found;
    const whole = bytes.subarray(at, at + header + Math.max(size, 0) + trailer);
    parts.push({ name, body: whole.subarray(header, header + size), whole });
    at += whole.length;
  }
  return parts;
}

/** @param {Uint8Array} bytes */
export const pngChunks = (bytes) =>
  split(bytes, 8, (at) => [textOf(bytes, at + 4, at + 8), 8, numberAt(bytes, at, 4), 4]);

/** @param {Uint8Array} bytes */
export const webpChunks = (bytes) =>
  split(bytes, 12, (at) => {
    const size = numberAt(bytes, at + 4, 4, true);
    return [textOf(bytes, at, at + 4), 8, size, size % 2];
  });

/** The segments before the first scan, each named by its marker in hex. @param {Uint8Array} bytes */
export const jpegSegments = (bytes) =>
  split(bytes, 2, (at) => {
    const marker = numberAt(bytes, at + 1, 1);
    if (bytes[at] !== 0xff || marker === 0xda) return null;
    return marker === 0xff ? ["", 1, 0] : [marker.toString(16), 4, numberAt(bytes, at + 2, 2) - 2];
  });

/** @param {Uint8Array} bytes */
const boxes = (bytes) =>
  split(bytes, 0, (at) => {
    const name = textOf(bytes, at + 4, at + 8);
    const size = numberAt(bytes, at, 4) || bytes.length;
    return size === 1 ? [name, 16, numberAt(bytes, at + 8, 8) - 16] : [name, 8, size - 8];
  });

/** The body of the first part of a name, or no bytes. @param {Part[]} parts @param {string} name */
export const bodyOf = (parts, name) =>
  parts.find((part) => part.name === name)?.body ?? new Uint8Array();

/** The colr boxes of an AVIF's main picture (ISO/IEC 23008-12, 9.3). @param {Uint8Array} bytes */
export function avifColours(bytes) {
  const meta = boxes(bodyOf(boxes(bytes), "meta").subarray(4));
  const tables = boxes(bodyOf(meta, "iprp"));
  const ipma = bodyOf(tables, "ipma");
  const idSize = ipma[0] ? 4 : 2;
  const size = numberAt(ipma, 3, 1) % 2 ? 2 : 1;
  const items = split(ipma, 8, (at) => [
    String(numberAt(ipma, at, idSize)),
    idSize + 1,
    size * numberAt(ipma, at + idSize, 1),
  ]);
  const own = bodyOf(items, String(numberAt(bodyOf(meta, "pitm"), 4, 4)));
  const properties = boxes(bodyOf(tables, "ipco"));
  // The top bit says only whether the property is essential.
  return Array.from({ length: own.length / size }, (_, at) => numberAt(own, at * size, size))
    .flatMap((number) => properties[(number & (size === 2 ? 0x7fff : 0x7f)) - 1] ?? [])
    .filter(({ name }) => name === "colr")
    .map(({ body }) => body);
}

/** @param {Uint8Array} block An EXIF block, which may be empty or damaged. */
export function readExif(block) {
  const tiff = block.subarray(textOf(block, 0, 4) === "Exif" ? 6 : 0);
  /** @param {number} at @param {number} size */
  const read = (at, size) => numberAt(tiff, at, size, textOf(tiff, 0, 2) === "II");
  /** Where a tag's value is, or 0. @param {number} directory @param {number} tag */
  function placeOf(directory, tag) {
    for (let index = 0; directory && index < read(directory, 2); index += 1) {
      if (read(directory + 2 + 12 * index, 2) === tag) return directory + 10 + 12 * index;
    }
    return 0;
  }
  /** @param {number} directory @param {number} tag */
  function valueIn(directory, tag) {
    const at = placeOf(directory, tag);
    return at && read(at, [3, 8].includes(read(at - 6, 2)) ? 2 : 4);
  }
  const first = read(4, 4);
  const exif = valueIn(first, 0x8769);
  const index = placeOf(valueIn(exif, 0xa005), 1);
  const ratios = valueIn(first, 0x13f);
  return {
    orientation: valueIn(first, 0x112),
    colourSpace: valueIn(exif, 0xa001),
    interoperability: index ? textOf(tiff, index, index + 3) : "",
    primaries: ratios
      ? [0, 8, 16, 24, 32, 40].map((at) => read(ratios + at, 4) / read(ratios + at + 4, 4))
      : null,
  };
}
