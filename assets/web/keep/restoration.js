// @ts-check
// The wait while a server that has restarted is given the tab's copy. The server sends no state
// until it has the visit, so this progress is the browser's own. For the same reason nothing can
// replace the copy after a Cancel.

/** @import { Working } from "../core/messages.js" */

/** A shorter wait shows no progress, as in lexrank/ui/app/visitor.py. */
const QUIET_MS = 600;

export class Restoration {
  /** @type {?Working} Set once the wait is long enough to show. */
  working = null;
  /** After a Cancel, the copy is not sent until the user asks for that. */
  cancelled = false;

  #uploads = new AbortController();
  #timer = 0;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @returns {AbortSignal} It stops the uploads when the wait ends. */
  begin() {
    this.#uploads = new AbortController();
    this.#timer = setTimeout(() => {
      this.working = { label: "Restoring your documents", share: 0 };
      this.#onChange();
    }, QUIET_MS);
    return this.#uploads.signal;
  }

  /** @param {boolean} cancelled */
  end(cancelled) {
    clearTimeout(this.#timer);
    this.#uploads.abort();
    [this.working, this.cancelled] = [null, cancelled];
    this.#onChange();
  }
}
