// @ts-check
// The first click of a double click may slide another button under the pointer.

const DOUBLE_CLICK_MS = 500;
const SAME_PLACE_PIXELS = 12;

/**
 * After a click on a button marked `data-once`, a second one in that place does nothing. A touch
 * screen does not count taps, so time and place are checked besides the browser's count.
 * @param {HTMLElement} page
 */
export function ignoreSecondClicks(page) {
  /** @type {?MouseEvent} */
  let first = null;
  /** @param {MouseEvent} event */
  const check = (event) => {
    const moved = first && Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
    const soon = first && event.timeStamp - first.timeStamp < DOUBLE_CLICK_MS;
    if (first && event.detail && (event.detail > 1 || soon) && Number(moved) < SAME_PLACE_PIXELS) {
      event.stopPropagation();
      event.preventDefault();
    } else {
      first = event.target instanceof Element && event.target.matches("[data-once]") ? event : null;
    }
  };
  page.addEventListener("click", check, true);
}
