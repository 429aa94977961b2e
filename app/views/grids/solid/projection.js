// The solid's points as seen from one direction. The projection is orthographic.

/**
 * @typedef {object} Pose
 * @property {number} turn The hue angle that points to the right, in degrees.
 * @property {number} tilt How far above the level the eye is, in degrees.
 * @property {number} munsell The share of each solid in the morph. The three add up to 1.
 * @property {number} cielab
 * @property {number} corrected
 *
 * @typedef {{x: Float32Array, y: Float32Array, near: Float32Array}} Projected
 */

const RADIANS = Math.PI / 180;
const STEADY_RADIUS = 170;

/** @param {Pose} pose */
const anglesOf = ({ turn, tilt }) => ({
  cosTurn: Math.cos(turn * RADIANS),
  sinTurn: Math.sin(turn * RADIANS),
  cosTilt: Math.cos(tilt * RADIANS),
  sinTilt: Math.sin(tilt * RADIANS),
});

/** @param {Core.Places} places @param {Pose} pose @returns {Projected} */
export function project(places, pose) {
  const count = places.munsell.length;
  const x = new Float32Array(count);
  const y = new Float32Array(count);
  const near = new Float32Array(count);
  const { cosTurn, sinTurn, cosTilt, sinTilt } = anglesOf(pose);
  /** @param {number} index @param {number} axis */
  const morphed = (index, axis) =>
    pose.munsell * (places.munsell[index]?.[axis] ?? 0) +
    pose.cielab * (places.cielab[index]?.[axis] ?? 0) +
    pose.corrected * (places.corrected[index]?.[axis] ?? 0);
  for (let index = 0; index < count; index++) {
    const across = morphed(index, 0);
    const along = morphed(index, 1);
    const up = morphed(index, 2);
    const away = along * cosTurn - across * sinTurn;
    x[index] = across * cosTurn + along * sinTurn;
    y[index] = up * cosTilt + away * sinTilt;
    near[index] = up * sinTilt - away * cosTilt;
  }
  return { x, y, near };
}

/** How far up the picture a point of the axis is. @param {number} height @param {Pose} pose */
export const onAxis = (height, pose) => height * anglesOf(pose).cosTilt;

/**
 * The box that holds the points. It keeps still as they turn, and grows only while the few
 * beyond ``STEADY_RADIUS``, the deepest blues, stand out of it.
 * @param {(number | null)[][]} points @param {Pose} pose
 */
export function boundsOf(points, pose) {
  const { cosTurn, sinTurn, cosTilt, sinTilt } = anglesOf(pose);
  const bounds = { reach: 0, top: -Infinity, bottom: Infinity };
  for (const point of points) {
    const across = point[0] ?? 0;
    const along = point[1] ?? 0;
    const level = (point[2] ?? 0) * cosTilt;
    const radius = Math.min(Math.hypot(across, along), STEADY_RADIUS);
    const swing = radius * Math.abs(sinTilt);
    const rise = (along * cosTurn - across * sinTurn) * sinTilt;
    bounds.reach = Math.max(bounds.reach, radius, Math.abs(across * cosTurn + along * sinTurn));
    bounds.top = Math.max(bounds.top, level + swing, level + rise);
    bounds.bottom = Math.min(bounds.bottom, level - swing, level + rise);
  }
  return bounds;
}
