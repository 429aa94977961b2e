// The solid on its canvas: turning, gliding and picking. This script is fetched on first use.
import { Painter } from "./paint.js";
import { boundsOf } from "./projection.js";
import { discAt, discBeyond, sceneOf } from "./scene.js";

export { figureOf } from "./figure.js";

/**
 * @typedef {import("./scene.js").Pose} Pose
 * @typedef {Pose & ReturnType<typeof boundsOf>} Camera
 * @typedef {object} Showing
 * @property {import("./scene.js").Subject} subject
 * @property {Pose} pose
 * @property {import("./paint.js").Look} look
 * @property {(turn: number, tilt: number) => void} onTurn
 * @property {(chip: number) => void} onPick Given -1 for a tap beside the chips.
 */

const GLIDE_MS = 700;
// A slider or a held key is followed closely.
const NUDGE_MS = 120;
// A glide starts one frame in, or input at every frame would hold it at its start.
const FRAME_MS = 16;
const DEGREES_PER_PX = 0.45;
const DEGREES_PER_KEY = 10;
const TAP_PX = 6;
const REACH_PX = 16;
const MARGIN_PX = 18;
const MOST_DENSITY = 2;
// Fewer pixels while it glides, since the page around it is often being laid out too.
const GLIDING_DENSITY = 1.25;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const SOLIDS = /** @type {const} */ (["munsell", "cielab", "corrected"]);
const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {number} tilt */
const limited = (tilt) => Math.max(-90, Math.min(90, tilt));
/** @param {number} turn */
const wrapped = (turn) => ((turn % 360) + 360) % 360;

/** The points that must stay in the picture. CIELAB and its correction share one scale. */
/** @param {import("./scene.js").Subject} subject @param {Pose} pose */
function framed({ solid, slice }, pose) {
  const names = pose.munsell ? SOLIDS.slice(0, 1) : SOLIDS.slice(1);
  return names.flatMap((name) => [
    ...slice.tips.map((chip) => solid.places[name][chip] ?? []),
    ...slice.label_places[name],
  ]);
}

/** @param {Camera} from @param {Camera} to @param {number} share @returns {Camera} */
function between(from, to, share) {
  const mixed = { ...to };
  for (const key of /** @type {(keyof Camera)[]} */ (Object.keys(to))) {
    const change = to[key] - from[key];
    mixed[key] -= (1 - share) * (key === "turn" ? wrapped(change + 180) - 180 : change);
  }
  return mixed;
}

export class Stage {
  /** @type {{from: Camera, start: number, duration: number} | undefined} */
  glide;
  /** @type {{x: number, y: number, pose: Pose, hasMoved: boolean} | undefined} */
  drag;
  /** @type {import("./scene.js").Scene | undefined} */
  scene;
  frame = { scale: 1, left: 0, top: 0 };
  // Kept from the last resize, since asking the canvas in a frame would force a layout.
  size = { width: 0, height: 0 };
  density = 1;
  request = 0;

  /** @param {HTMLCanvasElement} canvas @param {Showing} showing @param {PredefinedColorSpace} colorSpace */
  constructor(canvas, showing, colorSpace) {
    this.canvas = canvas;
    this.painter = new Painter(canvas, showing.look.fills, colorSpace);
    this.showing = showing;
    this.points = framed(showing.subject, showing.pose);
    this.target = this.cameraFor(showing.pose);
    this.camera = this.target;
    canvas.onpointerdown = (event) => this.press(event);
    canvas.onpointermove = (event) => this.move(event);
    canvas.onpointerup = (event) => this.release(event);
    canvas.onpointercancel = (event) => this.release(event);
    canvas.onkeydown = (event) => this.key(event);
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(canvas);
  }

  close() {
    this.observer.disconnect();
    cancelAnimationFrame(this.request);
  }

  /** @param {Showing} showing */
  show(showing) {
    const isSameSlice = showing.subject.slice.name === this.showing.subject.slice.name;
    const { turn, tilt } = this.drag?.hasMoved ? this.target : showing.pose;
    const isSameShape =
      showing.subject === this.showing.subject &&
      showing.pose.munsell === this.showing.pose.munsell;
    if (!isSameShape) this.points = framed(showing.subject, showing.pose);
    this.showing = showing;
    const target = this.cameraFor({ ...showing.pose, turn, tilt });
    if (JSON.stringify(target) !== JSON.stringify(this.target)) {
      const isNudge =
        isSameSlice && SOLIDS.every((s) => Math.abs(target[s] - this.target[s]) < 0.3);
      this.glide = REDUCED_MOTION.matches
        ? undefined
        : {
            from: this.camera,
            start: performance.now() - FRAME_MS,
            duration: isNudge ? NUDGE_MS : GLIDE_MS,
          };
      this.target = target;
    }
    this.redraw();
  }

