// @ts-check
// The Explore page: what to try, the sliders, the pictures and the scores, beside the summary.
import { h } from "../core/dom.js";
import { explanationPanel } from "../explanation/panel.js";
import { filterBar } from "../filter/bar.js";
import { findBox } from "../find/panel.js";
import { followColouring } from "../graph/colouring.js";
import { graphPanel } from "../graph/panel.js";
import { heatmapPanel } from "../matrix/panel.js";
import { summaryPanel } from "../summary/panel.js";
import { textPanel } from "../text/panel.js";
import { pollForTopics } from "../topics/arrival.js";
import { topicsPanel } from "../topics/panel.js";
import { controlsBar } from "./controls.js";
import { detailsPanel } from "./details.js";
import { enlarger } from "./enlarge.js";
import { introduction } from "./introduction.js";
import { sideColumn } from "./side.js";

/** @import { Store } from "../core/store.js" */

/**
 * A saved live page is this same view, less the controls that would need Python.
 * @param {Store} store
 */
export function exploreView(store) {
  const page = h("div.explore", { tabindex: -1 }); // a click on a blank part keeps the keyboard
  followColouring(store, page);
  pollForTopics(store);
  const panels = {
    summary: summaryPanel(store),
    matrix: heatmapPanel(store),
    graph: graphPanel(store),
    details: detailsPanel(store),
    text: textPanel(store),
    topics: topicsPanel(store),
    explanation: explanationPanel(store),
  };
  const enlarge = enlarger(store, page, panels);
  for (const [name, panel] of Object.entries(panels)) panel.classList.add(`${name}-panel`);

  // With many short documents the topics say more than the matrix, so the two change places.
  const { shortDocuments } = store.parts.corpus;
  page.classList.toggle("short-documents", Boolean(shortDocuments));
  panels.topics.classList.toggle("wide", Boolean(shortDocuments));
  const { text, matrix, topics } = panels;
  const stacked = { Text: text, ...(shortDocuments ? { Matrix: matrix } : { Topics: topics }) };
  const working = h("div.working", { role: "status" }, "Working…");
  page.append(
    h("div.first-row", introduction(store), filterBar(store)),
    controlsBar(store),
    sideColumn(store, findBox(store), panels.summary, panels.explanation, stacked),
    ...(shortDocuments ? [topics] : []),
    h("div.pictures", !shortDocuments && matrix, panels.graph),
    panels.details,
    working,
  );

  page.onkeydown = (event) => {
    if (event.key !== "Escape" || event.defaultPrevented || enlarge.shrink()) return;
    if (store.view.selected !== null) store.select(null);
    else if (store.highlighted) store.highlight(null);
  };
  // A finger cannot hover, so a panel shows its `on-demand` controls once it has been touched.
  page.addEventListener("pointerup", (event) => {
    for (const panel of Object.values(panels)) {
      const inside = event.composedPath().includes(panel);
      panel.classList.toggle("touched", inside && event.pointerType !== "mouse");
    }
  });
  store.watch(["waiting"], () => {
    working.hidden = !store.waiting;
  });
  store.watch(["stale"], () => {
    for (const panel of [panels.summary, panels.details, text]) {
      const busy = `${store.stale}`;
      if (panel.getAttribute("aria-busy") !== busy) panel.setAttribute("aria-busy", busy);
    }
  });
  return page;
}
