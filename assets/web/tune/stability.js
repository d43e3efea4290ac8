// @ts-check
// Whether the present summary is stable or on an edge, in a line.
//
// The neighbours of a setting are the cells one step away in either slider or both, as in
// lexrank/tuning/stability.py. Those of a setting that lies between cells are the cells around it.
// The line speaks only of settings that were tried, so it is true however coarse the map is.
import { count } from "../core/dom.js";
import { inWords, isSame, SLIDERS, sharedBy } from "./grid.js";

/** @import { Run } from "./axis.js" */
/** @import { Cell, Grid, Setting } from "./grid.js" */
/** @import { Slider } from "../core/types.js" */

/** @typedef {Record<Slider, Run>} Block A rectangle of cells. */

/**
 * @param {Grid} grid
 * @param {Setting} setting
 * @param {number[]} summary The summary at that setting.
 * @returns {?{label: string, detail: string}} Null until the neighbours have been swept.
 */
export function stabilityLine(grid, setting, summary) {
  const around = {
    threshold: grid.threshold.around(setting.threshold),
    damping: grid.damping.around(setting.damping),
  };
  const neighbours = cellsOf(around);
  if (!neighbours.every((cell) => grid.summaryAt(cell))) return null;
  const same = grid.map.summaries.findIndex((each) => isSame(each, summary));
  /** @param {Cell} cell */
  const isAlike = (cell) => grid.numberAt(cell) === same;

  const changes = neighbours
    .filter((cell) => !isAlike(cell))
    .map((cell) => ({ moved: moveTo(grid, cell, setting), other: grid.summaryAt(cell) ?? [] }));
  if (!changes.length) {
    return { label: "Stable", detail: extentInWords(grid, widened(around, isAlike)) };
  }
  // The example is a move of one slider if there is one, and then the one that changes most.
  const [{ moved, other }] = changes.sort(
    (a, b) =>
      Object.keys(a.moved).length - Object.keys(b.moved).length ||
      sharedBy(summary, a.other) - sharedBy(summary, b.other),
  );
  const detail = `at ${inWords(moved)}, the summary ${changeInWords(summary, other)}.`;
  return { label: "On an edge", detail };
}

/**
 * @param {Block} block
 * @returns {Cell[]}
 */
function cellsOf({ threshold, damping }) {
  /** @param {Run} run */
  const steps = ([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return steps(threshold).flatMap((column) =>
    steps(damping).map((row) => /** @type {Cell} */ ([column, row])),
  );
}

/**
 * The sliders that must move to get from a setting to a cell, and their values there.
 * @param {Grid} grid
 * @param {Cell} cell
 * @param {Record<string, number>} setting
 */
const moveTo = (grid, cell, setting) =>
  Object.fromEntries(
    Object.entries(grid.settingAt(cell)).filter(([slider, value]) => value !== setting[slider]),
  );

/**
 * Push out each side of a block in turn, for as long as all of its cells are alike.
 * @param {Block} block
 * @param {(cell: Cell) => boolean} isAlike
 */
function widened(block, isAlike) {
  const wide = structuredClone(block);
  for (const slider of SLIDERS) {
    /** @param {number} at */
    const isAlikeAlong = (at) => cellsOf({ ...wide, [slider]: [at, at] }).every(isAlike);
    while (isAlikeAlong(wide[slider][0] - 1)) wide[slider][0] -= 1;
    while (isAlikeAlong(wide[slider][1] + 1)) wide[slider][1] += 1;
  }
  return wide;
}

/**
 * @param {Grid} grid
 * @param {Block} block
 */
function extentInWords(grid, block) {
  const ranges = grid.sliders.map((slider) => {
    const [low, high] = block[slider].map((cell) => grid[slider].values[cell]);
    return low < high ? `from ${slider} ${low} to ${high}` : `at ${slider} ${low}`;
  });
  return `every setting tried ${ranges.join(" and ")} gives this summary.`;
}

/**
 * @param {number[]} summary
 * @param {number[]} other
 */
function changeInWords(summary, other) {
  const shared = sharedBy(summary, other);
  const [lost, gained] = [summary.length - shared, other.length - shared];
  if (lost && summary.length === 1) return "loses its one sentence";
  if (lost) return `loses ${lost} of its ${count(summary.length, "sentence")}`;
  return gained ? `gains ${count(gained, "sentence")}` : "has its sentences in another order";
}
