// @ts-check
// Figure 2: the weighted graph, with a legend of the widths of its edges.
import { h, onResize } from "../core/dom.js";
import { EDGE_OPACITY } from "../graph/edge-layer.js";
import { figureGraph } from "./graph.js";
import { section } from "./section.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function figure2(store) {
  const { figures } = store.parts;
  const { edges, fullWidth, legend } = figures.weighted;
  /** @param {{width: number, height: number}} size */
  const widths = ({ width, height }) => [0, fullWidth * Math.sqrt(width * height)];
  const cut = () => (edges.level.at(-1) ?? Infinity) - 1;
  const name = "Sentences, joined by edges as wide as their cosines";
  const graph = figureGraph(store, { name, edges, cut, widths });

  const samples = legend.map((cosine) =>
    h("li", h("i", { style: `--cosine: ${cosine}` }), `${cosine}`),
  );
  const key = h("div.widths", "Cosine", h("ul", { "aria-label": "Edge widths" }, samples));
  key.hidden = !legend.length;
  onResize(store, graph, (width, height) => {
    key.style.setProperty("--full-width", `${widths({ width, height })[1]}`);
  });
  store.watch(["theme"], () => {
    key.style.setProperty("--colour", `rgba(${store.theme.edge},${EDGE_OPACITY})`);
  });
  const heading = /** @type {const} */ ({ kind: "Figure", number: 2, title: "Weighted graph" });
  return section(heading, [graph, key], figures.captions.figure2);
}
