// @ts-check
// The Explore page: the controls on top, the pictures and the summary, and the details below.

import { comparePanel } from "../compare/panel.js";
import { h, segmented } from "../core/dom.js";
import { recolour } from "../core/sentences.js";
import { graphPanel } from "../graph/panel.js";
import { heatmapPanel } from "../matrix/panel.js";
import { explanationPanel } from "../panels/explanation.js";
import { findBox } from "../panels/find.js";
import { scoresTable } from "../panels/scores-table.js";
import { centroidSlider, dampingSlider, thresholdSlider } from "../panels/sliders.js";
import { summaryPanel } from "../panels/summary.js";
import { topicsPanel } from "../panels/topics.js";
import { textPanel } from "../text/panel.js";
import { tunePanel } from "../tune/panel.js";
import { enlarger } from "./enlarge.js";

/** @import { Store } from "../core/store.js" */

/**
 * A saved live page is this same view, less the controls that would need Python.
 * @param {Store} store
 */
export function exploreView(store) {
  const { offline } = store;
  const page = h("div.explore");
  const enlarge = enlarger(store, page);
  const panels = {
    summary: summaryPanel(store),
    matrix: heatmapPanel(store),
    graph: graphPanel(store),
    details: details(store),
    text: textPanel(store),
    topics: topicsPanel(store),
    explanation: explanationPanel(store),
  };
  for (const [name, panel] of Object.entries(panels)) {
    panel.classList.add(`${name}-panel`);
    panel.querySelector("header")?.append(enlarge.buttonFor(panel, name));
  }
  const controls = h(
    "div.controls",
    thresholdSlider(store),
    !offline && [dampingSlider(store), centroidSlider(store)],
    findBox(store),
  );
  const side = h("div.side", panels.summary, panels.topics, panels.explanation);
  const working = h("div.working", { role: "status" }, "Working…");
  page.append(controls, side, panels.matrix, panels.graph, panels.text, panels.details, working);
  page.classList.toggle("offline", offline);

  page.onkeydown = (event) => {
    if (event.key !== "Escape" || enlarge.shrink()) return;
    if (store.view.selected !== null) store.select(null);
    else if (store.light) store.shine(null);
  };
  page.tabIndex = -1; // a click on a blank part must not take the keyboard away from the page
  store.watch(["selected"], () => {
    const explaining = store.view.selected !== null && !offline;
    page.classList.toggle("explaining", explaining);
  });
  store.watch(["colour"], () => recolour(store.parts.scene, page));
  store.watch(["waiting"], () => {
    working.hidden = !store.waiting;
  });
  store.watch(["stale"], () => {
    for (const panel of [panels.summary, panels.details, panels.text]) {
      if (panel.ariaBusy !== `${store.stale}`) panel.ariaBusy = `${store.stale}`;
    }
  });
  return page;
}

/** @param {Store} store */
function details(store) {
  const scores = scoresTable(store);
  if (store.offline) return h("div.panel", h("header", h("h2", "Scores"), scores.tools), scores);
  const views = { scores, methods: comparePanel(store), tune: tunePanel(store) };
  const names = { scores: "Scores", methods: "Compare", tune: "Tune" };
  const tabs = segmented("Details", names, (tab) => {
    store.look({ tab });
    element.scrollIntoView({ behavior: "smooth", block: "nearest" });
  });
  const element = h("div.panel", h("header", tabs, scores.tools), Object.values(views));
  store.watch(["tab"], () => {
    const { tab } = store.view;
    tabs.show(tab);
    element.dataset.tab = tab;
    for (const [name, view] of Object.entries(views)) view.hidden = name !== tab;
  });
  return element;
}
