// The summaries of the four methods side by side, with what they share marked.
import { h, refill } from "../core/dom.js";
import { highlight, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

const MOST_LISTED = 50;

/** @param {import("../core/store.js").Store} store */
export function methodsComparison(store) {
  const element = h("section.methods", { role: "region", "aria-label": "Four methods" });
  store.watch(["methods"], () => {
    const summaries = Object.entries(store.parts.methods ?? {});
    const badge = (index) => {
      const sharing = summaries.filter(([, chosen]) => chosen.includes(index)).length;
      if (sharing === 1) return h("span.badge", "only here");
      return h(`span.badge.${sharing === summaries.length ? "entered" : "shared"}`, `in ${sharing} of ${summaries.length}`);
    };
    refill(element, summaries.map(([method, chosen]) => h("div",
      h("h3", store.parts.scene.methods[method]),
      h("ol.sentences", chosen.slice(0, MOST_LISTED).map((index) => sentenceItem(store, index, [badge(index)], `${method}${index}`))),
      chosen.length > MOST_LISTED && h("p.quiet", `…and ${chosen.length - MOST_LISTED} more.`))));
    highlight(store, element);
  });
  store.watch(SELECTION, () => highlight(store, element));
  return element;
}
