// @ts-check
// The sums behind a cosine or a score. Python computes them (inspection/explain.py); this lays
// them out.
import { count, grouped, h, table } from "../core/dom.js";
import { chip, idOf, prose, selects } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { CosineSum, SentenceExplanation } from "../core/messages.js" */

/** @param {number} number */
export const fixed = (number, digits = 4) => number.toFixed(digits);

/** @type {(head: string[], rows: unknown[], total?: unknown[]) => HTMLElement} */
export const numbers = (head, rows, total) =>
  table("table.numbers", head, rows, total ? [total] : []);

/** @type {(sum: string, total: string) => HTMLElement} */
const result = (sum, total) => h("p.sum", sum, h("b.total", total));

/** @type {(score: number, best: number, digits: number) => HTMLElement} */
const divided = (score, best, digits) =>
  h("p.quiet", `Divided by the largest, ${fixed(best, digits)}, that is ${fixed(score / best)}.`);

/**
 * Equation 2, with both sentences and their shared words marked.
 * @param {Store} store
 * @param {number[]} ends The two sentences.
 * @param {CosineSum} pair
 */
export function explainPair({ parts: { corpus }, settings: { threshold } }, ends, pair) {
  const { cosine, shared, lengths } = pair;
  const [x, y] = ends.map((index) => idOf(corpus, index));
  const quoted = ends.map((index, side) => {
    const pieces = pair.marked[side].map(([text, both]) => (both ? h("mark", text) : text));
    return h("div.quoted", chip(corpus, index), prose(corpus.texts[index], pieces));
  });
  const edgeOrNot = h(
    "p.quiet",
    cosine > threshold
      ? `Above the threshold ${threshold}: an edge.`
      : `Not above the threshold ${threshold}: no edge.`,
  );
  if (!lengths.length)
    return [quoted, result("The matrix gives this pair ", fixed(cosine)), edgeOrNot];

  const products = shared.reduce((total, { product }) => total + product, 0);
  const denominator = `${fixed(lengths[0], 3)} × ${fixed(lengths[1], 3)}`;
  const sum = `cosine = ${fixed(products, 3)} / (${denominator}) = `;
  const head = ["Shared word", `tf ${x}`, `tf ${y}`, "idf", "tf × tf × idf²"];
  const rows = shared.map(({ word, tf, idf, product }) => {
    return [h("bdi", word), ...tf, fixed(idf, 3), fixed(product, 3)];
  });
  const vectors = [x, y].map((id, side) => {
    const terms = pair.words[side].map(({ written, tf, idf }) => {
      return [h("bdi", written), tf, fixed(idf, 3), fixed((tf * idf) ** 2, 3)];
    });
    const length = h("summary", `Length of ${id}: √Σ (tf × idf)² = ${fixed(lengths[side], 3)}`);
    return h("details", length, numbers(["Word", "tf", "idf", "(tf × idf)²"], terms));
  });
  return [
    quoted,
    result(cosine ? sum : "No shared word has any weight, so the cosine is ", fixed(cosine)),
    rows.length > 0 && numbers(head, rows, ["Sum (Eq. 2)", "", "", "", fixed(products, 3)]),
    vectors,
    edgeOrNot,
  ];
}

/**
 * Equation 8 or 10.
 * @param {Store} store
 * @param {SentenceExplanation} sentence
 */
export function explainWalk(store, { walk, walkMethod, walkName, index, damping }) {
  const { corpus } = store.parts;
  const { weighted } = corpus.methods[walkMethod];
  const digits = 3 + Math.ceil(Math.log10(corpus.texts.length + 1));
  const votes = walk.votes.map(({ voter, score, link, out_of, vote }) => {
    const share = weighted ? `${fixed(link, 3)} / ${fixed(out_of, 3)}` : `1 / ${grouped(out_of)}`;
    const from = [chip(corpus, voter), voter === index && " itself"];
    const cells = [from, fixed(score, digits), share, fixed(vote, digits)];
    return h("tr", selects(store, voter), ...cells.map((cell) => h("td", cell)));
  });
  const landing = walk.uniform
    ? `/ ${grouped(corpus.texts.length)}`
    : `× ${fixed(walk.jump_probability, digits)}`;
  const jump = ["Jump share", "", `${fixed(1 - damping, 2)} ${landing}`, fixed(walk.jump, digits)];
  const rest = [`${grouped(walk.unlisted)} more`, "", "", fixed(walk.unlisted_sum, digits)];
  const score = fixed(walk.score, digits);
  return [
    result(`${walkName} = jump + ${count(walk.votes.length + walk.unlisted, "vote")} = `, score),
    divided(walk.score, walk.best, digits),
    numbers(
      ["From", "Its score", "× share", `× ${damping} = vote`],
      [jump, ...votes, ...(walk.unlisted ? [rest] : [])],
      ["Sum", "", "", score],
    ),
  ];
}

/**
 * Algorithm 1.
 * @param {Store} _store
 * @param {SentenceExplanation} sentence
 */
export function explainCentroid(_store, { centroid }) {
  if (!centroid) return [];
  const { terms, score, best } = centroid;
  const rows = terms.map(({ word, tf, value }) => {
    return [
      h("bdi", word),
      tf,
      value ? fixed(value, 3) : "not in the centroid",
      fixed(tf * value, 3),
    ];
  });
  return [
    result("Centroid (Algorithm 1) = ", fixed(score, 3)),
    best > 0 && divided(score, best, 3),
    numbers(["Word", "tf here", "× centroid tf×idf", "Adds"], rows, [
      "Sum",
      "",
      "",
      fixed(score, 3),
    ]),
  ];
}
