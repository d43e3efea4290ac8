// @ts-check
// The shapes that lexrank/ui/live/compare_parts.py sends.

/**
 * @typedef {object} Measures
 * @property {number} [words]
 * @property {?number[]} [rouge] ROUGE-1 to ROUGE-4, if there are references.
 * @property {string} [problem] Why there is no summary to measure.
 */

/**
 * A column with an `offer` needs a download or takes long, so it waits until it is asked for.
 * @typedef {Measures & {name: string, about: string, sentences: number[], offer?: boolean}} Column
 */
/** @typedef {{columns: Column[], note: string}} Compared */

/**
 * One sentence of the pasted summary.
 * @typedef {object} Attribution
 * @property {string[]} pieces Its text. Every second piece is a figure or name that no source has.
 * @property {{index: number, cosine: number}[]} sources The closest first.
 * @property {boolean} close If not, `sources` holds the nearest miss at most.
 * @property {boolean} flagged
 */

/**
 * @typedef {object} Attributed
 * @property {Attribution[]} sentences
 * @property {number[]} leftOut The topics that hold none of their close sources.
 * @property {string} [similarity]
 * @property {boolean} [sampled] Whether only a sample of the documents was searched.
 */

/** @typedef {Measures & Attributed} Pasted */
/** @typedef {{compared?: Compared, attributed?: ?Pasted}} CompareParts */

export {};
