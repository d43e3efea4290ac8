// @ts-check

/**
 * Changes some of the view's field `documents`, and asks Python for what is then in view.
 * @typedef {(changes: import("../core/messages.js").DocumentsView) => void} Move
 */

export {};
