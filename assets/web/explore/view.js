// The Explore page: sliders on top, the three pictures side by side, details below.
import { h, segmented } from "../core/dom.js";
import { explanationPanel } from "../panels/explanation.js";
import { graphPanel } from "../graph/view.js";
import { heatmapPanel } from "../matrix/panel.js";
import { methodsComparison } from "../panels/methods.js";
import { scoresTable } from "../panels/scores-table.js";
import { centroidSlider, dampingSlider, thresholdSlider } from "../panels/sliders.js";
import { summaryPanel } from "../panels/summary.js";
import { tunePanel } from "../tune/panel.js";

/** @param {import("../core/store.js").Store} store */
export function exploreView(store) {
  const views = { scores: scoresTable(store), methods: methodsComparison(store), tune: tunePanel(store) };
  const tabs = segmented("Details", { scores: "Scores", methods: "Four methods", tune: "Tune" }, (tab) => {
    store.look({ tab });
    details.scrollIntoView({ behavior: "smooth", block: "start" });
  });
  const details = h("div.panel.details", tabs, Object.values(views));
  store.watch(["tab"], () => {
    tabs.show(store.view.tab);
    for (const [tab, view] of Object.entries(views)) view.hidden = tab !== store.view.tab;
  });
  return h("div.explore", { onkeydown: (event) => event.key === "Escape" && store.select(null) },
    h("div.controls", thresholdSlider(store), dampingSlider(store), centroidSlider(store)),
    h("div.pictures", heatmapPanel(store), graphPanel(store)),
    h("div.side", summaryPanel(store), explanationPanel(store)),
    details);
}
