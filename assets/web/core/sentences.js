// @ts-check
// How a sentence is named, coloured and marked, the same in every panel.
import { all, grouped, h, pressable } from "./dom.js";

/** @import { Store } from "./store.js" */
/** @import { Highlight, Result, Corpus } from "./types.js" */

export const NO_TOPIC = "#a3abb6";

/** @type {(corpus: Corpus, index: number) => string} */
export const idOf = (corpus, index) => `d${corpus.document[index] + 1}s${corpus.number[index] + 1}`;

/**
 * The colour of a document or a topic.
 * @param {{colours: string[]}} corpus
 * @param {number} group
 */
export const groupColour = ({ colours }, group) =>
  group < 0 ? NO_TOPIC : colours[group % colours.length];

/**
 * The colour of each value of the grouping that is on show. Past its end, the colours repeat.
 * @param {Corpus} corpus
 */
export const paletteOf = ({ grouping, groups, colours }) =>
  grouping === "group" && groups ? groups.colours : colours;

/** @type {(corpus: Corpus, index: number) => string} */
export const colourOf = (corpus, index) =>
  groupColour({ colours: paletteOf(corpus) }, corpus[corpus.grouping][index]);

/**
 * The sentence's id beside its colour.
 * @param {Corpus} corpus
 * @param {number} index
 */
export function chip(corpus, index) {
  const [style, title] = [
    `--colour: ${colourOf(corpus, index)}`,
    corpus.names[corpus.document[index]],
  ];
  return h("span.chip", { style, title, "data-chip": index }, idOf(corpus, index));
}

/**
 * Bring every chip in `container` up to date after a change of what the colours stand for.
 * @param {Corpus} corpus
 * @param {Element} container
 */
export function recolour(corpus, container) {
  for (const element of all(container, "[data-chip]")) {
    element.style.setProperty("--colour", colourOf(corpus, Number(element.dataset.chip)));
  }
}

/**
 * The direction of most of a text's letters. The first letter would mislead, since an Arabic
 * sentence may well begin with a Latin name.
 * @param {string} text
 */
export function directionOf(text) {
  const rightToLeft = text.match(/[\p{Script=Arabic}\p{Script=Hebrew}]/gu);
  return rightToLeft && 2 * rightToLeft.length > (text.match(/\p{L}/gu)?.length ?? 0)
    ? "rtl"
    : "ltr";
}

/** @type {(text: string, content?: unknown) => HTMLElement} A user's text, in its own direction. */
export const prose = (text, content = text) => h("div.prose", { dir: directionOf(text) }, content);

/** @param {string} text */
export const shorten = (text, most = 160) =>
  text.length > most ? `${text.slice(0, most).trimEnd()}…` : text;

/**
 * Why a sentence is in or out, in a word or two. One that is out only because others were picked
 * gives its rank by the combined score.
 * @param {Corpus} corpus
 * @param {Result} result
 * @param {number} index
 */
export function reasonOf(corpus, result, index) {
  if (result.roles?.[index]) return result.roles[index];
  const code = result.reasons[index];
  if (result.tooLong.includes(index)) return "too long";
  if (corpus.reasonCodes.outranked.includes(code)) {
    const own = result.combined[index];
    const higher = result.combined.reduce((found, score) => found + Number(score > own), 0);
    return `rank ${grouped(higher + 1)}`;
  }
  const repeated = code === corpus.reasonCodes.repeats && idOf(corpus, result.repeats[index]);
  return repeated ? `${corpus.reasons[code]} ${repeated}` : corpus.reasons[code];
}

/**
 * The attributes of an element that stands for a sentence: pressing it selects, or deselects.
 * @param {Store} store
 * @param {number} index
 * @param {string | number} key
 */
export function selects(store, index, key = index) {
  return { ...pressable(key, () => toggleSelection(store, index)), "data-index": index };
}

/**
 * @param {Store} store
 * @param {number} index
 */
export function toggleSelection(store, index) {
  const isSelected = store.view.selected === index && store.view.other === null;
  store.select(isSelected ? null : index);
}

/**
 * Mark the selection, its neighbours and the highlighted sentences among `container`'s elements.
 * @param {Store} store
 * @param {Element} container
 */
export function markSentences(store, container) {
  const levels = store.selectedLevels;
  for (const element of all(container, "[data-index]")) {
    const index = Number(element.dataset.index);
    element.classList.toggle("highlighted", Boolean(store.highlighted?.mask[index]));
    const relation = store.relation(index, levels);
    if (element.dataset.relation === relation) continue;
    element.dataset.relation = relation;
    element.setAttribute("aria-current", `${relation === "selected"}`);
  }
}

/**
 * A list item for a sentence, with its id and any badges above the text.
 * @param {Store} store
 * @param {number} index
 * @param {unknown[]} badges
 * @param {string | number} key
 */
export function sentenceItem(store, index, badges = [], key = index) {
  const { corpus } = store.parts;
  const meta = h("div.meta", chip(corpus, index), badges);
  return h("li.sentence", selects(store, index, key), meta, prose(corpus.texts[index]));
}

/**
 * Highlight the sentences that pass a test.
 * @param {Store} store
 * @param {Pick<Highlight, "kind" | "label" | "which">} what
 * @param {(index: number) => boolean} isHighlighted
 */
export function highlightWhere(store, what, isHighlighted) {
  const mask = Uint8Array.from(store.parts.corpus.texts, (_, index) =>
    Number(isHighlighted(index)),
  );
  store.highlight({ ...what, mask, count: mask.reduce((sum, one) => sum + one, 0) });
}

/**
 * The name of a topic, a document or a group.
 * @param {Corpus} corpus
 * @param {import("./types.js").Grouping} kind
 * @param {number} which
 */
export function labelOf({ topics, groups, names }, kind, which) {
  if (kind === "topic") return topics[which].label;
  return kind === "group" && groups ? groups.labels[which] : names[which];
}

/**
 * A button that highlights a topic, a document or a group. A second press clears the highlight.
 * @param {Store} store
 * @param {import("./types.js").Grouping} kind
 * @param {number} which
 * @param {...unknown} content
 */
export function groupButton(store, kind, which, ...content) {
  const { corpus } = store.parts;
  const groups = kind === "group" ? corpus.groups : null;
  const label = labelOf(corpus, kind, which);
  const onclick = () => {
    if (store.highlighted?.kind === kind && store.highlighted.which === which)
      store.highlight(null);
    else highlightWhere(store, { kind, which, label }, (index) => corpus[kind][index] === which);
  };
  const style = `--colour: ${groupColour(groups ?? corpus, which)}`;
  const attributes = { onclick, style, title: label, "data-group": `${kind} ${which}` };
  return h("button.group", attributes, ...content);
}

/**
 * Show which of those buttons in `container` is on.
 * @param {Store} store
 * @param {Element} container
 */
export function markHighlightedGroup({ highlighted }, container) {
  for (const button of all(container, "[data-group]")) {
    const on = button.dataset.group === `${highlighted?.kind} ${highlighted?.which}`;
    button.setAttribute("aria-pressed", `${on}`);
  }
}

/**
 * The documents that have sentences, in order.
 * @param {Corpus} corpus
 */
export const documentsOf = (corpus) => [...new Set(corpus.document)];
