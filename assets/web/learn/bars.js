// A list of labelled horizontal bars.
import { h } from "../core/dom.js";

/**
 * @typedef {object} Bar
 * @property {Node|string} label
 * @property {number[]} values Stacked from left to right.
 * @property {string} text
 * @property {number} [mark] A value to compare with, drawn as a tick.
 * @property {object} [attributes]
 */

/** @param {Bar[]} bars @param {number} longest The value that fills the width. */
export function barList(bars, longest) {
  const percent = (value) => `${Math.min(100, (100 * value) / (longest || 1))}%`;
  return h("div.bars", bars.map(({ label, values, text, mark, attributes = {} }) =>
    h("div.row", attributes, h("span.label", label),
      h("span.track", values.map((value) => h("i", { style: `width: ${percent(value)}` })),
        mark !== undefined && h("u", { style: `left: ${percent(mark)}` })),
      h("span.text", text))));
}
