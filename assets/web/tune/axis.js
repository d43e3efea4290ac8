// @ts-check
// One axis of the map: the values of a slider that were tried, and where their cells lie.
import { clamp } from "../core/dom.js";

/** @import { Scale } from "../sliders/scale.js" */

/** @typedef {[first: number, last: number]} Run Neighbouring cells, with both ends included. */

export class Axis {
  /**
   * @param {number[]} values In rising order.
   * @param {Scale} scale That of the slider, so that the map and the slider agree.
   * @param {boolean} isUsed If the method ignores the slider, one cell covers the whole axis.
   */
  constructor(values, scale, isUsed) {
    this.values = values;
    this.scale = scale;
    this.isUsed = isUsed;
    /** Where each cell begins, and the last one ends, as shares of the axis. */
    this.borders = values.length > 1 ? bordersOf(values.map((v) => scale.shareOf(v))) : [0, 1];
  }

  /**
   * The cell at a share of the axis, or the nearest one.
   * @param {number} share
   */
  cellAt(share) {
    const cell = this.borders.findLastIndex((border) => border <= share);
    return clamp(cell, 0, this.values.length - 1);
  }

  /** @param {number} value */
  cellOf(value) {
    return this.cellAt(this.scale.shareOf(value));
  }

  /**
   * The cells from the nearest one below a value to the nearest one above it.
   * @param {number} value
   * @returns {Run}
   */
  around(value) {
    const below = this.values.findLastIndex((each) => each < value);
    const above = this.values.findIndex((each) => each > value);
    return [Math.max(below, 0), above < 0 ? this.values.length - 1 : above];
  }
}

/**
 * A cell reaches halfway to its neighbour, and the outer cells reach as far outwards.
 * @param {number[]} centres
 */
function bordersOf(centres) {
  const inner = centres.slice(1).map((centre, at) => (centres[at] + centre) / 2);
  const first = 2 * centres[0] - inner[0];
  const last = 2 * centres[centres.length - 1] - inner[inner.length - 1];
  return [Math.max(first, 0), ...inner, Math.min(last, 1)];
}

/** @param {number} share */
export const percent = (share) => `${100 * share}%`;
