// The lesson's pictures, one function a step. Their numbers come from lexrank/ui/lesson_pictures.py.
import { barList } from "./bars.js";
import { fill, h, panel, refill, table } from "../core/dom.js";
import { cosineSum, markedPair } from "../panels/explanation.js";
import { GraphView } from "../graph/view.js";
import { heatmapPanel } from "../matrix/panel.js";
import { chip, highlight, idOf, prose, reasonOf, selects, sentenceItem, shorten } from "../core/sentences.js";
import { dampingSlider, slider, thresholdSlider } from "../panels/sliders.js";
import { SELECTION } from "../core/store.js";
import { budgetControl } from "../panels/summary.js";
import { walkStep } from "./walk.js";

const STEPS = [words, cosines, thresholds, walkStep, damping, variants, summary, paper];
const IDF_SOURCES = { background: "general language", sentences: "these sentences", documents: "these documents" };
const MOST_OFFERED = 300;
let shownStep = 0;

/** @param {import("../core/store.js").Store} store @param {number} step From 1. */
export function learnView(store, step) {
  const observation = live(store, "p.observation", (lesson) => [lesson.observation, " ", lesson.aside && h("span.quiet", lesson.aside)]);
  document.addEventListener("keydown", passOnPaging, true);
  store.onDrop(() => document.removeEventListener("keydown", passOnPaging, true));
  if (store.view.selected !== null && step !== shownStep) store.select(null);
  shownStep = step;
  return h("div.learn", { "data-step": step }, STEPS[step - 1](store), observation);
}

/** Streamlit ignores its shortcuts while an input has focus, but a presenter's remote must work. */
function passOnPaging(event) {
  if (!event.isTrusted || !event.key?.startsWith("Page") || event.ctrlKey) return;
  event.preventDefault();
  event.stopPropagation();
  event.target.blur();
  for (const type of ["keydown", "keyup"]) document.body.dispatchEvent(new KeyboardEvent(type, event));
}

/** An element that is filled anew from the lesson's numbers whenever they change. */
function live(store, spec, content) {
  const element = h(spec);
  store.watch(["lesson"], () => refill(element, content(store.parts.lesson)));
  store.watch(["lesson", ...SELECTION], () => highlight(store, element));
  return element;
}

function graphIn(store, title, drawing, topics = []) {
  const graph = new GraphView(store, drawing);
  store.watch(topics, () => graph.update());
  return panel("Similarity graph", title, graph.element, h("div.quiet", graph.caption));
}

function words(store) {
  const { scene } = store.parts;
  const sentence = h("select.grow", { "aria-label": "Sentence", onchange: () => store.select(Number(sentence.value)) },
    scene.texts.slice(0, MOST_OFFERED).map((text, value) => h("option", { value }, `${idOf(scene, value)}  ${shorten(text, 60)}`)));
  const idf = h("select", { "aria-label": "idf from", onchange: () => store.set("idf", idf.value) },
    Object.entries(IDF_SOURCES).map(([value, label]) => h("option", { value }, label)));
  store.watch(["lesson", "idf"], () => ([sentence.value, idf.value] = [store.view.selected ?? 0, store.settings.idf]));
  const weights = live(store, "div.scroll", ({ index, words: rows }) => [
    h("div.quoted", chip(scene, index), prose(scene.texts[index])),
    barList(rows.map(({ word, tf, idf: rarity }) =>
      ({ label: h("bdi", word), values: [tf * rarity], text: `${tf} × ${rarity.toFixed(2)} = ${(tf * rarity).toFixed(2)}` })),
    rows[0] && rows[0].tf * rows[0].idf),
  ]);
  return [h("div.bar", sentence, h("label", "idf from ", idf)), h("div.split", panel("Word weights", h("span.quiet", "tf × idf"), weights))];
}

function cosines(store) {
  const pair = h("div.pair");
  store.watch(["pair", "selected", "other"], () => {
    const { selected, other } = store.view;
    if (other === null) fill(pair, h("p.quiet", "Click a cell or an edge, or press the arrow keys in the matrix."));
    else if (store.parts.pair?.first === selected && store.parts.pair.second === other) fill(pair, markedPair(store), cosineSum(store, { byWord: true }));
  });
  const graph = graphIn(store, h("span.quiet", "weighted"), { threshold: () => null, size: () => 0.55 });
  return [h("div.split", heatmapPanel(store, { muting: false }), graph), pair];
}

