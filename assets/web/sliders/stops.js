// @ts-check
// A slider of a saved live page takes only the values for which the page holds results: its stops.

/**
 * Where a pointer takes the slider.
 * @param {number[]} stops
 * @param {number} value
 */
export const nearestStop = (stops, value) =>
  stops.reduce((best, stop) => (Math.abs(stop - value) < Math.abs(best - value) ? stop : best));

/**
 * Where a key takes it: to the first stop at or past `to`. The nearest could be the one it has left.
 * @param {number[]} stops Rising, with both ends of the slider.
 * @param {number} from
 * @param {number} to
 */
export const nextStop = (stops, from, to) =>
  (to > from ? stops.find((stop) => stop >= to) : stops.findLast((stop) => stop <= to)) ?? from;
