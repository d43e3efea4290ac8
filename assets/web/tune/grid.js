// @ts-check
// Looking things up in Python's map of summaries (lexrank/ui/explore/tuning.py).
import { Scale } from "../sliders/scale.js";
import { Axis } from "./axis.js";

/** @import { SummaryMap } from "../core/messages.js" */
/** @import { Slider } from "../core/types.js" */

/** @typedef {[column: number, row: number]} Cell */
/** @typedef {Record<Slider, number>} Setting */

/** @type {Slider[]} */
export const SLIDERS = ["threshold", "damping"];

export class Grid {
  /**
   * @param {SummaryMap} map
   * @param {Scale} thresholdScale
   * @param {Partial<Record<Slider, boolean>>} uses Whether the method uses each slider.
   */
  constructor(map, thresholdScale, uses) {
    this.map = map;
    this.threshold = new Axis(map.thresholds, thresholdScale, Boolean(uses.threshold));
    this.damping = new Axis(map.dampings, new Scale([0, 1]), Boolean(uses.damping));
    this.sliders = SLIDERS.filter((slider) => uses[slider]);
    /** The share of the columns that have been swept. */
    this.progress = map.columns.filter(Boolean).length / map.columns.length;
  }

  /**
   * The number of a cell's summary. It is undefined off the map, and until the column is swept.
   * @param {Cell} cell
   */
  numberAt([column, row]) {
    return this.map.columns[column]?.[row];
  }

  /** @param {Cell} cell */
  summaryAt(cell) {
    const number = this.numberAt(cell);
    return number === undefined ? undefined : this.map.summaries[number];
  }

  /**
   * A cell's value of each slider that the method uses.
   * @param {Cell} cell
   * @returns {Partial<Setting>}
   */
  settingAt([column, row]) {
    const setting = { threshold: this.map.thresholds[column], damping: this.map.dampings[row] };
    return Object.fromEntries(this.sliders.map((slider) => [slider, setting[slider]]));
  }

  /**
   * The cell in which a setting lies. The setting need not be one that was tried.
   * @param {Setting} setting
   * @returns {Cell}
   */
  cellOf({ threshold, damping }) {
    return [this.threshold.cellOf(threshold), this.damping.cellOf(damping)];
  }

  /**
   * Whether a setting is that of a cell, and does not lie between cells.
   * @param {Setting} setting
   */
  hasTried(setting) {
    return this.sliders.every((slider) => this[slider].values.includes(setting[slider]));
  }
}

/**
 * A setting in words, such as "threshold 0.1 and damping 0.85".
 * @param {Partial<Setting>} setting
 */
export const inWords = (setting) =>
  Object.entries(setting)
    .map(([slider, value]) => `${slider} ${value}`)
    .join(" and ");

/** @type {(summary: number[], other: number[]) => boolean} */
export const isSame = (summary, other) => `${summary}` === `${other}`;

/**
 * How many sentences two summaries have in common.
 * @param {number[]} summary
 * @param {number[]} other
 */
export function sharedBy(summary, other) {
  const sentences = new Set(summary);
  return other.filter((index) => sentences.has(index)).length;
}
