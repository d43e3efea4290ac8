// @ts-check
// A cosine by meaning. Python computes the numbers (inspection/pair.py); this lays them out.
import { h, table } from "../core/dom.js";
import { chip, idOf, prose } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

/**
 * @typedef {object} MeaningPair
 * @property {number} first
 * @property {number} second
 * @property {string} model
 * @property {number} cosine
 * @property {number} signed
 * @property {number} by_words
 * @property {?{word: string, without: number}[][]} key_words
 * @property {[string, boolean][][]} marked
 * @property {boolean} truncated
 */

/** @param {number} number */
const fixed = (number, digits = 4) => number.toFixed(digits).replace("-", "−");

/**
 * The words whose absence lowers the cosine most, or why there are none.
 * @param {MeaningPair} pair
 * @param {string[]} ids
 */
function keyWords({ key_words: sides }, ids) {
  if (!sides) return h("p.quiet", "Finding the words that matter most needs the model’s download.");
  const rows = sides
    .flatMap((words, side) => words.map((word) => ({ ...word, id: ids[side] })))
    .sort((a, b) => a.without - b.without)
    .map(({ word, id, without }) => [h("bdi", word), id, fixed(without, 2)]);
  if (!rows.length) return h("p.quiet", "Leaving out any one main word hardly lowers it.");
  return table("table.numbers", ["Matters most", "In", "Cosine without it"], rows, []);
}

/**
 * Both cosines, with the words that matter most marked in both sentences.
 * @param {Store} store
 * @param {MeaningPair} pair
 */
export function explainMeaning({ parts: { scene }, settings: { threshold } }, pair) {
  const ends = [pair.first, pair.second];
  const ids = ends.map((index) => idOf(scene, index));
  const quoted = ends.map((index, side) => {
    const pieces = pair.marked[side].map(([text, key]) => (key ? h("mark", text) : text));
    return h("div.quoted", chip(scene, index), prose(scene.texts[index], pieces));
  });
  const remarks = [
    pair.signed < 0 && `The model gives ${fixed(pair.signed)}, and a negative cosine counts as 0.`,
    pair.cosine > threshold
      ? `Above the threshold ${threshold}: an edge.`
      : `Not above the threshold ${threshold}: no edge.`,
    pair.truncated && "The model read only the beginning of a sentence this long.",
  ];
  return [
    quoted,
    h(
      "p.sum",
      "Cosine by meaning ",
      h("b.total", fixed(pair.cosine)),
      `, by words ${fixed(pair.by_words)}`,
    ),
    h("p.quiet", remarks.filter(Boolean).join(" ")),
    keyWords(pair, ids),
    h(
      "p.quiet",
      `Beyond the paper: the vectors come from ${pair.model}. Such vectors hardly see negation ` +
        "or figures, so sentences that are close may still disagree.",
    ),
  ];
}
