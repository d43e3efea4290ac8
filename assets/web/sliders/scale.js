// @ts-check
// A piecewise linear scale, which gives most of a slider's length to its active range: the values
// at which something changes. The values below and above that range are squeezed.
import { clamp } from "../core/dom.js";

/** @typedef {[low: number, high: number]} Range */

/**
 * The most of the length that the values below and above the active range get. On a slider as wide
 * as a phone, that still leaves a pixel for each threshold.
 */
const SHARE_BELOW = 0.1;
const SHARE_ABOVE = 0.25;
/** Tick labels are at least this share of the length apart, so that they do not touch. */
const TICK_GAP = 0.11;

export class Scale {
  /** The values at which the slope changes, and their shares of the length. */
  #values;
  #shares;

  /**
   * @param {Range} range The two ends of the slider.
   * @param {Range} active Without it the scale is linear.
   */
  constructor([min, max], [low, high] = [min, max]) {
    this.min = min;
    this.max = max;
    this.low = clamp(low, min, max);
    this.high = clamp(high, min, max);
    const below = Math.min(SHARE_BELOW, (this.low - min) / (max - min || 1));
    const above = Math.min(SHARE_ABOVE, (max - this.high) / (max - min || 1));
    this.#values = [min, this.low, this.high, max];
    this.#shares = [0, below, 1 - above, 1];
  }

  /**
   * How far along the slider a value lies, from 0 to 1.
   * @param {number} value
   */
  shareOf(value) {
    return interpolate(value, this.#values, this.#shares);
  }

  /** @param {number} share */
  valueAt(share) {
    return interpolate(share, this.#shares, this.#values);
  }

  /** The values to label: both ends, the ends of the active range, and round values within it. */
  ticks() {
    const span = this.high - this.low;
    const power = 10 ** Math.floor(Math.log10(span / 6));
    const step = power * ([1, 2, 5].find((factor) => span / (factor * power) < 6.01) ?? 10);
    const first = Math.ceil(this.low / step);
    const round = Array.from({ length: 7 }, (_, at) => Number(((first + at) * step).toFixed(6)));
    /** @type {number[]} */
    const ticks = [];
    for (const value of [this.min, this.max, this.high, this.low, ...round]) {
      const gaps = ticks.map((tick) => Math.abs(this.shareOf(tick) - this.shareOf(value)));
      const isActive = this.low <= value && value <= this.high;
      if (ticks.length < 2 || (isActive && Math.min(...gaps) >= TICK_GAP)) ticks.push(value);
    }
    return ticks.sort((a, b) => a - b);
  }
}

/**
 * The scale of the cosine threshold on a corpus.
 * @param {{minThreshold: number, activeThresholds: Range}} corpus
 */
export const thresholdScale = ({ minThreshold, activeThresholds }) =>
  new Scale([minThreshold, 1], activeThresholds);

/**
 * Linear interpolation, as by numpy's `interp`.
 * @param {number} x
 * @param {number[]} xs In rising order.
 * @param {number[]} ys
 */
function interpolate(x, xs, ys) {
  const after = xs.findIndex((each) => each > x);
  if (after < 1) return ys[after === 0 ? 0 : ys.length - 1];
  const part = (x - xs[after - 1]) / (xs[after] - xs[after - 1]);
  return ys[after - 1] + part * (ys[after] - ys[after - 1]);
}
