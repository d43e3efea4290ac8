// The arithmetic behind the selected cosine or score. Python computes it; this lays it out.
import { count, fill, grouped, h, panel, refill, segmented, table, toolButton } from "../core/dom.js";
import { chip, idOf, prose, reasonOf, selects } from "../core/sentences.js";

const fixed = (number, digits = 4) => number.toFixed(digits);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const sumOfProducts = (terms) => fixed(sum(terms.map(({ product }) => product)), 3);

/** @param {import("../core/store.js").Store} store */
export function explanationPanel(store) {
  const body = h("div.explanation");
  const close = toolButton("✕", "Clear the selection", () => store.select(null));
  let topic = "walk";
  const choose = (value) => {
    topic = value;
    render();
  };
  const names = { walk: "LexRank", ...(store.parts.scene.hasText && { centroid: "Centroid" }), choice: "In or out?" };
  const topics = segmented("What to explain", names, choose);

  function render() {
    const { selected, other } = store.view;
    const { scene, pair, sentence } = store.parts;
    close.hidden = selected === null;
    topics.hidden = selected === null || other !== null;
    topics.show(topic);
    if (selected === null) {
      fill(body, h("p.quiet", "Click a cell or an edge to see how its cosine adds up. Click a sentence, anywhere, to see how its scores do."));
    } else if (other !== null) {
      if (pair?.first === selected && pair.second === other) refill(body, explainPair(store));
    } else if (sentence?.index === selected) {
      const explain = { walk: explainWalk, centroid: explainCentroid, choice: explainChoice }[topic];
      refill(body, h("div.quoted", chip(scene, selected), prose(scene.texts[selected])), explain(store, sentence));
    }
  }

  store.watch(["selected", "other", "pair", "sentence"], render);
  store.watch(["threshold"], () => store.view.other !== null && render());
  return panel("Explanation", h("div.tools", topics, close), body);
}

/** Both sentences with their shared words marked. */
export function markedPair({ parts: { scene, pair } }) {
  return [pair.first, pair.second].map((index, side) =>
    h("div.quoted", chip(scene, index), prose(scene.texts[index], pair.marked[side].map(([text, shared]) => (shared ? h("mark", text) : text)))));
}

/** Equation 2's last step, with the real numbers. `byWord` spells out the sum's largest terms. */
export function cosineSum({ parts: { pair } }, { byWord = false } = {}) {
  const cosine = h("b.total", fixed(pair.cosine));
  if (!pair.lengths.length) return h("p.sum", "The matrix gives this pair ", cosine, ".");
  if (!pair.cosine) return h("p.sum", "No shared word has any weight, so the cosine is ", cosine, ".");
  const [named, others] = [pair.shared.slice(0, 4), pair.shared.slice(4)];
  const terms = named.map((term, place) => [place > 0 && " + ", h("bdi", term.word), ` ${fixed(term.product, 3)}`]);
  const products = byWord ? ["(", terms, others.length > 0 && ` + others ${sumOfProducts(others)}`, ")"] : sumOfProducts(pair.shared);
  return h("p.sum", "cosine = ", products, ` / (${pair.lengths.map((length) => fixed(length, 3)).join(" × ")}) = `, cosine);
}

function explainPair(store) {
  const { scene, pair } = store.parts;
  const [x, y] = [pair.first, pair.second].map((index) => idOf(scene, index));
  const { threshold } = store.settings;
  const verdict = pair.cosine > threshold ? `Above the threshold ${threshold}: an edge.` : `Not above the threshold ${threshold}: no edge.`;
  const rows = pair.shared.map(({ word, tf, idf, product }) => [h("bdi", word), ...tf, fixed(idf, 3), fixed(product, 3)]);
  const total = ["Sum (Eq. 2)", "", "", "", sumOfProducts(pair.shared)];
  const vectorOf = (id, side) => h("details", h("summary", `Length of ${id}: √Σ (tf × idf)² = ${fixed(pair.lengths[side], 3)}`),
    table("table.numbers", ["Word", "tf", "idf", "(tf × idf)²"],
      pair.words[side].map(({ written, tf, idf }) => [h("bdi", written), tf, fixed(idf, 3), fixed((tf * idf) ** 2, 3)])));
  return [
    markedPair(store),
    cosineSum(store),
    rows.length > 0 && table("table.numbers", ["Shared word", `tf ${x}`, `tf ${y}`, "idf", "tf × tf × idf²"], rows, [total]),
    pair.lengths.length > 0 && [x, y].map(vectorOf),
    h("p.quiet", verdict),
  ];
}

function explainWalk(store, { walk, walkMethod, index }) {
  const { scene, result } = store.parts;
  const continuous = walkMethod === "continuous";
  const digits = 3 + Math.ceil(Math.log10(scene.texts.length + 1));
  const share = ({ link, out_of }) => (continuous ? `${fixed(link, 3)} / ${fixed(out_of, 3)}` : `1 / ${grouped(out_of)}`);
  const votes = walk.votes.map((vote) => h("tr", selects(store, vote.voter),
    h("td", chip(scene, vote.voter), vote.voter === index && " itself"),
    [fixed(vote.score, digits), share(vote), fixed(vote.vote, digits)].map((cell) => h("td", cell))));
  const jump = ["Jump share", "", `${fixed(1 - result.damping, 2)} / ${grouped(scene.texts.length)}`, fixed(walk.jump, digits)];
  const rest = walk.unlisted ? [[`${grouped(walk.unlisted)} more`, "", "", fixed(walk.unlisted_sum, digits)]] : [];
  const name = continuous ? "Continuous (Eq. 10)" : "LexRank (Eq. 8)";
  return [
    h("p.sum", `${name} = jump + ${count(walk.votes.length + walk.unlisted, "vote")} = `, h("b.total", fixed(walk.score, digits))),
    h("p.quiet", `Divided by the largest, ${fixed(walk.best, digits)}, that is ${fixed(walk.score / walk.best)}.`),
    table("table.numbers", ["From", "Its score", "× share", `× ${result.damping} = vote`],
      [jump, ...votes, ...rest], [["Sum", "", "", fixed(walk.score, digits)]]),
  ];
}

function explainCentroid(_, { centroid: { terms, score, best } }) {
  const rows = terms.map(({ word, tf, value }) => [h("bdi", word), tf, value ? fixed(value, 3) : "not in it", fixed(tf * value, 3)]);
  return [
    h("p.sum", "Centroid (Algorithm 1) = ", h("b.total", fixed(score, 3))),
    best > 0 && h("p.quiet", `Divided by the largest, ${fixed(best, 3)}, that is ${fixed(score / best)}.`),
    table("table.numbers", ["Word", "tf here", "× centroid tf×idf", "Adds"], rows, [["Sum", "", "", fixed(score, 3)]]),
  ];
}

function explainChoice({ parts: { scene, result } }, { features, combined, choice, index }) {
  const rows = features.map(({ name, value, weight }) => [name, fixed(value), weight, fixed(value * weight)]);
  return [
    h("p.sum", result.reasons[index] ? "Out: " : "In: ", h("b", reasonOf(scene, result, index))),
    table("table.numbers", ["Feature", "Scaled 0 to 1", "× weight", "Adds"], rows, [["Combined score", "", "", fixed(combined)]]),
    h("p", choice),
  ];
}
