// @ts-check
// One row of the map, taken apart: each sentence has a bar at the thresholds that choose it.
import { count, h } from "../core/dom.js";
import { chip, colourOf, prose, selects, shorten } from "../core/sentences.js";
import { percent } from "./axis.js";

/** @import { Store } from "../core/store.js" */
/** @import { Axis, Run } from "./axis.js" */
/** @import { Grid } from "./grid.js" */

const MOST_ROWS = 60;

/**
 * A list item for each sentence, in the order in which they enter the summary.
 * @param {Store} store
 * @param {Grid} grid
 * @param {number} row
 */
export function sentenceBars(store, grid, row) {
  const sentences = [...runsBySentence(grid, row)];
  const items = sentences
    .slice(0, MOST_ROWS)
    .map(([index, runs]) => item(store, grid.threshold, index, runs));
  const more = sentences.length - items.length;
  return more ? [...items, h("li.quiet", `And ${count(more, "other sentence")}.`)] : items;
}

/**
 * For each sentence, the runs of columns in which it is in the summary.
 * @param {Grid} grid
 * @param {number} row
 */
function runsBySentence(grid, row) {
  /** @type {Map<number, Run[]>} */
  const bySentence = new Map();
  for (const column of grid.map.columns.keys()) {
    for (const index of grid.summaryAt([column, row]) ?? []) {
      const runs = bySentence.get(index) ?? [];
      const last = runs.at(-1);
      if (last?.[1] === column - 1) last[1] = column;
      else runs.push([column, column]);
      bySentence.set(index, runs);
    }
  }
  return bySentence;
}

/**
 * @param {Store} store
 * @param {Axis} axis
 * @param {number} index
 * @param {Run[]} runs
 */
function item(store, { borders, values }, index, runs) {
  const { corpus } = store.parts;
  const text = corpus.texts[index];
  const attributes = { ...selects(store, index), role: "button", title: shorten(text, 400) };
  const label = h("div.label", attributes, chip(corpus, index), prose(shorten(text)));
  const bars = runs.map(([first, last]) => {
    const place = `left: ${percent(borders[first])}; right: ${percent(1 - borders[last + 1])}`;
    // With `data-chip`, a bar follows a change of what the colours stand for.
    const style = `${place}; --colour: ${colourOf(corpus, index)}`;
    return h("span.interval", { style, "data-chip": index });
  });
  const ranges = runs.map(([first, last]) =>
    first < last ? `${values[first]} to ${values[last]}` : values[first],
  );
  const described = { role: "img", "aria-label": `In the summary at ${ranges.join(", ")}` };
  return h("li.track", label, h("div.plot", described, bars));
}
