// @ts-check
// A range input that is drawn on a `Scale`. A browser can only draw one on a linear scale, so the
// input is invisible. It still holds the real value, and serves the keyboard and screen readers.
import { h } from "../core/dom.js";
import { nearestStop, nextStop } from "./stops.js";

/** @import { Scale } from "./scale.js" */

/**
 * Wrap a range input in a track with a thumb and tick labels. A drag fires the input's own `input`
 * and `change` events. Set its value with `.show(value)`, which moves the thumb too.
 * @param {HTMLInputElement} input
 * @param {Scale} scale
 * @param {number[]} [stops] The only values that it may take, rising. Without them, every step.
 *   A listener that is added to the input afterwards sees no other value.
 */
export function scaledTrack(input, scale, stops) {
  /** @param {number} value */
  const left = (value) => `${100 * scale.shareOf(value)}%`;
  const thumb = h("div.thumb");
  const ticks = scale
    .ticks()
    .map((value) => h("span", { style: `left: ${left(value)}` }, `${value}`));
  const ends = `--low: ${left(scale.low)}; --high: ${left(scale.high)}`;
  const rail = h("div.rail", { "aria-hidden": "true", style: ends }, ticks, thumb);
  const track = h("div.scaled-track", input, rail);
  let shown = input.valueAsNumber;

  /** @param {number} value */
  function show(value) {
    input.value = `${value}`;
    shown = input.valueAsNumber;
    thumb.style.left = left(shown);
  }
  input.addEventListener("input", () => {
    const value = input.valueAsNumber;
    show(stops ? nextStop(stops, shown, value) : value);
  });
  followPointer(track, input, (x) => {
    const box = rail.getBoundingClientRect();
    const value = scale.valueAt((x - box.left) / box.width);
    return stops ? nearestStop(stops, value) : value;
  });
  show(input.valueAsNumber);
  return Object.assign(track, { show, scale });
}

/**
 * @param {HTMLElement} track
 * @param {HTMLInputElement} input
 * @param {(x: number) => number} valueAt
 */
function followPointer(track, input, valueAt) {
  /** @type {?string} The value at the start of the drag, or null if there is no drag. */
  let start = null;

  /** @param {number | string} value The input rounds it to a step. */
  function moveTo(value) {
    const before = input.value;
    input.value = `${value}`;
    if (input.value !== before) input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {number | string} value */
  function endAt(value) {
    moveTo(value);
    if (input.value !== start) input.dispatchEvent(new Event("change", { bubbles: true }));
    start = null;
  }

  track.onpointerdown = (event) => {
    if (event.button || !event.isPrimary) return;
    start = input.value;
    track.setPointerCapture(event.pointerId);
    // A finger may be about to scroll the page, so its touch alone moves nothing.
    if (event.pointerType !== "touch") moveTo(valueAt(event.clientX));
  };
  track.addEventListener("pointermove", ({ clientX }) => start && moveTo(valueAt(clientX)));
  track.addEventListener("pointerup", ({ clientX }) => start && endAt(valueAt(clientX)));
  track.addEventListener("pointercancel", () => start && endAt(start));
  track.onmousedown = (event) => {
    event.preventDefault(); // or the focus would go to the page
    track.classList.add("pointed");
    input.focus({ preventScroll: true });
  };
  for (const type of ["keydown", "blur"]) {
    input.addEventListener(type, () => track.classList.remove("pointed"));
  }
}