function thresholds(store) {
  const { scene } = store.parts;
  const graphs = [0, 1, 2].map((column) => {
    const threshold = () => Math.min(1, store.settings.threshold + column / 10);
    const graph = new GraphView(store, { threshold, size: (index) => store.parts.lesson.sizes[column][index] });
    const element = panel("Similarity graph", null, graph.element, h("div.quiet", graph.caption));
    store.watch(["lesson"], () => graph.update());
    store.watch(["threshold"], () => fill(element.querySelector("h2"), `t = ${threshold().toFixed(2)}`));
    return element;
  });
  const degrees = live(store, "div", (lesson) => table("table.numbers.degrees",
    ["Degree", ...lesson.rows.map((index) => h("span", selects(store, index), idOf(scene, index)))],
    lesson.degrees.map((values, column) => [`t = ${lesson.thresholds[column].toFixed(2)}`, ...values])));
  return [thresholdSlider(store), h("div.split", graphs), degrees];
}

function damping(store) {
  const { scene } = store.parts;
  const bars = live(store, "div.grow", ({ rows, scores, shares }) => barList(rows.map((index, at) =>
    ({ label: chip(scene, index), values: [scores[at]], mark: shares[at], text: scores[at].toFixed(4), attributes: selects(store, index) })),
  1.25 * Math.max(...shares)));
  const graph = graphIn(store, null, { threshold: () => store.settings.threshold, size: (index) => store.parts.result.scores.lexrank[index] });
  return [
    h("div.controls", dampingSlider(store), thresholdSlider(store)),
    h("div.split", graph, panel("Scores", h("span.quiet", "bar: LexRank · mark: share of degree"), bars)),
  ];
}

function variants(store) {
  const added = h("input", { type: "checkbox", onchange: () => store.look({ offTopic: added.checked }) });
  added.checked = store.view.offTopic;
  const column = (method) => panel(store.parts.scene.methods[method], null, live(store, "div.grow", ({ columns }) =>
    barList(columns[method].map(({ id, text, score, stray }) =>
      ({ label: id, values: [score], text: stray ? "off topic" : score.toFixed(2), attributes: { title: text, "data-stray": stray } })), 1)));
  return [
    h("div.bar", h("label", added, " Add an off-topic document, about baking bread")),
    h("div.split", ["lexrank", "continuous", "centroid"].map(column)),
  ];
}

function summary(store) {
  const { scene } = store.parts;
  const bars = live(store, "div.grow", ({ rows, features }) => {
    const stacks = rows.map((_, at) => features.map(({ values }) => values[at]));
    const bar = (index, at) => ({ label: chip(scene, index), values: stacks[at], text: reasonOf(scene, store.parts.result, index), attributes: selects(store, index) });
    return [h("div.key", features.map(({ name }) => h("span", name))), barList(rows.map(bar), stacks[0].reduce((a, b) => a + b))];
  });
  const chosen = live(store, "ol.sentences.scroll", () => store.parts.result.summary.slice(0, MOST_OFFERED).map((index) => sentenceItem(store, index)));
  return [
    slider(store, { setting: "weight", name: "Centrality weight", max: 10, step: 0.5, digits: 1 }),
    h("div.split", panel("Scores", null, bars), panel("Summary", budgetControl(store), chosen)),
  ];
}

function paper(store) {
  const comparison = ({ title, digits, printed, now }) => {
    const cells = (row) => printed[row].flatMap((value, column) => {
      const matches = Math.abs(value - now[row][column]) <= 0.001;
      return [value.toFixed(digits), h(matches ? "b.match" : "b.mismatch", now[row][column].toFixed(digits))];
    });
    const numbers = table("table.numbers.paired", ["", ...[0, 1, 2].flatMap(() => ["paper", "now"])],
      printed.map((_, row) => [idOf(store.parts.scene, row), ...cells(row)]));
    numbers.tHead.prepend(h("tr", h("th"), [0.1, 0.2, 0.3].map((t) => h("th", { colspan: 2 }, `t = ${t}`))));
    return panel(title, null, numbers);
  };
  return [dampingSlider(store), live(store, "div.split.tables", ({ tables }) => tables.map(comparison))];
}
