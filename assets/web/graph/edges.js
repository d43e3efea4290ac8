// @ts-check
// The edges come from Python strongest first, so those above any threshold are the first so many.
import { clamp } from "../core/dom.js";

/** @import { Point } from "../core/canvas.js" */
/** @import { Edges } from "../core/messages.js" */

/**
 * How many edges have a level above `cut`.
 * @param {Edges} edges
 * @param {number} cut
 */
export function countAbove({ level }, cut) {
  let [low, high] = [0, level.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (level[middle] > cut) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The edges whose place passes a test, in their order.
 * @param {Edges} edges
 * @param {(at: number) => boolean} keep
 * @returns {Edges}
 */
export const subset = ({ from, to, level }, keep) => ({
  from: from.filter((_, at) => keep(at)),
  to: to.filter((_, at) => keep(at)),
  level: level.filter((_, at) => keep(at)),
});

/**
 * Every edge of one sentence, whether or not it is among those that are always drawn.
 * @param {number} index
 * @param {Uint16Array} levels Its level with each sentence.
 * @param {number} cut
 * @returns {Edges}
 */
export function edgesOf(index, levels, cut) {
  const to = Uint32Array.from(levels.keys()).filter((at) => at !== index && levels[at] > cut);
  return { from: to.map(() => index), to, level: Uint16Array.from(to, (other) => levels[other]) };
}

/**
 * Which of the first `count` edges passes closest to a point; −1 if none is within `reach`.
 * @param {Edges} edges
 * @param {number} count
 * @param {Float32Array} points Each sentence's x and y in turn.
 * @param {Point} point
 * @param {number} reach
 */
export function edgeAt({ from, to }, count, points, { x, y }, reach) {
  let [nearest, least] = [-1, reach ** 2];
  for (let edge = 0; edge < count; edge++) {
    const [startX, startY] = [points[2 * from[edge]] - x, points[2 * from[edge] + 1] - y];
    const [dx, dy] = [points[2 * to[edge]] - x - startX, points[2 * to[edge] + 1] - y - startY];
    const along = clamp(-(startX * dx + startY * dy) / (dx * dx + dy * dy), 0, 1);
    const squared = (startX + along * dx) ** 2 + (startY + along * dy) ** 2;
    if (squared < least) [nearest, least] = [edge, squared];
  }
  return nearest;
}
