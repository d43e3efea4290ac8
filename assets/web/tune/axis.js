// @ts-check
// Where each value of a slider lies across Tune's width, in per cent.
import { h } from "../core/dom.js";

/** @typedef {[low: number, high: number]} Span A range of a slider, with both ends included. */

/** The width that is left for the high thresholds, at which the graph has almost no edges. */
const TAIL_WIDTH = 12;
const HALF_STEP = 0.005;

export class Axis {
  /**
   * @param {number[]} values The slider positions that can be pointed at.
   * @param {number} knee The values above it are squeezed together at the right.
   */
  constructor(values, knee) {
    this.values = values;
    this.knee = knee;
    this.mainWidth = knee < 1 ? 100 - TAIL_WIDTH : 100;
  }

  /** @param {number} value */
  x(value) {
    const [start, end] = [this.values[0] - HALF_STEP, this.knee + HALF_STEP];
    if (value <= end) return (this.mainWidth * (value - start)) / (end - start);
    return this.mainWidth + (TAIL_WIDTH * (value - end)) / (1 - this.knee);
  }

  /**
   * The style that lays an element over a span, halfway to the position on either side.
   * @param {Span} span
   */
  over(span) {
    const [left, right] = this.#ends(span);
    return `left: ${left}%; width: ${right - left}%`;
  }

  /** @param {Span} span */
  widthOf(span) {
    const [left, right] = this.#ends(span);
    return right - left;
  }

  /**
   * The place in `values` of the slider position that is nearest to `x`.
   * @param {number} x
   */
  stepAt(x) {
    const distances = this.values.map((value) => Math.abs(this.x(value) - x));
    return distances.indexOf(Math.min(...distances));
  }

  /** The numbers along the axis. */
  ticks() {
    const gap = this.knee - this.values[0] > 0.5 ? 10 : 5;
    const round = Array.from({ length: 100 / gap + 1 }, (_, place) => (place * gap) / 100);
    const labelled = round.filter((value) => this.values[0] <= value && value <= this.knee);
    return [
      ...labelled.map((value) => tick(this.x(value), `${value}`)),
      ...(this.knee < 1 ? [tick(97, "… 1")] : []),
    ];
  }

  /** @param {Span} span */
  #ends([low, high]) {
    const before = this.values.findLast((value) => value < low);
    const after = this.values.find((value) => value > high);
    return [
      before === undefined ? 0 : this.x((before + low) / 2),
      after === undefined ? 100 : this.x((high + after) / 2),
    ];
  }
}

/** @type {(x: number, text: string) => HTMLElement} */
const tick = (x, text) => h("span.tick", { style: `left: ${x}%`, "data-x": x }, text);
