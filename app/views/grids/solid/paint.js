// Paints a scene on a canvas.
import { pixelsOf, Sheet } from "./pixels.js";
import { CHIP_RADIUS, SPECK_RADIUS } from "./scene.js";

/**
 * @typedef {object} Frame
 * @property {number} scale Pixels to one of the solid's units.
 * @property {number} left The origin's pixel.
 * @property {number} top
 * @property {number} density Pixels to a CSS pixel.
 *
 * @typedef {{fills: string[], marked: boolean[], picked: number}} Look
 */

const DARK_GROUND = "#2c2c2c";
const INKS = ["#767676", DARK_GROUND, "#ffffff", "#000000"];
const PINHOLE_SHARE = 0.2;

export class Painter {
  /** @type {Sheet | undefined} */
  sheet;

  /** @param {HTMLCanvasElement} canvas @param {string[]} fills @param {PredefinedColorSpace} colorSpace */
  constructor(canvas, fills, colorSpace) {
    this.pen = canvas.getContext("2d", { alpha: false, colorSpace });
    this.colours = pixelsOf(fills, colorSpace);
    this.inks = pixelsOf(INKS, colorSpace);
  }

  /** @param {import("./scene.js").Scene} scene @param {Frame} frame @param {Look} look @param {boolean} dark */
  paint(scene, frame, look, dark) {
    const { pen, colours } = this;
    if (!pen) return;
    const { width, height } = pen.canvas;
    if (this.sheet?.image.width !== width || this.sheet.image.height !== height) {
      this.sheet = new Sheet(pen.createImageData(width, height));
    }
    const { sheet } = this;
    const { scale, left, top, density } = frame;
    const [ground = 0, darkGround = 0, white = 0, black = 0] = this.inks;
    sheet.pixels.fill(dark ? darkGround : ground);

    const speck = sheet.stamper(SPECK_RADIUS * scale);
    for (const { x, y, chip } of scene.specks) {
      speck(left + scale * x, top - scale * y, colours[chip] ?? 0);
    }
    const axis = sheet.stamper(1.2 * density);
    for (let y = -scale * scene.pole; y < scale * scene.pole; y++) axis(left, top + y, white);
    const disc = sheet.stamper(CHIP_RADIUS * scale);
    const pinhole = sheet.stamper(PINHOLE_SHARE * CHIP_RADIUS * scale);
    const isSlice = scene.specks.length > 0;
    for (const { x, y, chip } of scene.discs) {
      disc(left + scale * x, top - scale * y, colours[chip] ?? 0);
      if (isSlice && look.marked[chip]) pinhole(left + scale * x, top - scale * y, black);
    }
    pen.putImageData(sheet.image, 0, 0);

    writeLabels(pen, scene.labels, frame);
    const chosen = scene.discs.find(({ chip }) => chip === look.picked);
    if (chosen) highlight(pen, chosen, frame, look.fills[chosen.chip] ?? "");
  }
}

/** @param {CanvasRenderingContext2D} pen @param {import("./scene.js").Label[]} labels @param {Frame} frame */
function writeLabels(pen, labels, { scale, left, top, density }) {
  const size = Math.round(Math.min(Math.max(12 * density, 11 * scale), 26 * density));
  pen.font = `600 ${size}px system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.lineJoin = "round";
  pen.lineWidth = size / 4;
  pen.strokeStyle = DARK_GROUND;
  pen.fillStyle = "#ffffff";
  for (const { x, y, text } of labels) {
    const half = pen.measureText(text).width / 2;
    const across = Math.max(half, Math.min(left + scale * x, pen.canvas.width - half));
    pen.strokeText(text, across, top - scale * y);
    pen.fillText(text, across, top - scale * y);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {import("./scene.js").Disc} disc @param {Frame} frame @param {string} fill */
function highlight(pen, { x, y }, { scale, left, top, density }, fill) {
  pen.beginPath();
  pen.arc(left + scale * x, top - scale * y, scale * CHIP_RADIUS + 5 * density, 0, 2 * Math.PI);
  pen.fillStyle = fill;
  pen.fill();
  pen.strokeStyle = "#000000";
  pen.lineWidth = 5 * density;
  pen.stroke();
  pen.strokeStyle = "#ffffff";
  pen.lineWidth = 2.5 * density;
  pen.stroke();
}
