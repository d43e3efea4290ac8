// @ts-check
// Which part of the map is on the screen. The map is the unit square, stretched to the panel.
import { clamp } from "../core/dom.js";

/** @import { Point } from "../core/canvas.js" */

const MOST_SCALE = 40;

export class Camera {
  width = 0;
  height = 0;
  /** The pixels that are left free around the whole map. */
  margin = 0;
  scale = 1;
  /** The point of the map that is in the middle of the panel. */
  centre = { x: 0.5, y: 0.5 };

  /** The pixels that one unit of the map takes, across and down. */
  get #unit() {
    const [x, y] = [this.width, this.height].map((side) => (side - 2 * this.margin) * this.scale);
    return { x, y };
  }

  /**
   * @param {Float32Array} places x and y in turn, on the map.
   * @returns {Float32Array} The same in pixels.
   */
  project(places) {
    const { x, y } = this.#unit;
    const [left, top] = [this.width / 2 - this.centre.x * x, this.height / 2 - this.centre.y * y];
    return places.map((value, at) => (at % 2 ? top + value * y : left + value * x));
  }

  /** @param {Point} point In pixels. */
  onMap({ x, y }) {
    return {
      x: this.centre.x + (x - this.width / 2) / this.#unit.x,
      y: this.centre.y + (y - this.height / 2) / this.#unit.y,
    };
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const { x, y } = this.onMap({ x: this.width / 2 - dx, y: this.height / 2 - dy });
    this.centre = { x: clamp(x, 0, 1), y: clamp(y, 0, 1) };
  }

  /**
   * @param {number} factor
   * @param {Point} fixed The pixel that stays where it is.
   */
  zoom(factor, fixed = { x: this.width / 2, y: this.height / 2 }) {
    const before = this.scale;
    this.scale = clamp(before * factor, 1, MOST_SCALE);
    const shift = 1 - this.scale / before;
    if (this.scale === 1) this.fit();
    else this.pan((fixed.x - this.width / 2) * shift, (fixed.y - this.height / 2) * shift);
  }

  fit() {
    this.scale = 1;
    this.centre = { x: 0.5, y: 0.5 };
  }

  /** The left, top, right and bottom of what is in view. */
  get window() {
    const [from, to] = [this.onMap({ x: 0, y: 0 }), this.onMap({ x: this.width, y: this.height })];
    return [from.x, from.y, to.x, to.y];
  }

  set window([left, top, right, bottom]) {
    const whole = this.width / (this.width - 2 * this.margin);
    this.scale = clamp(whole / (right - left), 1, MOST_SCALE);
    this.centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  }
}
