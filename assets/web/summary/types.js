// @ts-check
// The shapes that ui/live/summary_parts.py and answers.py send.

/**
 * Titles and dates by document, and places by sentence. Whatever has none is left out.
 * @typedef {Record<"titles" | "dates" | "places", Record<number, string>>} Sources
 */

/**
 * What came of the question.
 * @typedef {{matched: boolean, distant: boolean, note: string, offersMeaning: boolean}} Asked
 */

/**
 * @typedef {object} Matches
 * @property {string} typed
 * @property {Uint32Array} sentences
 * @property {boolean} askable False if only filler words were typed.
 * @property {boolean} within Whether only the chosen sentences were searched.
 * @property {boolean} distant Whether nothing is close in meaning.
 * @property {boolean} offersMeaning
 */

/**
 * `closest` holds pairs of a sentence and its cosine.
 * @typedef {{unit: string, count: number, out_of: number, least: number, closest: number[][]}} Echoes
 */

/**
 * @typedef {object} Points
 * @property {{total: number, sentences: number[]}[]} shared
 * @property {number[]} unique
 * @property {number} documents
 */

export {};
