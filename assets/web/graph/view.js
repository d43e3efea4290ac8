// The similarity graph (Figures 2 and 3): vis-network on a fixed layout, with physics off.
// It owns the canvas, the nodes, panning, zooming and dragging. Edges are painted in its
// `beforeDrawing` hook, because changing its edge set takes longer than a frame.
/* global vis */
import { clamp, count, fill, grouped, h, onResize, panel, segmented, toolButton, tooltip } from "../core/dom.js";
import { chooseEdges, edgeAt } from "./edges.js";
import { paintEdges, paintLabels, paintNode } from "./paint.js";
import { chip, idOf, prose, shorten } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { cosineOf, levelOf } from "../core/wire.js";

/** How many of `total` edges are drawn. It grows slowly, so a drag shows even past the cap. */
const mostEdges = (total) => Math.min(1200, Math.round(400 + 4 * Math.sqrt(total)));
const OPTIONS = {
  physics: false,
  autoResize: false,
  layout: { improvedLayout: false },
  interaction: { selectable: false, zoomSpeed: 0.5 },
};

/**
 * @typedef {object} Drawing What one graph shows. Each function is asked again at every update.
 * @property {() => ?number} threshold Null for the weighted graph.
 * @property {(index: number) => number} size A sentence's size, from 0 to 1.
 * @property {(index: number) => boolean} [chosen] Whether it gets the summary's ring.
 * @property {(context: CanvasRenderingContext2D, network: any) => void} [overlay]
 */

export class GraphView {
  element = h("div.stage");
  #host = this.element.appendChild(h("div.network"));
  #nodes = new vis.DataSet();
  /** @type {import("./edges.js").Edge[]} */
  edges = [];
  #looks = new Map();
  #box = null;
  #part = null;

