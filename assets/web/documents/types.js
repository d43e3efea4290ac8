// @ts-check
// What lexrank/ui/documents/page.py and cards.py send and take.

/**
 * The view's field `documents`. A page that is null is the one with the target or the selection.
 * @typedef {object} Place
 * @property {?number} page
 * @property {Record<string, number>} within The page within a card, by the card's key.
 * @property {?string} target
 * @property {boolean} onlyAside
 * @property {?string} typed
 * @property {?string} editing
 */

/** @typedef {(changes: Partial<Place>) => void} Move */
/** @typedef {{page: number, pages: number}} Paged */

/**
 * @typedef {object} About
 * @property {string} problem Why nothing is ranked.
 * @property {string} listed Changes with the filter and with new material, which start at page 1.
 * @property {number} documents
 * @property {string[]} notes
 * @property {[name: string, documents: number][]} files Those with several cards.
 * @property {Record<string, string>} languages
 * @property {boolean} firstRelease
 */

/**
 * Python has escaped the user's text in every `html`.
 * @typedef {object} Row
 * @property {string} key
 * @property {string} id
 * @property {number} number Its row in the file.
 * @property {boolean} included
 * @property {string} state Why it is not ranked.
 * @property {string[]} cells
 * @property {string} html
 */

/**
 * @typedef {Paged & {key: string, title: string, label: string, facts: string,
 *   encoding?: {file: string, names: string[]}}} Heading
 * @typedef {Heading & {kind: "matrix", html: string}} MatrixCard
 * @typedef {Heading & {kind: "document", html: string, included: boolean,
 *   fields: [string, string][]}} DocumentCard
 * @typedef {Heading & {kind: "table", textColumn: string, columns: string[], rows: Row[]}} TableCard
 * @typedef {MatrixCard | DocumentCard | TableCard} Card
 */

/** @typedef {{key: string, label: string, opening: string}} Found */
/** @typedef {{key: string, name: string, text: string, hides: boolean}} Editing */

export {};
