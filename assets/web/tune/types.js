// @ts-check
// The shape that lexrank/ui/explore/tuning.py sends.

/** @typedef {"threshold" | "damping"} Slider */
/** @typedef {[number, number]} Span From one value of a slider to another, both included. */
/** @typedef {{index: number, spans: Span[]}} Stay Where a sentence is in the summary. */

/**
 * The outcome over the whole range of one slider.
 * @typedef {object} Sweep
 * @property {import("../core/types.js").Settings} settings Those that it was worked out for.
 * @property {number[]} values The stops that were tried: all of them, unless the text is large.
 * @property {number} lively Above this value, little happens.
 * @property {Stay[]} stays In the order in which the sentences enter.
 * @property {Span[]} stable The ranges over which the summary stays the same.
 * @property {{index: number, ranks: number[]}[]} leaders
 * @property {number[][]} rouge ROUGE-1 to ROUGE-4 of each value's summary; empty without references.
 * @property {?number} best The value with the highest ROUGE-1.
 */

export {};
