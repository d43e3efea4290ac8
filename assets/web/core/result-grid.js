// @ts-check
// The results that a saved live page holds (Python's end is lexrank/ui/live/result_grid.py).
import { bytesOf, unpack } from "./wire.js";

/** @import { SliderResult } from "./messages.js" */
/** @import { Slider } from "./types.js" */

/**
 * @typedef {object} ResultGrid
 * @property {Record<Slider, number[]>} stops The values that each slider can take, rising.
 * @property {(position: string) => boolean} has
 * @property {(position: string) => SliderResult} get
 */

/**
 * @param {{stops: ResultGrid["stops"], results: string, arrays: string}} packed
 * @returns {Promise<ResultGrid>}
 */
export async function readGrid(packed) {
  const results = await decompressed(packed.results).json();
  const arrays = await decompressed(packed.arrays).arrayBuffer();
  return {
    stops: packed.stops,
    has: (position) => position in results,
    get: (position) => unpack(results[position], ([start, end]) => arrays.slice(start, end)),
  };
}

/** @param {string} text Deflated, in base 64. */
export function decompressed(text) {
  return new Response(
    new Blob([bytesOf(text)]).stream().pipeThrough(new DecompressionStream("deflate")),
  );
}
