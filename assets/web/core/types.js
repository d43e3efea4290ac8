// The shapes that Python sends (lexrank/ui/bridge.py and parts.py). Sentences go by index.

/**
 * @typedef {object} Reply
 * @property {string} page
 * @property {number} step The lesson step.
 * @property {?string} answers The id of the request that this answers.
 * @property {Record<string, any>} settings
 * @property {string} query The view as a URL query.
 * @property {boolean} unsaved Whether the visitor has documents that a reload would lose.
 * @property {Record<string, string>} keys The key of every current part.
 * @property {Record<string, any>} parts The parts that the browser did not have.
 */

/**
 * A square of the heatmap. Each cell holds the highest level of `side` × `side` pairs.
 * @typedef {{top: number, left: number, span: number, side: number, cells: number,
 *   levels: Uint16Array, ceiling: number}} Tile
 */

/**
 * What depends on the documents alone.
 * @typedef {object} Scene
 * @property {string} material Stays the same while the documents do, whatever the settings.
 * @property {string[]} texts
 * @property {Int32Array} document
 * @property {Int32Array} number
 * @property {string[]} names
 * @property {string[]} colours
 * @property {Record<string, string>} methods
 * @property {string[]} reasons
 * @property {boolean} hasText False for a given matrix.
 * @property {number} floor The lowest threshold.
 * @property {Record<"edges"|"components"|"isolated", number[]>} profile One count per 0.01.
 * @property {?[number, string]} suggestion
 * @property {Tile} overview
 * @property {number} vocabulary
 * @property {number} heaviestWord
 */

/**
 * The sentences that are drawn, their x and y in turn, and the levels between them.
 * @typedef {{nodes: Int32Array, places: Float32Array, levels: Uint16Array}} GraphPart
 */

/**
 * What depends on the sliders.
 * @typedef {object} Result
 * @property {string} method
 * @property {number} threshold
 * @property {number} damping
 * @property {string} selector
 * @property {[string, number][]} features The name and weight of each term of the combiner.
 * @property {Record<string, Float32Array>} scores Each divided by its largest.
 * @property {Int32Array} degrees
 * @property {Uint8Array} reasons
 * @property {Int32Array} nearest The chosen sentence that each one is most like.
 * @property {number[]} summary
 * @property {number} words
 * @property {number} bytes
 * @property {number} iterations
 * @property {number} residual
 * @property {?{count: number, words: string[]}} centroid
 * @property {?number[]} rouge
 * @property {string[]} notes
 */

/**
 * @typedef {{values: number[], leaders: {index: number, ranks: number[]}[],
 *   ranges: [number, number, number[]][], rouge: number[][]}} Sweep
 */

export {};
