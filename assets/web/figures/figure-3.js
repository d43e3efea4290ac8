// @ts-check
// Figure 3: the graph at three thresholds, side by side, each under its slider.
import { fill, grouped, h, write } from "../core/dom.js";
import { groupColour, shorten } from "../core/sentences.js";
import { levelOf } from "../core/wire.js";
import { lineWidths } from "../graph/edge-layer.js";
import { countAbove } from "../graph/edges.js";
import { figureGraph } from "./graph.js";
import { section } from "./section.js";
import { resetButton, thresholdControl, thresholdsOf } from "./thresholds.js";

/** @import { Store } from "../core/store.js" */

const MOST_IN_KEY = 10;

/** @param {Store} store */
export function figure3(store) {
  const graphs = thresholdsOf(store).map((_, which) => thresholdGraph(store, which));
  return section(
    { kind: "Figure", number: 3, title: "Graphs at three thresholds", tool: resetButton(store) },
    h("div.side-by-side", graphs),
    store.parts.figures.captions.figure3,
    colourKey(store),
  );
}

/**
 * What the colours stand for, with the names of the largest topics.
 * @param {Store} store
 */
function colourKey(store) {
  const { corpus } = store.parts;
  const key = h("span.colours");
  store.watch(["colour"], () => {
    if (corpus.grouping !== "topic") return fill(key, " A node’s colour is that of its document.");
    const names = corpus.topics.slice(0, MOST_IN_KEY).map(({ label }, topic) => {
      const style = `--colour: ${groupColour(corpus, topic)}`;
      return [" ", h("span.chip", { style }, h("bdi", shorten(label, 34)))];
    });
    const more = corpus.topics.length - names.length;
    fill(key, " Colours are topics:", names, more > 0 && ` and ${more} more`);
  });
  return key;
}

/**
 * @param {Store} store
 * @param {number} which
 */
function thresholdGraph(store, which) {
  const { corpus, figures } = store.parts;
  const [edges, profile] = [figures.thresholdEdges, corpus.profile];
  const name = `Graph ${which + 1} of 3: sentences, joined by their edges`;
  const cut = () => levelOf(thresholdsOf(store)[which]);
  const graph = figureGraph(store, { name, edges, cut, widths: () => lineWidths(corpus, false) });
  // The line keeps its room whenever it may be needed, so that a drag does not resize the graph.
  const sampled = h("p.quiet.sampled");
  sampled.hidden = edges.level.length === profile.edges[0];
  store.watch(["figureThresholds", "selected"], () => {
    const drawn = countAbove(edges, cut());
    const total = profile.edges[Math.round(100 * thresholdsOf(store)[which])];
    const besides = store.view.selected === null ? "" : ", plus the selection’s edges";
    const told = `Only a fixed sample of ${grouped(drawn)} is drawn${besides}.`;
    write(sampled, drawn < total ? told : "");
  });
  return h("div.threshold", h("div.controls", thresholdControl(store, which)), graph, sampled);
}
