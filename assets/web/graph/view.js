// @ts-check
// The similarity graph (Figures 2 and 3). Python has placed the nodes and listed the edges; this
// only compares their levels with the threshold.
import { blank, oncePerFrame, overlap } from "../core/canvas.js";
import { clamp, count, fill, grouped, h, onResize, write } from "../core/dom.js";
import { SELECTION } from "../core/store.js";
import { SELECTION_COLOUR } from "../core/theme.js";
import { levelOf } from "../core/wire.js";
import { Camera } from "./camera.js";
import { kindsOfEdge } from "./contrast.js";
import { drawingOf } from "./drawing.js";
import { EdgeLayer, lineWidths, strokeEdges } from "./edge-layer.js";
import { countAbove, edgeAt, edgesOf } from "./edges.js";
import { listen } from "./gestures.js";
import { paintIds, ringsOf } from "./ids.js";
import { Names } from "./names.js";
import { paintNodes } from "./nodes.js";

/** @import { Point } from "../core/canvas.js" */
/** @import { Store } from "../core/store.js" */

/** @typedef {{first: number, second: ?number, level: number}} Hit A node, or an edge's two ends. */

const SETTLE_MS = 150;
/** Among more edges than this in view, a click could not be meant for one of them. */
const PICKED_AMONG = 8000;

export class GraphView {
  element = h("div.stage.graph");
  /** Says so when not every edge is drawn. */
  caption = h("span");
  camera = new Camera();
  /** How many of the corpus's edges are drawn. */
  count = 0;

  #canvas = h("canvas.nodes", { role: "img", "aria-label": "Sentences, joined by their edges" });
  #points = /** @type {Float32Array} */ (new Float32Array());
  #radius = new Float32Array();
  #largest = 0;
  #nodesAreStale = true;
  #settling = 0;
  #edges = h("div.edges");
  /** @type {EdgeLayer[]} */
  #layers = [];
  #names;
  #schedule;