  /** @param {Pose} pose @returns {Camera} */
  cameraFor(pose) {
    return { ...pose, ...boundsOf(this.points, pose) };
  }

  resize() {
    this.size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
    this.draw();
  }

  /** Gives the canvas as many pixels as this frame should have. */
  fitPixels() {
    const { canvas } = this;
    this.density = Math.min(devicePixelRatio, this.glide ? GLIDING_DENSITY : MOST_DENSITY);
    const width = Math.round(this.size.width * this.density);
    const height = Math.round(this.size.height * this.density);
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
  }

  redraw() {
    this.canvas.setAttribute("aria-busy", "true");
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      this.draw();
      if (this.glide) this.redraw();
      else this.canvas.removeAttribute("aria-busy");
    });
  }

  draw() {
    const { glide, canvas } = this;
    const time = glide ? Math.min(1, (performance.now() - glide.start) / glide.duration) : 1;
    this.camera = glide ? between(glide.from, this.target, time * (2 - time)) : this.target;
    if (time === 1) this.glide = undefined;
    this.fitPixels();
    const { density } = this;
    const { reach, top, bottom } = this.camera;
    const margins = 2 * MARGIN_PX * density;
    const scale = Math.min(
      (canvas.width - margins) / (2 * reach),
      (canvas.height - margins) / (top - bottom),
    );
    if (scale <= 0) return;
    this.frame = {
      scale,
      left: canvas.width / 2,
      top: (canvas.height + scale * (top + bottom)) / 2,
    };
    const { subject, look } = this.showing;
    this.scene = sceneOf(subject, this.camera);
    this.painter.paint(this.scene, { ...this.frame, density }, look, subject.slice.dark);
  }

  /** @param {PointerEvent} event */
  press({ isPrimary, button, pointerId, clientX, clientY }) {
    if (!isPrimary || button !== 0) return;
    this.canvas.setPointerCapture(pointerId);
    this.drag = { x: clientX, y: clientY, pose: this.target, hasMoved: false };
  }

  /** @param {PointerEvent} event */
  move({ isPrimary, clientX, clientY }) {
    const { drag } = this;
    if (!drag || !isPrimary) return;
    drag.hasMoved ||= Math.hypot(clientX - drag.x, clientY - drag.y) > TAP_PX;
    if (!drag.hasMoved) return;
    const turn = wrapped(Math.round(drag.pose.turn - DEGREES_PER_PX * (clientX - drag.x)));
    const tilt = limited(Math.round(drag.pose.tilt + DEGREES_PER_PX * (clientY - drag.y)));
    this.target = this.cameraFor({ ...this.showing.pose, turn, tilt });
    this.redraw();
  }

  /** @param {PointerEvent} event */
  release({ type, isPrimary, offsetX, offsetY }) {
    const { drag, scene, density } = this;
    if (!drag || !isPrimary) return;
    this.drag = undefined;
    if (drag.hasMoved) return this.showing.onTurn(this.target.turn, this.target.tilt);
    if (!scene || type === "pointercancel") return;
    const { scale, left, top } = this.frame;
    const x = (offsetX * density - left) / scale;
    const y = (top - offsetY * density) / scale;
    this.showing.onPick(discAt(scene, x, y, (REACH_PX * density) / scale)?.chip ?? -1);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const way = ARROWS[event.key];
    const { scene, showing } = this;
    if (!way || !scene || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const [right, up] = way;
    if (event.shiftKey) {
      const from = scene.discs.find((disc) => disc.chip === showing.look.picked);
      const next = from ? discBeyond(scene, from, right, up) : discAt(scene, 0, 0, Infinity);
      return showing.onPick(next?.chip ?? -1);
    }
    const { turn, tilt } = this.target;
    showing.onTurn(wrapped(turn - DEGREES_PER_KEY * right), limited(tilt - DEGREES_PER_KEY * up));
  }
}
