// Paints a scene on a canvas.

/**
 * @typedef {{scale: number, left: number, top: number}} Frame Pixels to a unit, and the origin's pixel.
 * @typedef {{fills: string[], marked: boolean[], picked: number}} Look
 */

const GROUND = "#767676";
const DARK_GROUND = "#2c2c2c";
const RIM = "#00000070";

/**
 * @param {CanvasRenderingContext2D} pen @param {import("./scene.js").Scene} scene
 * @param {Frame} frame @param {Look} look @param {boolean} dark @param {number} density
 */
export function paint(pen, scene, { scale, left, top }, { fills, marked, picked }, dark, density) {
  /** @param {{x: number, y: number}} point @param {number} radius in pixels */
  function circle({ x, y }, radius) {
    pen.beginPath();
    pen.arc(left + scale * x, top - scale * y, radius, 0, 2 * Math.PI);
  }
  /** @param {string} ink @param {number} width */
  function stroke(ink, width) {
    pen.strokeStyle = ink;
    pen.lineWidth = width * density;
    pen.stroke();
  }

  pen.fillStyle = dark ? DARK_GROUND : GROUND;
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  pen.globalAlpha = 0.55;
  for (const { x, y, radius, chip } of scene.specks) {
    const side = Math.round(2 * radius * scale) || 1;
    pen.fillStyle = fills[chip] ?? "";
    pen.fillRect(Math.round(left + scale * x), Math.round(top - scale * y), side, side);
  }
  pen.globalAlpha = 1;
  pen.beginPath();
  pen.moveTo(left, top - scale * scene.pole);
  pen.lineTo(left, top + scale * scene.pole);
  stroke("#ffffff", 1.5);
  pen.strokeStyle = RIM;
  pen.lineWidth = 1;
  for (const disc of scene.discs) {
    circle(disc, scale * disc.radius);
    pen.fillStyle = fills[disc.chip] ?? "";
    pen.fill();
    pen.stroke();
    if (!scene.specks.length || !marked[disc.chip]) continue;
    circle(disc, 0.2 * scale * disc.radius);
    pen.fillStyle = "#000000";
    pen.fill();
  }

  const size = Math.min(Math.max(12 * density, 10 * scale), 26 * density);
  pen.font = `600 ${size}px system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.lineJoin = "round";
  pen.lineWidth = size / 4;
  pen.strokeStyle = DARK_GROUND;
  pen.fillStyle = "#ffffff";
  for (const { x, y, text } of scene.labels) {
    pen.strokeText(text, left + scale * x, top - scale * y);
    pen.fillText(text, left + scale * x, top - scale * y);
  }

  const chosen = scene.discs.find((disc) => disc.chip === picked);
  if (!chosen) return;
  circle(chosen, scale * chosen.radius + 4 * density);
  pen.fillStyle = fills[picked] ?? "";
  pen.fill();
  stroke("#000000", 5);
  stroke("#ffffff", 2.5);
}
