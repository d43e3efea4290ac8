// @ts-check
// The tabs under the pictures.
import { comparePanel } from "../compare/panel.js";
import { h, segmented } from "../core/dom.js";
import { pointsPanel } from "../points/panel.js";
import { scoresTable } from "../scores/panel.js";
import { tunePanel } from "../tune/panel.js";

/** @param {import("../core/store.js").Store} store */
export function detailsPanel(store) {
  const scores = scoresTable(store);
  if (store.offline) return h("div.panel", h("header", h("h2", "Scores"), scores.tools), scores);
  const { hasText, document } = store.parts.corpus;
  const points = hasText && document[0] !== document.at(-1) && { points: pointsPanel(store) };
  const views = { scores, methods: comparePanel(store), tune: tunePanel(store), ...points };
  const pointsTab = points && { points: "Who says what" };
  const names = { scores: "Scores", methods: "Compare", tune: "Tune", ...pointsTab };
  const tabs = segmented("Details", names, (tab) => {
    store.setView({ tab });
    requestAnimationFrame(() => element.scrollIntoView({ behavior: "smooth", block: "nearest" }));
  });
  const element = h("div.panel", h("header", tabs, scores.tools), Object.values(views));
  store.watch(["tab"], () => {
    const tab = store.view.tab in names ? store.view.tab : "scores";
    tabs.show(tab);
    element.dataset.tab = tab;
    scores.tools.hidden = tab !== "scores";
    for (const [name, view] of Object.entries(views)) view.hidden = name !== tab;
  });
  return element;
}
