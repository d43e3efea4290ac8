// @ts-check
// The shapes that Python sends (lexrank/ui/live). Sentences go by index.

/**
 * The fields of lexrank/settings.py.
 * @typedef {{threshold: number, damping: number, method: string, budget: [string, number]}
 *   & Record<string, any>} Settings
 */

/**
 * A square of the matrix. Each cell holds the highest level of `side` × `side` pairs.
 * @typedef {object} Tile
 * @property {Order} order
 * @property {Uint32Array} sentences Every sentence, in that order. `top` and `left` count along it.
 * @property {number} top
 * @property {number} left
 * @property {number} span
 * @property {number} side
 * @property {number} cells
 * @property {Uint16Array} levels
 * @property {?Uint16Array} strongest Which pair of its block each cell shows, counted row by row.
 */

/** @typedef {"document" | "topic" | "group"} Grouping */
/** @typedef {"document" | "topic" | "score"} Order */

/**
 * The edges that are drawn, strongest first.
 * @typedef {{from: Uint32Array, to: Uint32Array, level: Uint16Array}} Edges
 */

/** @typedef {{label: string, size: number, central: number}} Topic */
/** @typedef {{document: number, before: number, text: string, level: number}} Heading */

/**
 * What depends on the documents alone.
 * @typedef {object} Scene
 * @property {string} material Stays the same while the documents do, whatever the settings.
 * @property {string[]} texts
 * @property {Int32Array} document
 * @property {Int32Array} number
 * @property {Int32Array} paragraph
 * @property {Heading[]} headings
 * @property {string[]} names
 * @property {string[]} colours
 * @property {Topic[]} topics
 * @property {Int32Array} topic Each sentence's topic, or −1.
 * @property {"document" | "topic"} usualGrouping What the colours and the matrix start with.
 * @property {Grouping} grouping What the colours stand for now. This and the next two are the
 *   browser's own, from graph/colouring.js.
 * @property {?{field: string, labels: string[], colours: string[]}} groups Those of "Group by".
 * @property {Int32Array} group Each sentence's group, or −1.
 * @property {boolean} shortDocuments Whether the documents are many and short, like reviews.
 * @property {Float32Array} places Each sentence's x and y in turn, from 0 to 1.
 * @property {Edges} edges
 * @property {boolean} crisp Whether the graph is small enough for lines that one can follow.
 * @property {boolean} named Whether it is large enough for topics to be regions.
 * @property {Record<string, string>} methods
 * @property {string[]} reasons
 * @property {boolean} hasText False for a given matrix.
 * @property {number} floor The lowest threshold.
 * @property {Record<"edges"|"components"|"isolated", number[]>} profile One count per 0.01.
 * @property {?[number, string]} suggestion
 * @property {Tile} overview
 * @property {number} ceiling The cosine at the top of the colour scale.
 * @property {number} vocabulary
 * @property {number} heaviestWord
 */

/**
 * What depends on the settings, but neither on the threshold nor on the damping.
 * @typedef {object} Basis
 * @property {string} method
 * @property {string} selector
 * @property {[string, number][]} features The name and weight of each term of the combiner.
 * @property {?{scores: Float32Array, count: number, words: string[]}} centroid
 * @property {string} focus What the summary is about, if it has a focus.
 * @property {?import("../summary/types.js").Asked} asked
 * @property {boolean} ownReferences False for those of a sample.
 * @property {?Fit} fit
 */

/**
 * The kind of text, and what fitting the summary to it does.
 * @typedef {{detected: string, genres: Record<string, string>, effect: string, hint: string}} Fit
 */

/**
 * What one stop of the threshold and the damping gives.
 * @typedef {object} Answer
 * @property {number} threshold
 * @property {number} damping
 * @property {Record<string, Float32Array>} scores Each divided by its largest.
 * @property {Uint16Array} degrees
 * @property {Uint8Array} reasons
 * @property {Record<number, number>} repeats The chosen sentence that each repeat is most like.
 * @property {Record<number, string>} roles Why a sentence is in, if not by its score.
 * @property {Record<number, number>} related
 * @property {number[]} summary
 * @property {number} words
 * @property {number} bytes
 * @property {number} iterations
 * @property {number} residual
 * @property {?number[]} rouge
 * @property {string[]} notes
 */

/** @typedef {Basis & Answer} Result */

/**
 * The parts that every page has. A page may add its own.
 * @typedef {{scene: Scene, basis: Basis, answer: string, result: Result}
 *   & import("../topics/types.js").TopicParts & Record<string, any>} Parts
 */

/**
 * Sentences that stand out in every panel: matches, a topic, a document or a lasso.
 * @typedef {object} Light
 * @property {"find" | "topic" | "document" | "group" | "source" | "lasso"} kind
 * @property {number} [which] The topic or document.
 * @property {string} label
 * @property {Uint8Array} mask 1 for each sentence that is lit.
 * @property {number} count
 */

export {};
