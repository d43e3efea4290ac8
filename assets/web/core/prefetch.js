// @ts-check
// Prefetching: while the page is idle, ask for the results at other slider positions, so that a
// drag can look them up (Python's end is lexrank/ui/live/prefetch.py).

/** @import { Prefetched } from "./messages.js" */
/** @import { Slider } from "./types.js" */

/** Each reply without a result doubles the wait. After this many in a row, prefetching stops. */
const MOST_EMPTY_REPLIES = 8;

export class Prefetcher {
  /** @type {Slider} The slider whose positions Python works out first. */
  activeSlider = "threshold";
  /** Whether Python has more results to send. */
  pending = false;

  #emptyReplies = 0;
  #timer = 0;
  #request;

  /** @param {() => void} request Asks Python for the results that are ready. */
  constructor(request) {
    this.#request = request;
  }

  /**
   * The user is about to move this slider, so fetch its positions first.
   * @param {Slider} slider
   */
  prefer(slider) {
    if (slider === this.activeSlider) return;
    this.activeSlider = slider;
    if (this.pending) this.#request();
  }

  /**
   * Ask again after the wait that Python's reply suggests, if it has more to send.
   * @param {?Prefetched} prefetched
   */
  scheduleAfter(prefetched) {
    this.cancel();
    this.pending = Boolean(prefetched?.wait);
    if (Object.keys(prefetched?.results ?? {}).length) this.resetBackoff();
    if (!prefetched?.wait || this.#emptyReplies > MOST_EMPTY_REPLIES) return;
    this.#timer = setTimeout(this.#request, prefetched.wait * 2 ** this.#emptyReplies++);
  }

  resetBackoff() {
    this.#emptyReplies = 0;
  }

  cancel() {
    clearTimeout(this.#timer);
  }
}
