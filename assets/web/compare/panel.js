// @ts-check
// The methods' summaries side by side, with what they share marked, and a pasted one beside them.
import { h, refill } from "../core/dom.js";
import { chip, directionOf, markSentences, selects } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { heading } from "./heading.js";
import { pastedColumn } from "./pasted.js";

/** @import { Store } from "../core/store.js" */
/** @import { ComparedSummary } from "../core/messages.js" */

const MOST_LISTED = 50;

/** @param {Store} store */
export function comparePanel(store) {
  const [remark, methods] = [h("p.quiet"), h("div.compared")];
  const pasted = store.parts.corpus.hasText && pastedColumn(store);
  const named = { role: "region", "aria-label": "Compare" };
  const element = h("section.compare", named, h("div.methods", remark, methods), pasted);
  store.watch(["compared"], () => {
    const { columns = [], note = "" } = store.parts.compared ?? {};
    const summaries = columns.filter(({ problem }) => !problem);
    remark.textContent = note;
    refill(
      methods,
      merged(columns).map((column) => methodColumn(store, column, summaries)),
    );
    markSentences(store, methods);
  });
  store.watch([...SELECTION, "highlighted"], () => markSentences(store, element));
  return element;
}

/**
 * Methods that pick the very same sentences share a column, which leaves more room to read.
 * @param {ComparedSummary[]} columns
 */
function merged(columns) {
  /** @type {Map<string, ComparedSummary>} */
  const found = new Map();
  for (const column of columns) {
    const key = column.problem ? column.name : `${column.sentences}`;
    const same = found.get(key);
    const about = `${same ? `${same.about}\n` : ""}${column.name}: ${column.about}`;
    found.set(key, {
      ...column,
      name: same ? `${same.name} = ${column.name}` : column.name,
      about,
    });
  }
  return [...found.values()];
}

/**
 * @param {Store} store
 * @param {ComparedSummary} column
 * @param {ComparedSummary[]} summaries
 */
function methodColumn(store, column, summaries) {
  const { corpus } = store.parts;
  const items = column.sentences.slice(0, MOST_LISTED).map((index) => {
    const text = corpus.texts[index];
    const attributes = { ...selects(store, index, column.name + index), title: text };
    const meta = h("div.meta", chip(corpus, index), badge(index, summaries));
    return h("li.sentence", attributes, meta, h("div.prose", { dir: directionOf(text) }, text));
  });
  const run = () => store.act("compare_by_meaning", {}).then(() => store.setView({}));
  const unlisted = column.sentences.length - items.length;
  return h(
    "div",
    { role: "group", "aria-label": column.name },
    heading(column.name, column.about, column),
    h(
      "div",
      column.problem ? h("p.quiet", column.problem) : h("ol.sentences", items),
      column.offer && h("button", { onclick: run }, "Run it"),
      unlisted > 0 && h("p.quiet", `…and ${unlisted} more.`),
    ),
  );
}

/**
 * In how many of the summaries a sentence is.
 * @param {number} index
 * @param {ComparedSummary[]} summaries
 */
function badge(index, summaries) {
  const names = summaries.filter((s) => s.sentences.includes(index)).map(({ name }) => name);
  if (names.length === 1) return h("span.badge", "only here");
  const kind = names.length === summaries.length ? "entered" : "shared";
  const title = `Picked by ${names.join(", ")}`;
  return h(`span.badge.${kind}`, { title }, `in ${names.length} of ${summaries.length}`);
}
