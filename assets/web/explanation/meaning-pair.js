// @ts-check
// A cosine by meaning. Python computes the numbers (inspection/pair.py); this lays them out.
import { h, table } from "../core/dom.js";
import { chip, idOf, prose } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { MeaningCosine } from "../core/messages.js" */

/** @param {number} number */
const fixed = (number, digits = 4) => number.toFixed(digits).replace("-", "−");

/**
 * The words whose absence lowers the cosine most, or why there are none.
 * @param {MeaningCosine} pair
 * @param {string[]} ids
 */
function keyWords({ key_words: sides }, ids) {
  if (!sides) return h("p.quiet", "Download the model to see which words matter most.");
  const rows = sides
    .flatMap((words, side) => words.map((word) => ({ ...word, id: ids[side] })))
    .sort((a, b) => a.without - b.without)
    .map(({ word, id, without }) => [h("bdi", word), id, fixed(without, 2)]);
  if (!rows.length) return h("p.quiet", "Leaving out any one main word hardly lowers the cosine.");
  return table("table.numbers", ["Matters most", "In", "Cosine without it"], rows, []);
}

/**
 * Both cosines, with the words that matter most marked in both sentences.
 * @param {Store} store
 * @param {number[]} ends The two sentences.
 * @param {MeaningCosine} pair
 */
export function explainMeaning({ parts: { corpus }, settings: { threshold } }, ends, pair) {
  const ids = ends.map((index) => idOf(corpus, index));
  const quoted = ends.map((index, side) => {
    const pieces = pair.marked[side].map(([text, key]) => (key ? h("mark", text) : text));
    return h("div.quoted", chip(corpus, index), prose(corpus.texts[index], pieces));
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
