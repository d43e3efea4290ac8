// @ts-check
// The matrix in the order of documents, topics or scores, and the blocks that this order makes.

/** @import { Store } from "../core/store.js" */
/** @import { Tile } from "../core/messages.js" */
/** @import { Corpus, Order } from "../core/types.js" */

/** @typedef {{start: number, end: number, name: string, id: string}} Block */

/**
 * The whole matrix in another order. Only one that has a cell for every pair can be rearranged.
 * @param {Store} store
 * @param {Order} order
 * @returns {Tile}
 */
export function rearranged({ parts: { corpus, result } }, order) {
  const { overview, topic } = corpus;
  /** @type {Record<Order, (index: number) => number>} */
  const keys = {
    document: () => 0,
    topic: (index) => (topic[index] < 0 ? topic.length : topic[index]),
    score: (index) => -result.scores[result.method][index],
  };
  const sentences = overview.sentences.toSorted((a, b) => keys[order](a) - keys[order](b) || a - b);
  const size = sentences.length;
  const levels = overview.levels.map(
    (_, at) => overview.levels[sentences[(at / size) | 0] * size + sentences[at % size]],
  );
  return { ...overview, order, sentences, levels };
}

/**
 * The runs of sentences that belong together, as places along the tile's order.
 * @param {Corpus} corpus
 * @param {Tile} tile
 * @returns {Block[]}
 */
export function blocksOf(corpus, { order, sentences }) {
  const size = sentences.length;
  if (order === "score") {
    const bounds = [0, Math.ceil(size / 4), Math.ceil(size / 2), size];
    return ["Top quarter", "Second quarter", "Lower half"]
      .map((name, at) => ({ start: bounds[at], end: bounds[at + 1], name, id: "" }))
      .filter(({ start, end }) => start < end);
  }
  const groups = corpus[order];
  const starts = [...sentences.keys()].filter(
    (at) => !at || groups[sentences[at]] !== groups[sentences[at - 1]],
  );
  return starts.map((start, at) => {
    const group = groups[sentences[start]];
    const name = order === "document" ? corpus.names[group] : corpus.topics[group]?.label;
    const id = order === "document" ? `d${group + 1}` : "";
    return { start, end: starts[at + 1] ?? size, name: name ?? "No topic", id };
  });
}
