// @ts-check
// If a dropped connection cuts a request short, Streamlit removes the live component, and does not
// always draw it again. This asks for a new one, and hands it the moves that the old one held.

/** @import { Store } from "./store.js" */
/** @import { Reply } from "./types.js" */

const REDRAW_AFTER_MS = 1000;

export class Recovery {
  /** @type {?{scene: string, moves: Record<string, unknown>}} */
  #left = null;
  #page = "";
  #path = "";
  #timer = 0;
  #redraw;

  /** @param {() => void} redraw Has Python run the whole page. */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  /**
   * A live component has taken a reply, so nothing is missing.
   * @param {Store} store
   * @param {Reply} reply
   */
  drawn(store, { page, keys }) {
    clearTimeout(this.#timer);
    const left = this.#left;
    if (left && page === this.#page && left.scene === keys.scene) store.setAll(left.moves);
    [this.#left, this.#page, this.#path] = [null, page, location.pathname];
  }

  /**
   * A live component has left the page.
   * @param {Store} store
   * @param {Reply} reply Its last.
   */
  removed(store, { page, keys }) {
    const moves = store.unanswered;
    if (!moves || page !== this.#page || location.pathname !== this.#path) return;
    this.#left = { scene: keys.scene, moves };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#redraw, REDRAW_AFTER_MS);
  }
}
