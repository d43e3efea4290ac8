// @ts-check
// One graph of Figure 2 or 3. All of them have the nodes in the same places, so they differ
// only in their edges.
import { blank, oncePerFrame, pointIn } from "../core/canvas.js";
import { clamp, h, onResize, tooltip } from "../core/dom.js";
import { chip, prose, shorten, toggleSelection } from "../core/sentences.js";
import { SELECTION_COLOUR } from "../core/theme.js";
import { Camera } from "../graph/camera.js";
import { EDGE_OPACITY, strokeEdges } from "../graph/edge-layer.js";
import { countAbove, edgesOf } from "../graph/edges.js";
import { paintIds } from "../graph/ids.js";
import { paintNodes } from "../graph/nodes.js";
import { labelledNodes, paintLabelledNodes } from "./labelled-nodes.js";

/** @import { Point } from "../core/canvas.js" */
/** @import { Edges } from "../core/messages.js" */
/** @import { Store } from "../core/store.js" */

/**
 * What sets one graph apart from the others.
 * @typedef {object} GraphSpec
 * @property {string} name
 * @property {Edges} edges
 * @property {() => number} cut Only the edges above this level are shown.
 * @property {(size: {width: number, height: number}) => number[]} widths A line's width at cosines
 *   of 0 and 1.
 */

/** The width of the selection's edges, in a graph whose widths do not stand for cosines. */
const MARKED_WIDTH = 2;
/** A click this many pixels outside a node still selects it. */
const REACH = 8;
/** With fewer square pixels than this for each node, only the selection's id is written. */
const ROOM_FOR_AN_ID = 2800;

/**
 * @param {Store} store
 * @param {GraphSpec} spec
 */
export function figureGraph(store, { name, edges, cut, widths }) {
  const { corpus } = store.parts;
  const everyone = [...corpus.texts.keys()];
  const canvas = h("canvas.nodes", { role: "img", "aria-label": name });
  const edgeCanvas = h("canvas");
  const stage = h("div.stage.graph", h("div.edges", edgeCanvas), canvas);
  const camera = new Camera();
  let points = /** @type {Float32Array} */ (new Float32Array());
  /** @type {?import("./labelled-nodes.js").NodeSize} Null if the nodes are dots. */
  let labelled = null;
  let radius = 0;
  let nodesAreStale = true;

  /** @type {(width: number, height: number) => void} */
  function resize(width, height) {
    Object.assign(camera, { width, height });
    labelled = labelledNodes(corpus, camera);
    radius = clamp(0.135 * Math.sqrt((width * height) / everyone.length), 0.75, 9);
    camera.margin = labelled ? labelled.width / 2 + 4 : radius + 14;
    points = camera.project(corpus.places);
    repaintAll();
  }

  function repaintAll() {
    nodesAreStale = true;
    repaint();
  }

  /** Every edge of the selected sentence is drawn, even if the others are only a sample. */
  function paintNodesAndSelection() {
    const context = blank(canvas, camera);
    const [{ selected, other }, levels] = [store.view, store.selectedLevels];
    const faded = new Uint8Array(everyone.length);
    if (selected !== null && levels) {
      const own = edgesOf(selected, levels, cut());
      context.strokeStyle = SELECTION_COLOUR;
      context.globalAlpha = clamp(8 / Math.sqrt(own.to.length), 0.1, 1);
      const [thin, thick] = widths(camera);
      const marked = thin === thick ? [MARKED_WIDTH, MARKED_WIDTH] : [thin, thick];
      strokeEdges(context, own, own.to.length, points, marked);
      context.globalAlpha = 1;
      faded.fill(1);
      for (const index of [selected, other ?? selected, ...own.to]) faded[index] = 0;
    }
    if (labelled) return paintLabelledNodes(context, points, labelled, faded, store);
    const radii = new Float32Array(everyone.length).fill(radius);
    const nodes = { points, radius: radii, faded, visible: everyone, ringed: [] };
    paintNodes(context, nodes, store);
    const roomy = (camera.width * camera.height) / everyone.length >= ROOM_FOR_AN_ID;
    paintIds(context, roomy ? nodes : { ...nodes, visible: [] }, [], camera, store);
  }

  const repaint = oncePerFrame(store, () => {
    if (!camera.width) return;
    stage.classList.toggle("dimmed", store.view.selected !== null);
    const context = blank(edgeCanvas, camera);
    context.strokeStyle = `rgba(${store.theme.edge},${EDGE_OPACITY})`;
    strokeEdges(context, edges, countAbove(edges, cut()), points, widths(camera));
    if (nodesAreStale) paintNodesAndSelection();
    nodesAreStale = false;
  });

  /** @param {Point} point */
  function nodeAt({ x, y }) {
    let [nearest, least] = [-1, labelled ? labelled.width / 2 + 2 : radius + REACH];
    for (const index of everyone) {
      const distance = Math.hypot(points[2 * index] - x, points[2 * index + 1] - y);
      if (distance < least) [nearest, least] = [index, distance];
    }
    return nearest < 0 ? null : nearest;
  }

  const showTip = tooltip(stage);
  canvas.onclick = (event) => {
    const index = nodeAt(pointIn(canvas, event));
    if (index === null) store.select(null);
    else toggleSelection(store, index);
    showTip();
  };
  canvas.onpointermove = (event) => {
    const index = nodeAt(pointIn(canvas, event));
    canvas.classList.toggle("over", index !== null);
    if (index === null) showTip();
    else showTip(event, chip(corpus, index), prose(shorten(corpus.texts[index])));
  };

  onResize(store, stage, resize);
  store.watch(["theme", "colour", "selected", "other", "row"], repaintAll);
  let paintedCut = cut();
  store.watch(["figureThresholds"], () => {
    if (paintedCut === cut()) return;
    paintedCut = cut();
    nodesAreStale ||= store.view.selected !== null;
    repaint();
  });
  return stage;
}