  /** @param {import("../core/store.js").Store} store @param {Drawing} drawing */
  constructor(store, drawing) {
    Object.assign(this, { store, drawing, caption: h("div") });
    this.element.view = this; // so that tests can ask what is drawn
    this.network = new vis.Network(this.#host, { nodes: this.#nodes }, OPTIONS);
    this.network.on("beforeDrawing", (context) =>
      paintEdges(context, this.edges, this.network.getPositions(), drawing.threshold() === null, this.#looks.size > 30, store));
    this.network.on("afterDrawing", (context) => this.#finish(context));
    this.network.on("click", ({ pointer }) => store.select(...this.#under(pointer.DOM)));
    const showTip = tooltip(this.element);
    this.network.on("click", () => showTip());
    this.#host.onpointermove = (event) =>
      showTip(event, ...(event.buttons ? [] : this.#describe(this.#under({ x: event.offsetX, y: event.offsetY }))));
    onResize(store, this.element, (width, height) => this.#resize(width, height));
    store.watch([...SELECTION, "graph", "result", "theme"], () => this.update());
    store.onDrop(() => this.network.destroy());
  }

  /** The layout is stretched to the panel, so that at the start one unit is one pixel. */
  #resize(width, height) {
    this.network.setSize(`${width}px`, `${height}px`);
    const largest = clamp(0.27 * Math.sqrt((width * height) / this.store.parts.graph.nodes.length), 5, Math.min(19, width / 18));
    this.#box = { width, height, largest };
    this.edges = [];
    this.#nodes.clear();
    this.#part = null;
    this.update();
    this.fit();
  }

  fit() {
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
  }

  zoom(factor) {
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  update() {
    if (!this.#box) return;
    const { store, drawing } = this;
    const { graph } = store.parts;
    const threshold = drawing.threshold();
    const cut = threshold === null ? 0 : levelOf(threshold);
    const { selected, other } = store.view;
    const levels = store.selectedLevels;
    this.#looks = new Map(Array.from(graph.nodes, (index) => {
      const linked = index === other || levels?.[index] > cut;
      const relation = index === selected ? "selected" : linked ? "neighbour" : "";
      const radius = this.#box.largest * (0.25 + 0.75 * drawing.size(index));
      return [index, { radius, relation, chosen: Boolean(drawing.chosen?.(index)), faded: Boolean(levels) && !relation }];
    }));
    if (this.#part !== graph) this.#placeNodes(graph);
    const total = store.parts.scene.profile.edges[Math.round((threshold ?? 0) * 100)];
    this.edges = chooseEdges(graph, cut, mostEdges(total), selected);
    this.#explainOmissions(total, threshold === null);
    this.redraw();
  }

  /** Draw in the next frame, once, however often this is called. */
  redraw() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  /** Nodes that are already there stay where they are, even if the user has dragged them. */
  #placeNodes(graph) {
    const { width, height, largest } = this.#box;
    const inset = 2 * largest + 26;
    const present = new Set(this.#nodes.getIds());
    const renderer = (index) => ({ ctx, x, y }) => ({
      drawNode: () => this.#looks.has(index) && paintNode(ctx, x, y, index, this.#looks.get(index), this.store),
      nodeDimensions: { width: 1.8 * largest, height: 1.8 * largest },
    });
    this.edges = []; // vis-network redraws as soon as its nodes change
    this.#nodes.remove([...present].filter((index) => !this.#looks.has(index)));
    this.#nodes.add([...graph.nodes].flatMap((index, at) => (present.has(index) ? [] : {
      id: index, shape: "custom", ctxRenderer: renderer(index), size: 0.9 * largest,
      x: (graph.places[2 * at] - 0.5) * (width - inset),
      y: (graph.places[2 * at + 1] - 0.5) * (height - inset),
    })));
    this.#part = graph;
  }

  #explainOmissions(total, weighted) {
    const { texts, floor } = this.store.parts.scene;
    const told = [];
    if (this.#looks.size < texts.length) told.push(`the ${this.#looks.size} most central or selected of ${count(texts.length, "sentence")}`);
    if (this.edges.length < total) {
      told.push(`the strongest ${grouped(this.edges.length)} of ${floor && weighted ? "over " : ""}${count(total, "edge")}`);
    }
    fill(this.caption, told.length > 0 && `Showing ${told.join(" and ")}.`);
  }

  #finish(context) {
    if (!this.#box) return;
    const { network } = this;
    const positions = network.getPositions();
    const nodes = [...this.#looks].map(([index, look]) => ({ index, look, ...positions[index] }));
    const [from, to] = [{ x: 0, y: 0 }, { x: this.#box.width, y: this.#box.height }].map((at) => network.DOMtoCanvas(at));
    paintLabels(context, nodes, network.getScale(), [from.x, from.y, to.x, to.y], this.store);
    this.drawing.overlay?.(context, network);
  }

  /** What a click at a point selects: a sentence, the two ends of an edge, or nothing. */
  #under(point) {
    const { x, y } = this.network.DOMtoCanvas(point);
    const positions = this.network.getPositions();
    let [nearest, gap] = [null, 3];
    for (const [index, { radius }] of this.#looks) {
      const distance = Math.hypot(positions[index].x - x, positions[index].y - y) - radius;
      if (distance < gap) [nearest, gap] = [index, distance];
    }
    const edge = nearest === null && edgeAt(this.edges, positions, x, y, 5 / this.network.getScale());
    if (!edge) return [nearest, null];
    return edge.to === this.store.view.selected ? [edge.to, edge.from] : [edge.from, edge.to];
  }

  #describe([first, second]) {
    const { scene } = this.store.parts;
    if (first === null) return [];
    if (second === null) return [[chip(scene, first), " ", scene.names[scene.document[first]]], prose(shorten(scene.texts[first]))];
    const { level } = this.edges.find(({ from, to }) => from === Math.min(first, second) && to === Math.max(first, second));
    return [`${idOf(scene, first)} and ${idOf(scene, second)}: cosine ${cosineOf(level).toFixed(3)}`];
  }
}

/** Explore's graph, with its switch between the thresholded and the weighted graph. */
export function graphPanel(store) {
  let kind = "thresholded";
  let method = null;
  const graph = new GraphView(store, {
    threshold: () => (kind === "weighted" ? null : store.settings.threshold),
    size: (index) => store.parts.result.scores[store.parts.result.method][index],
    chosen: (index) => store.parts.result.reasons[index] === 0,
  });
  const show = (value) => {
    kinds.show((kind = value));
    graph.update();
  };
  const kinds = segmented("Kind of graph", { thresholded: "Thresholded", weighted: "Weighted" }, show);
  const key = h("div");
  store.watch(["result"], () => {
    if (method === store.parts.result.method) return;
    ({ method } = store.parts.result);
    show(method === "continuous" ? "weighted" : "thresholded");
    fill(key, `Colour: document · size: ${store.parts.scene.methods[method]} · ring: in the summary`);
  });
  const tools = h("div.tools", kinds,
    toolButton("+", "Zoom the graph in", () => graph.zoom(1.5)),
    toolButton("−", "Zoom the graph out", () => graph.zoom(1 / 1.5)),
    toolButton("Fit", "Show the whole graph", () => graph.fit()));
  return panel("Similarity graph", tools, graph.element, h("div.caption", key, graph.caption));
}