  /** @param {Store} store */
  constructor(store) {
    const { corpus } = store.parts;
    this.store = store;
    this.places = corpus.places.slice(); // the user may drag a small graph's nodes
    this.#names = new Names(store);
    this.#schedule = oncePerFrame(store, () => this.#paint());
    this.element.append(this.#edges, this.#canvas, this.#names.element);
    Object.assign(this.element, { view: this }); // so that tests can ask what is drawn
    listen(this, this.#canvas);
    onResize(store, this.element, (width, height) => this.#resize(width, height));
    store.watch(["contrast", "weighted", "onlyWords"], () => {
      this.#layers = kindsOfEdge(store).map((kind) => new EdgeLayer(corpus, kind));
      fill(this.#edges, ...this.#layers.map(({ canvas }) => canvas));
      this.update();
    });
    store.watch(["selected", "other", "row", "result", "highlighted"], () => this.update());
    store.watch(SELECTION, () => this.update(store.view.selected !== null));
    store.watch(["theme", "colour"], () => this.#settle());
    store.watch(["resting", "result"], () => this.#moveNamesOffRings());
    store.onDrop(() => clearTimeout(this.#settling));
  }

  /** Whether a drag draws a lasso. */
  get lasso() {
    return this.element.classList.contains("lassoing");
  }

  set lasso(on) {
    this.element.classList.toggle("lassoing", on);
    this.store.announce("lasso");
  }

  /** The edges that are drawn, as pairs of sentences. */
  get edges() {
    const { from, to } = this.store.parts.corpus.edges;
    return Array.from({ length: this.count }, (_, at) => ({ from: from[at], to: to[at] }));
  }

  /** The sentences that stand out. */
  get unfaded() {
    const { faded } = this.#nodes();
    return [...faded.keys()].filter((at) => !faded[at]);
  }

  /**
   * Where a sentence is, in pixels.
   * @param {number} index
   */
  at(index) {
    return { x: this.#points[2 * index], y: this.#points[2 * index + 1] };
  }

  /** Paint in the next frame. */
  update(nodesToo = true) {
    const { edges, profile, minThreshold } = this.store.parts.corpus;
    const threshold = this.#threshold;
    this.count = countAbove(edges, this.#cut);
    const total = profile.edges[Math.round(threshold * 100)];
    const drawn = `${grouped(this.count)} of ${count(total, "edge")}`;
    const above = minThreshold && this.#weighted ? ` above ${minThreshold}` : "";
    write(this.caption, this.count < total ? `Showing a fixed sample: ${drawn}${above}.` : "");
    this.#nodesAreStale ||= nodesToo;
    this.#schedule();
  }

  /** Follow a change of the camera or of `places`. */
  moved() {
    this.#points = this.camera.project(this.places);
    for (const layer of this.#layers) {
      if (layer.slow) layer.follow(this.camera);
      else layer.reset();
    }
    this.#placeNames();
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settle();
      this.store.view.window = this.camera.scale > 1 ? this.camera.window : null;
    }, SETTLE_MS);
    this.update();
  }

  /**
   * What a click at a point selects.
   * @param {Point} point
   * @returns {?Hit}
   */
  under(point) {
    let [first, gap] = [-1, 3];
    this.#radius.forEach((radius, index) => {
      const { x, y } = this.at(index);
      const distance = Math.sqrt((x - point.x) ** 2 + (y - point.y) ** 2) - radius;
      if (distance < gap) [first, gap] = [index, distance];
    });
    if (first >= 0) return { first, second: null, level: 0 };
    const [own, { edges, smallGraph }] = [this.#selectedEdges(), this.store.parts.corpus];
    const pickable = (smallGraph || !own) && this.count / this.camera.scale ** 2 <= PICKED_AMONG;
    /** @type {(among: typeof edges, howMany: number) => ?Hit} */
    const hitIn = (among, howMany) => {
      const at = edgeAt(among, howMany, this.#points, point, smallGraph ? 5 : 2.5);
      return at < 0
        ? null
        : { first: among.from[at], second: among.to[at], level: among.level[at] };
    };
    return (own && hitIn(own, own.to.length)) ?? (pickable ? hitIn(edges, this.count) : null);
  }

  get #weighted() {
    return Boolean(this.store.view.weighted);
  }

  get #threshold() {
    return this.#weighted ? 0 : this.store.settings.threshold;
  }

  get #cut() {
    return levelOf(this.#threshold);
  }

  /** A node's radius at scores of 0 and 1. */
  get #radii() {
    const largest = Math.min(this.#largest * this.camera.scale ** 0.6, 26);
    return [Math.max(0.75, largest * (this.store.parts.corpus.smallGraph ? 0.25 : 0.36)), largest];
  }

  #selectedEdges() {
    const [{ selected }, levels] = [this.store.view, this.store.selectedLevels];
    return selected !== null && levels ? edgesOf(selected, levels, this.#cut) : null;
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #resize(width, height) {
    const room = Math.sqrt((width * height) / this.store.parts.corpus.texts.length);
    const share = this.store.parts.corpus.smallGraph ? 0.27 : 0.23;
    this.#largest = clamp(
      share * room,
      1.7,
      Math.min(width / 18, height / 14, Math.max(19, height / 24)),
    );
    const opening = !this.camera.width && this.store.view.window;
    Object.assign(this.camera, { width, height, margin: this.#largest + 13 });
    if (opening) this.camera.window = opening;
    this.#settle();
  }

  #settle() {
    if (!this.camera.width) return;
    this.#points = this.camera.project(this.places);
    for (const layer of this.#layers) layer.reset();
    this.#placeNames();
    this.update();
  }

  #placeNames() {
    const { showsTopicNames, grouping } = this.store.parts.corpus;
    this.#names.element.classList.toggle("coloured", grouping === "topic");
    const obstacles = { radius: Math.max(5, 0.8 * this.#largest), rings: ringsOf(this.#nodes()) };
    this.#names.place(
      this.#points,
      this.camera,
      showsTopicNames || grouping === "topic",
      obstacles,
    );
  }

  /** Names stay still during a drag. After it, they make way for the summary's new sentences. */
  #moveNamesOffRings() {
    const { resting, preview } = this.store.view;
    if (!resting || preview || !this.#names.boxes.length) return;
    const rings = ringsOf(this.#nodes());
    if (!this.#names.boxes.some((name) => rings.some((ring) => overlap(name, ring)))) return;
    this.#placeNames();
    this.update();
  }

  #paint() {
    const { store, camera } = this;
    if (!camera.width) return;
    this.element.classList.toggle(
      "dimmed",
      store.view.selected !== null || Boolean(store.highlighted?.count),
    );
    this.element.classList.toggle("grouped", store.parts.corpus.grouping === "group");
    this.element.classList.toggle("zoomed", camera.scale > 1);
    for (const layer of this.#layers) {
      layer.paint(this.#cut, this.#weighted, this.#points, camera, store.theme);
    }
    if (this.#nodesAreStale) {
      const [context, nodes] = [blank(this.#canvas, camera), this.#nodes()];
      this.#paintSelectedEdges(context);
      paintNodes(context, nodes, store);
      const [names, line] = [this.#names.boxes, lineWidths(store.parts.corpus, this.#weighted)];
      const ids = paintIds(context, nodes, names, camera, store);
      store.view.drawing = drawingOf(this, { radius: this.#radii, line, names, ids });
    }
    this.#nodesAreStale = false;
    this.element.dispatchEvent(new Event("painted"));
  }

  /** @param {CanvasRenderingContext2D} context */
  #paintSelectedEdges(context) {
    const { view, selectedLevels, parts } = this.store;
    if (view.selected === null || !selectedLevels) return;
    const levels = selectedLevels.map((level, at) => ((view.other ?? at) === at ? level : 0));
    const own = edgesOf(view.selected, levels, this.#cut);
    context.strokeStyle = SELECTION_COLOUR;
    context.globalAlpha = clamp(8 / Math.sqrt(own.to.length), 0.1, 1);
    const widths = lineWidths(parts.corpus, this.#weighted).map((width) => 1.25 * width);
    strokeEdges(context, own, own.to.length, this.#points, widths);
    context.globalAlpha = 1;
  }

  /** @returns {import("./nodes.js").Nodes} */
  #nodes() {
    const { store, camera } = this;
    const { scores, method, reasons } = store.parts.result;
    const { selected, other } = store.view;
    const [points, levels, cut] = [this.#points, store.selectedLevels, this.#cut];
    const mask = store.highlighted?.count ? store.highlighted.mask : null;
    // A highlight takes precedence, as in every panel. The selection still shows by its edges.
    const faded = new Uint8Array(points.length / 2).map((_, at) => {
      if (at === selected || at === other) return 0;
      return Number(mask ? !mask[at] : levels && (other !== null || levels[at] <= cut));
    });
    const [least, largest] = this.#radii;
    const fewStandOut = (levels || mask) && faded.reduce((sum, one) => sum + 1 - one, 0) < 300;
    this.#radius = new Float32Array(faded.length).map((_, at) => {
      const radius = least + (largest - least) * scores[method][at];
      return Math.max(radius, fewStandOut && !faded[at] ? 2.4 : 0.75);
    });
    const visible = [...faded.keys()].filter((at) => {
      const [x, y] = [points[2 * at], points[2 * at + 1]];
      return (
        x > -largest && y > -largest && x < camera.width + largest && y < camera.height + largest
      );
    });
    const ringed = visible.filter((at) => reasons[at] === 0);
    return { points, radius: this.#radius, faded, visible, ringed };
  }
}
