// @ts-check
// Python's answers for stops of the two sliders, kept so that a move can be looked up.
import { unpack } from "./wire.js";

/** @import { Basis, Result } from "./types.js" */

const MOST_CHARACTERS = 40_000_000;

/**
 * A setting of both sliders, in hundredths, such as "10,85".
 * @param {{threshold: number, damping: number}} settings
 */
export const stopOf = ({ threshold, damping }) =>
  `${Math.round(threshold * 100)},${Math.round(damping * 100)}`;

/**
 * Whether one slider alone leads from one stop to the other.
 * @param {string} stop
 * @param {string} other
 */
const inLine = (stop, other) => stop.split(",").some((part, at) => part === other.split(",")[at]);

/** The answers that go with one basis. Each stays JSON until it is needed. */
export class AnswerBook {
  /** @type {Map<string, string>} */
  #answers = new Map();
  #characters = 0;
  #basis;

  /** @param {Basis} basis */
  constructor(basis) {
    this.#basis = basis;
  }

  /**
   * @param {Record<string, string>} answers
   * @param {string} here The present stop. If the book is full, answers in line with it stay.
   */
  add(answers, here) {
    for (const [stop, answer] of Object.entries(answers)) {
      if (!this.has(stop)) this.#characters += answer.length;
      this.#answers.set(stop, answer);
    }
    for (const [stop, answer] of this.#answers) {
      if (this.#characters <= MOST_CHARACTERS) break;
      if (inLine(stop, here)) continue;
      this.#answers.delete(stop);
      this.#characters -= answer.length;
    }
  }

  /** @param {string} stop */
  has(stop) {
    return this.#answers.has(stop);
  }

  /**
   * The stops that Python need not send again.
   * @param {string} here
   */
  heldAround(here) {
    return [...this.#answers.keys()].filter((stop) => inLine(stop, here));
  }

  /**
   * @param {string} stop One that the book has.
   * @returns {Result}
   */
  open(stop) {
    const answer = unpack(JSON.parse(String(this.#answers.get(stop))));
    const { centroid } = this.#basis;
    /** @type {Uint16Array} */
    const degrees = answer.degrees;
    const highest = degrees.reduce((most, degree) => Math.max(most, degree), 1);
    answer.scores.degree = new Float32Array(degrees).map((degree) => degree / highest);
    if (centroid) answer.scores.centroid = centroid.scores;
    return { ...this.#basis, ...answer };
  }
}
