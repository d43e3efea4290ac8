// @ts-check
// The shapes that lexrank/ui/learn sends: lesson.py a step, inputs.py its controls, and blocks.py the
// pieces of its picture. Sentences go by their index in `cast`.

/**
 * @typedef {object} Lesson
 * @property {?string} move The id of the move that this answers.
 * @property {string} link That move's link, tidied.
 * @property {string} base The link that every step starts from.
 * @property {string[]} carried The keys that stay in the link when the step is turned.
 * @property {string} unusual The settings in `base` that are not the usual ones.
 * @property {string} source
 * @property {[key: string, title: string][]} sources
 * @property {[key: string, tab: string, optional: boolean][]} steps
 * @property {Words} step
 * @property {Control[]} controls
 * @property {{id: string, text: string, colour: string, stray: boolean}[]} cast
 * @property {{title: string, hint: string, width: number, key?: string[], blocks: Block[]}[]} panels
 * @property {?Lines} below
 * @property {string} observation
 * @property {?string} answer
 * @property {string} presses The key of the link that takes a pressed sentence or pair.
 * @property {number[]} pressed
 * @property {Record<string, string>} challenges Each with the reason that it is met, or nothing.
 * @property {string[]} notes
 */

/**
 * @typedef {object} Words
 * @property {string} key
 * @property {string} title
 * @property {string[]} idea
 * @property {string} task
 * @property {string} formula In MathML.
 * @property {?{call: string, lines: string}} code
 */

/**
 * @typedef {object} Control
 * @property {"slider" | "player" | "menu" | "switch" | "field"} kind
 * @property {string} name
 * @property {string} label
 * @property {any} value
 * @property {number} min A slider's, as are `max`, `step` and `aside`.
 * @property {number} max
 * @property {number} step
 * @property {string} [aside]
 * @property {number} last A player's, as is `skip`.
 * @property {number} skip
 * @property {[value: string, label: string][]} options A menu's.
 */

/**
 * @typedef {object} Graph
 * @property {"graph"} kind
 * @property {[x: number, y: number][]} places
 * @property {[from: number, to: number, weight: number][]} edges
 * @property {number[]} sizes
 * @property {boolean} [weighted]
 * @property {string[]} [values] Written inside the nodes.
 * @property {string[]} [labels] Written under them, in place of ids.
 * @property {number[]} [chosen]
 * @property {[number, number][]} [dashed]
 * @property {number} [time] The moves below are played when this goes up by one.
 * @property {number[]} [sent] What each node has just sent along each of its edges.
 * @property {{from: number, to: number, leapt: boolean}} [walker]
 */

/** @typedef {{name: string, texts: string[], bars: ?number[][], marks: ?number[]}} Column */
/** @typedef {{kind: "rows", heads: (number | string)[], columns: Column[], strong: number[]}} Rows */
/** @typedef {{kind: "matrix", texts: string[][], shades: number[][], columns: Column[]}} Matrix */
/**
 * @typedef {{kind: "comparison", names: string[], worded: boolean,
 *   cells: [printed: string, now: string, agrees: boolean][][]}} Tables
 */
/** @typedef {{kind: "editor", columns: Column[], full: boolean}} Editor */
/** @typedef {{kind: "reports", reports: {name: string, sentences: number[]}[]}} Reports */
/** @typedef {{kind: "questions", questions: [step: string, q: string, a: string][]}} Questions */
/**
 * @typedef {{kind: "lines", lines: {of: ?number, pieces: [text: string, tag: string][]}[],
 *   reserve: number, wraps?: boolean, title?: string}} Lines
 */
/** @typedef {Graph | Rows | Matrix | Tables | Editor | Reports | Questions | Lines} Block */

/**
 * Something that is built once for a step, and then shown each new value.
 * @template Value
 * @typedef {{element: HTMLElement, show: (value: Value) => void}} Piece
 */

export {};
