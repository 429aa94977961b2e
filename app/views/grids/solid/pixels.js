// Stamps discs straight into pixels. A canvas's own arcs are too slow for thousands a frame.

/**
 * A disc's pixels, as offsets from its centre. ``rows`` has the start and end of each solid run.
 * ``edge`` has an offset, then the chip's and the ground's shares of that pixel, out of 256.
 * @typedef {{rows: Int32Array, edge: Int32Array}} Stamp
 */

// A disc's centre is placed to this fraction of a pixel.
const PHASES = 2;
const RIM_SHADE = 0.4;
const OPAQUE = 0xff000000;
const ODD_BYTES = 0x00ff00ff;
const EVEN_BYTE = 0x0000ff00;

/** @param {number} share */
const limited = (share) => Math.max(0, Math.min(1, share));

/** @param {number} radius @param {number} x @param {number} y @param {number} width @returns {Stamp} */
function stampOf(radius, x, y, width) {
  const rows = [];
  const edge = [];
  const reach = Math.ceil(radius) + 1;
  for (let down = -reach; down <= reach; down++) {
    const solid = [];
    for (let across = -reach; across <= reach; across++) {
      const depth = radius + 0.5 - Math.hypot(across - x, down - y);
      const cover = limited(depth);
      const own = cover - RIM_SHADE * (cover - limited(depth - 0.8));
      const offset = down * width + across;
      if (own === 1) solid.push(offset);
      else if (cover) edge.push(offset, 256 * own, 256 * (1 - cover));
    }
    if (solid.length) rows.push(Math.min(...solid), Math.max(...solid) + 1);
  }
  return { rows: Int32Array.from(rows), edge: Int32Array.from(edge) };
}

/** Each CSS colour as a pixel, which the browser works out. */
/** @param {string[]} fills @param {PredefinedColorSpace} colorSpace */
export function pixelsOf(fills, colorSpace) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: fills.length,
    height: 1,
  });
  const pen = canvas.getContext("2d", { colorSpace, willReadFrequently: true });
  if (!pen) return new Int32Array(fills.length);
  for (const [index, fill] of fills.entries()) {
    pen.fillStyle = fill;
    pen.fillRect(index, 0, 1, 1);
  }
  return new Int32Array(pen.getImageData(0, 0, fills.length, 1).data.buffer);
}

export class Sheet {
  /** @param {ImageData} image */
  constructor(image) {
    this.image = image;
    this.pixels = new Int32Array(image.data.buffer);
  }

  /** A function that stamps discs of this radius. One that would cross an edge is left out. */
  /** @param {number} radius @returns {(x: number, y: number, colour: number) => void} */
  stamper(radius) {
    const { pixels } = this;
    const { width, height } = this.image;
    const reach = radius + 2;
    const stamps = Array.from({ length: PHASES * PHASES }, (_, phase) =>
      stampOf(radius, (phase % PHASES) / PHASES, Math.floor(phase / PHASES) / PHASES, width),
    );
    return (x, y, colour) => {
      if (x < reach || y < reach || x > width - reach || y > height - reach) return;
      const phase = Math.floor((x % 1) * PHASES) + PHASES * Math.floor((y % 1) * PHASES);
      const stamp = stamps[phase];
      if (stamp) press(pixels, stamp, (Math.floor(y) * width + Math.floor(x)) | 0, colour);
    };
  }
}

/** @param {Int32Array} pixels @param {Stamp} stamp @param {number} centre @param {number} colour */
function press(pixels, { rows, edge }, centre, colour) {
  for (let index = 0; index < rows.length; index += 2) {
    const end = centre + (rows[index + 1] ?? 0);
    for (let at = centre + (rows[index] ?? 0); at < end; at++) pixels[at] = colour;
  }
  // Two of a pixel's three bytes are blended in one multiplication.
  const odd = colour & ODD_BYTES;
  const even = colour & EVEN_BYTE;
  for (let index = 0; index < edge.length; index += 3) {
    const at = centre + (edge[index] ?? 0);
    const own = edge[index + 1] ?? 0;
    const kept = edge[index + 2] ?? 0;
    const under = pixels[at] ?? 0;
    pixels[at] =
      OPAQUE |
      (((Math.imul(odd, own) + Math.imul(under & ODD_BYTES, kept)) >>> 8) & ODD_BYTES) |
      (((Math.imul(even, own) + Math.imul(under & EVEN_BYTE, kept)) >>> 8) & EVEN_BYTE);
  }
}
