// @ts-check
// What lexrank/ui/live/filter_parts.py sends.

/** @typedef {[field: string, values: string[], low: string, high: string]} Condition */

/**
 * @typedef {object} Filter
 * @property {string[]} fields Those that tell some documents from others.
 * @property {string} firstField The one that the form opens on.
 * @property {Condition[]} where
 * @property {string[]} conditions The same in words.
 * @property {"row" | "document"} noun
 * @property {number} total
 * @property {number} matching
 * @property {number} repeats
 * @property {number} blank The rows without text, which are in no count.
 * @property {boolean} distinct
 * @property {string} sample A sentence with both totals, if a sample is ranked.
 * @property {{name: string, chosen: string[]}[]} tables Those with several columns.
 */

/**
 * @typedef {object} Columns
 * @property {string} name The table's.
 * @property {string[]} chosen
 * @property {boolean} changeable Whether the file is at hand.
 * @property {[name: string, cells: string[]][]} columns
 */

/**
 * @typedef {object} FieldChoices
 * @property {string} name
 * @property {"category" | "number" | "date"} kind
 * @property {[value: string, count: number][]} values The first of those that are `found`.
 * @property {number} distinct How many values there are to tick.
 * @property {number} found How many of them hold what was typed.
 * @property {?[string, string]} ends The lowest and the highest, if a range is offered.
 * @property {Condition[]} where The filter in force, of which one condition is this field's own.
 * @property {?Condition} own
 * @property {Condition[]} others
 */

export {};
