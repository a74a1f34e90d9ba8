// Rectangles, and the limits that a drag keeps to.

/** @import { Value } from "./types.js" */

/** @typedef {{ x: number, y: number, width: number, height: number }} Rect */
/** @typedef {"move" | "nw" | "ne" | "sw" | "se"} Grip */

// Declarations do not state a window's limits. Some units want even numbers, and some more than 128
// pixels a side, so a drag keeps to both. A typed rectangle is left for the driver to judge.
const STEP = 2;
const LEAST_SIDE = 130;

/**
 * Reads `960x540+0+0`, and also a size or a format such as `1920x1080@60`.
 *
 * @param {Value | undefined} value
 * @returns {Rect | undefined}
 */
export function parseRect(value) {
  const [, width, height, x = 0, y = 0] =
    /^(\d+)x(\d+)(?:\+(\d+)\+(\d+)|@\d+)?$/.exec(String(value)) ?? [];
  return width
    ? { x: Number(x), y: Number(y), width: Number(width), height: Number(height) }
    : undefined;
}

/** @param {Rect} rect */
export function formatRect({ x, y, width, height }) {
  return `${width}x${height}+${x}+${y}`;
}

/**
 * Where a window ends up when a grip is pulled by some pixels.
 *
 * @param {Rect} from
 * @param {Grip} grip
 * @param {{ x: number, y: number }} by
 * @param {Rect} canvas
 * @returns {Rect}
 */
export function pulled(from, grip, by, canvas) {
  const across = grip === "move" ? "both" : grip.endsWith("w") ? "start" : "end";
  const down = grip === "move" ? "both" : grip.startsWith("n") ? "start" : "end";
  const [x, width] = pulledSide(from.x, from.width, across, by.x, canvas.width);
  const [y, height] = pulledSide(from.y, from.height, down, by.y, canvas.height);
  return { x, y, width, height };
}

/**
 * @param {number} start
 * @param {number} length
 * @param {"start" | "end" | "both"} edge
 * @param {number} by
 * @param {number} limit
 * @returns {[number, number]} The new start and length.
 */
function pulledSide(start, length, edge, by, limit) {
  const end = start + length;
  const least = Math.min(LEAST_SIDE, length);
  const step = Math.round(by / STEP) * STEP;
  if (edge === "both") {
    return [clamp(start + step, 0, limit - length), length];
  } else if (edge === "end") {
    return [start, clamp(end + step, start + least, limit) - start];
  }
  const moved = clamp(start + step, 0, end - least);
  return [moved, end - moved];
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
function clamp(value, low, high) {
  return Math.max(low, Math.min(value, high));
}
