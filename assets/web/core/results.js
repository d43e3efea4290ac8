// @ts-check
// Python's results for positions of the two sliders, kept so that a move can be looked up.
import { unpack } from "./wire.js";

/** @import { SliderIndependentResult, SliderResult } from "./messages.js" */
/** @import { ResultGrid } from "./result-grid.js" */
/** @import { Result } from "./types.js" */

/** The cache holds up to this many characters of JSON. */
const MOST_CHARACTERS = 40_000_000;

/**
 * A slider position: the threshold and the damping in hundredths, such as "10,85".
 * @param {{threshold: number, damping: number}} settings
 */
export const positionOf = ({ threshold, damping }) =>
  `${Math.round(threshold * 100)},${Math.round(damping * 100)}`;

/**
 * Whether moving just one slider leads from one position to the other.
 * @param {string} position
 * @param {string} other
 */
const oneSliderApart = (position, other) =>
  position.split(",").some((value, at) => value === other.split(",")[at]);

/**
 * The results at each slider position, under one choice of all the other settings. Each is kept as
 * JSON, and is parsed only when it is shown.
 */
export class ResultCache {
  /** @type {Map<string, string>} */
  #results = new Map();
  #characters = 0;
  #sliderIndependent;
  #grid;

  /**
   * @param {SliderIndependentResult} sliderIndependent
   * @param {?ResultGrid} grid The results that a saved live page has from the start.
   */
  constructor(sliderIndependent, grid = null) {
    this.#sliderIndependent = sliderIndependent;
    this.#grid = grid;
  }

  /**
   * @param {Record<string, string>} results By slider position.
   * @param {string} current The present position. If the cache is full, it keeps the results that
   *   one slider can reach from there.
   */
  add(results, current) {
    for (const [position, json] of Object.entries(results)) {
      if (!this.#results.has(position)) this.#characters += json.length;
      this.#results.set(position, json);
    }
    for (const [position, json] of this.#results) {
      if (this.#characters <= MOST_CHARACTERS) break;
      if (oneSliderApart(position, current)) continue;
      this.#results.delete(position);
      this.#characters -= json.length;
    }
  }

  /** @param {string} position */
  has(position) {
    return (this.#grid ?? this.#results).has(position);
  }

  /**
   * The cached positions that one slider can reach, which Python need not send again.
   * @param {string} current
   */
  positionsAround(current) {
    return [...this.#results.keys()].filter((position) => oneSliderApart(position, current));
  }

  /**
   * @param {string} position It must be in the cache.
   * @returns {Result}
   */
  get(position) {
    /** @type {SliderResult} */
    const result =
      this.#grid?.get(position) ?? unpack(JSON.parse(String(this.#results.get(position))));
    const scores = { ...this.#sliderIndependent.scores, ...result.scores };
    for (const [method, counts] of Object.entries(result.counts)) {
      const highest = counts.reduce((most, count) => Math.max(most, count), 1);
      scores[method] = new Float32Array(counts).map((count) => count / highest);
    }
    return { ...this.#sliderIndependent, ...result, scores };
  }
}
