// @ts-check
// Many edges, drawn by adding up their ink in each pixel. That is many times faster than a canvas
// strokes them, and since the ink is whole numbers, an edge can be taken out again exactly. So a
// move of the slider costs only the edges that it adds or removes.
import { pixel } from "../core/canvas.js";
import { cosineOf } from "../core/wire.js";

/** @import { Edges } from "../core/messages.js" */

/** The ink of one plain line. */
const LINE = 64;
/** An edge of up to this share of the map's width is a plain line. A longer one is fainter. */
const SHORT = 0.18;
const DARKEST = 0.72;
const SHADES = 1 << 16;

export class Density {
  /** How many of the edges are in the picture. */
  count = 0;
  #edges;
  #points;
  #inks;

  /**
   * @param {Edges} edges
   * @param {Float32Array} points Each sentence's x and y in turn, in this picture's pixels.
   * @param {{width: number, height: number}} size
   * @param {Uint16Array} inks Each edge's ink, from `inksOf`.
   */
  constructor(edges, points, { width, height }, inks) {
    this.#edges = edges;
    this.#points = points;
    this.#inks = inks;
    this.width = width;
    this.height = height;
    this.ink = new Int32Array(width * height);
  }

  /**
   * Add or remove edges until the picture holds the first `count`.
   * @param {number} count
   */
  show(count) {
    while (this.count < count) this.#line(this.count++, 1);
    while (this.count > count) this.#line(--this.count, -1);
  }

  /**
   * Step along the line's longer axis, sharing the ink between the two pixels that it falls on.
   * @param {number} edge
   * @param {1 | -1} sign
   */
  #line(edge, sign) {
    const { ink, width, height } = this;
    const points = this.#points;
    const a = 2 * this.#edges.from[edge];
    const b = 2 * this.#edges.to[edge];
    const steep = +(Math.abs(points[a + 1] - points[b + 1]) > Math.abs(points[a] - points[b]));
    const start = points[a + steep] < points[b + steep] ? a : b;
    const end = start === a ? b : a;
    const length = points[end + steep] - points[start + steep];
    if (!length) return;
    const slope = (points[end + 1 - steep] - points[start + 1 - steep]) / length;
    const first = Math.max(0, Math.round(points[start + steep]));
    const last = Math.min(steep ? height : width, Math.round(points[end + steep]));
    const limit = (steep ? width : height) - 1;
    const forward = steep ? width : 1;
    const sideways = steep ? 1 : width;
    const amount = sign * Math.round(this.#inks[edge] * Math.sqrt(1 + slope * slope));
    let across = points[start + 1 - steep] + slope * (first + 0.5 - points[start + steep]) - 0.5;
    for (let along = first; along < last; along++, across += slope) {
      if (across < 0 || across >= limit) continue;
      const whole = across | 0;
      const spilt = (amount * (across - whole)) | 0;
      const at = along * forward + whole * sideways;
      ink[at] += amount - spilt;
      ink[at + sideways] += spilt;
    }
  }

  /**
   * @param {Int32Array} pixels An image of this picture's size.
   * @param {Int32Array} shades From `shadesOf`.
   */
  render(pixels, shades) {
    const { ink } = this;
    for (let at = 0; at < ink.length; at++) pixels[at] = shades[Math.min(ink[at], SHADES - 1)];
  }
}

/**
 * Each edge's ink. Long edges get less for each pixel, or they would bury the regions. The cosine
 * counts only in the weighted graph: edges that were faint already would vanish unnoticed.
 * @param {Edges} edges
 * @param {Float32Array} places
 * @param {boolean} weighted
 */
export function inksOf({ from, to, level }, places, weighted) {
  return level.map((_, edge) => {
    const [a, b] = [2 * from[edge], 2 * to[edge]];
    const length = Math.sqrt((places[a] - places[b]) ** 2 + (places[a + 1] - places[b + 1]) ** 2);
    const weight = weighted ? (cosineOf(level[edge]) / 0.2) ** 2 : 1;
    return Math.ceil(LINE * weight * Math.min(1, SHORT / length));
  });
}

/**
 * The pixel for each amount of ink. Opacity grows as a power of the ink, so one line can be seen
 * and yet a thousand are darker than five hundred. It does not depend on the threshold.
 * @param {number[]} colour
 * @param {number} crowding How many edges there are for each pixel of the map, at the most.
 */
export function shadesOf(colour, crowding) {
  const linesAtDarkest = 6 + 500 * crowding;
  const oneLine = 0.7 / Math.cbrt(linesAtDarkest);
  const power = Math.log(DARKEST / oneLine) / Math.log(linesAtDarkest);
  return new Int32Array(SHADES).map((_, ink) => {
    const lines = ink / LINE;
    const opacity = oneLine * (lines < 1 ? lines : lines ** power);
    return pixel(colour, Math.round(255 * Math.min(opacity, DARKEST)));
  });
}
