// @ts-check
// The summaries of the four methods side by side, with what they share marked.
import { h, refill } from "../core/dom.js";
import { highlight, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

/** @import { Store } from "../core/store.js" */

const MOST_LISTED = 50;

/** @param {Store} store */
export function methodsComparison(store) {
  const element = h("section.methods", { role: "region", "aria-label": "Four methods" });
  store.watch(["methods"], () => {
    /** @type {Record<string, number[]>} */
    const summaries = store.parts.methods ?? {};
    const columns = Object.keys(summaries).map((method) => column(store, method, summaries));
    refill(element, columns);
    highlight(store, element);
  });
  store.watch([...SELECTION, "lit"], () => highlight(store, element));
  return element;
}

/**
 * @param {Store} store
 * @param {string} method
 * @param {Record<string, number[]>} summaries
 */
function column(store, method, summaries) {
  const items = summaries[method].slice(0, MOST_LISTED).map((index) => {
    const badges = [badge(index, Object.values(summaries))];
    const title = store.parts.scene.texts[index]; // there is room for one line, until enlarged
    return Object.assign(sentenceItem(store, index, badges, method + index), { title });
  });
  const unlisted = summaries[method].length - items.length;
  return h(
    "div",
    h("h3", store.parts.scene.methods[method]),
    h("ol.sentences", items),
    unlisted > 0 && h("p.quiet", `…and ${unlisted} more.`),
  );
}

/**
 * In how many of the summaries a sentence is.
 * @param {number} index
 * @param {number[][]} summaries
 */
function badge(index, summaries) {
  const sharing = summaries.filter((chosen) => chosen.includes(index)).length;
  if (sharing === 1) return h("span.badge", "only here");
  const kind = sharing === summaries.length ? "entered" : "shared";
  return h(`span.badge.${kind}`, `in ${sharing} of ${summaries.length}`);
}
