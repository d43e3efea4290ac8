// @ts-check
// What the browser adds to the types that Python declares. `make lint` writes those to
// messages.d.ts. Everywhere, a sentence is referred to by its index.

/** @import * as sent from "./messages.js" */

/** @typedef {keyof sent.Preview} Slider */
/** @typedef {NonNullable<sent.View["colour"]>} Grouping What the colours can stand for. */
/** @typedef {sent.Tile["order"]} Order How the matrix can be sorted. */

/**
 * The corpus payload, with its arrangement and the colouring that graph/colouring.js keeps on it.
 * @typedef {sent.CorpusPayload & sent.Arrangement & Colouring} Corpus
 */

/**
 * @typedef {object} Colouring
 * @property {Grouping} grouping What the colours stand for now.
 * @property {?sent.Groups} groups The groups of "Group by", if a field is chosen.
 * @property {Int32Array} group Each sentence's group, or −1.
 */

/** @typedef {sent.SliderIndependentResult & sent.SliderResult} Result */

/**
 * The parts of all pages, and the result for the slider position on show. Only the Topics panel
 * reads the counts, and it is not built until they have come.
 * @typedef {Omit<sent.Parts, "corpus"> &
 *   {corpus: Corpus, result: Result, topicCounts: sent.TopicCounts}} Parts
 */

/**
 * The view. The store gives the fields named here a value from the start.
 * @typedef {sent.View & Required<Pick<sent.View,
 *   "selected" | "other" | "find" | "preview" | "tab" | "resting">>} StoreView
 */

/**
 * The names that can be watched and announced. The last four are for state that Python never sees.
 * @typedef {keyof Parts | keyof sent.Settings | keyof sent.SettingChanges | keyof sent.View
 *   | "stale" | "waiting" | "theme" | "lasso"} Watchable
 */

/**
 * Sentences that stand out in every panel: matches, a topic, a document or a lasso.
 * @typedef {object} Highlight
 * @property {"find" | "topic" | "document" | "group" | "source" | "lasso"} kind
 * @property {number} [which] The number of the topic, document or group.
 * @property {string} label
 * @property {Uint8Array} mask 1 for each sentence that is highlighted.
 * @property {number} count
 */

export {};
