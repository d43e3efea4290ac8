// @ts-check
// Figure 2: the weighted graph, with a legend of the widths of its edges.
import { blank } from "../core/canvas.js";
import { h } from "../core/dom.js";
import { strokeEdges } from "../graph/edge-layer.js";
import { figureGraph } from "./graph.js";
import { section } from "./section.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function figure2(store) {
  const { corpus, figures } = store.parts;
  const { count, fullWidth, legend } = figures.weighted;
  const canvas = h("canvas");
  const samples = legend.map((cosine) =>
    h("li", h("i", { style: `--cosine: ${cosine}` }), `${cosine}`),
  );
  const key = h("div.widths", "Cosine", h("ul", { "aria-label": "Edge widths" }, samples));
  key.hidden = !legend.length;
  /** @param {{width: number, height: number}} size */
  const widths = ({ width, height }) => [0, fullWidth * Math.sqrt(width * height)];
  const weakest = count ? corpus.edges.level[count - 1] : Infinity;
  const graph = figureGraph(store, "Sentences, joined by edges as wide as their cosines", {
    canvas,
    watches: [],
    cut: () => weakest - 1,
    widths,
    paint(points, camera, afresh) {
      if (!afresh) return;
      const [context, colour] = [blank(canvas, camera), `rgba(${store.theme.edge},0.5)`];
      context.strokeStyle = colour;
      strokeEdges(context, corpus.edges, count, points, widths(camera));
      key.style.cssText = `--colour: ${colour}; --full-width: ${widths(camera)[1]}`;
    },
  });
  const heading = /** @type {const} */ ({ kind: "Figure", number: 2, title: "Weighted graph" });
  return section(heading, [graph, key], figures.captions.figure2);
}
