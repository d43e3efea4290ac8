// @ts-check
// The tabs under the pictures.
import { comparePanel } from "../compare/panel.js";
import { h, segmented } from "../core/dom.js";
import { scoresTable } from "../scores/panel.js";
import { tunePanel } from "../tune/panel.js";

/** @param {import("../core/store.js").Store} store */
export function detailsPanel(store) {
  const scores = scoresTable(store);
  if (store.offline) return h("div.panel", h("header", h("h2", "Scores"), scores.tools), scores);
  const views = { scores, methods: comparePanel(store), tune: tunePanel(store) };
  const names = { scores: "Scores", methods: "Compare", tune: "Tune" };
  const tabs = segmented("Details", names, (tab) => {
    store.setView({ tab });
    requestAnimationFrame(() => element.scrollIntoView({ behavior: "smooth", block: "nearest" }));
  });
  const element = h("div.panel", h("header", tabs, scores.tools), Object.values(views));
  store.watch(["tab"], () => {
    const { tab } = store.view;
    tabs.show(tab);
    element.dataset.tab = tab;
    scores.tools.hidden = tab !== "scores";
    for (const [name, view] of Object.entries(views)) view.hidden = name !== tab;
  });
  return element;
}
