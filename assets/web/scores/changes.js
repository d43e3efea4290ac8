// @ts-check
// Which sentences have just entered or left the summary.

/** @import { Store } from "../core/store.js" */

/** The marks stay this long after the last change, so that there is time to read them. */
const SHOWN_MS = 3000;

/** Compares each summary with the one before it or, during a drag, with the one before the drag. */
export class SummaryChanges {
  #before;
  #now;
  #timer = 0;

  /**
   * @param {Store} store
   * @param {() => unknown} expired Called when the marks are to go.
   */
  constructor(store, expired) {
    this.#before = this.#now = new Set(store.parts.result.summary);
    let otherSettings = store.parts.sliderIndependent;
    store.watch(["result"], () => {
      const { result, sliderIndependent } = store.parts;
      const isDrag = otherSettings === sliderIndependent;
      otherSettings = sliderIndependent;
      if (`${result.summary}` === `${[...this.#now]}`) return;
      if (!isDrag) this.#before = this.#now;
      this.#now = new Set(result.summary);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.#before = this.#now;
        expired();
      }, SHOWN_MS);
    });
    store.onDrop(() => clearTimeout(this.#timer));
  }

  /** @param {number} index */
  of(index) {
    if (this.#now.has(index) === this.#before.has(index)) return "";
    return this.#now.has(index) ? "entered" : "left";
  }

  get left() {
    return [...this.#before].filter((index) => !this.#now.has(index));
  }
}
