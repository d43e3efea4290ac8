// @ts-check
// The cosine matrix (Figure 1).
import { blank, oncePerFrame } from "../core/canvas.js";
import { grouped, h, menu, onResize, panel, quietMenu, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { SELECTION } from "../core/store.js";
import { rampColour } from "../core/theme.js";
import { onLateTopics } from "../topics/arrival.js";
import { blocksOf, rearranged } from "./arrange.js";
import { frameOf } from "./frame.js";
import { listen, NARROWEST, zoomTo } from "./gestures.js";
import { paintAxis, paintCells, paintNames } from "./paint.js";

/** @import { Store } from "../core/store.js" */
/** @import { Order, Watchable } from "../core/types.js" */

/** Sorting more sentences than this by score takes seconds, so it is done only when asked for. */
const RESORTED_UP_TO = 5000;
/** @type {Watchable[]} What the order of the matrix depends on. */
const ARRANGEMENT = [
  "arrangement",
  "order",
  "sortedAt",
  "documentOrder",
  "topicOrder",
  "scoreOrder",
];

/** @param {Store} store */
export function heatmapPanel(store) {
  const { corpus } = store.parts;
  const total = corpus.texts.length;
  const label = "Cosines. Arrow keys choose a pair.";
  const canvas = h("canvas.cells", { tabindex: 0, role: "img", "aria-label": label });
  const [stage, hint] = [h("div.stage", canvas), h("span")];
  let room = { width: 0, height: 0 };
  let whole = corpus.overview;
  let blocks = blocksOf(corpus, whole);
  /** @type {import("./paint.js").Frame} */
  let frame;

  /** A matrix with a cell for each pair is sorted here. A pooled one has to come from Python. */
  function arrange() {
    const order = orderOnShow(store);
    const offered = [corpus.overview, store.parts[`${order}Order`]];
    if (corpus.overview.side === 1) whole = rearranged(store, order);
    else whole = offered.find((tile) => tile?.order === order) ?? whole;
    blocks = blocksOf(corpus, whole);
  }

  const repaint = oncePerFrame(store, () => {
    if (!room.width) return;
    const context = blank(canvas, room);
    context.textBaseline = "middle";
    paintCells(context, frame, store.cut, store);
    paintAxis(context, frame, store, "left");
    paintAxis(context, frame, store, "top");
    paintNames(context, frame, store);
  });

  function update() {
    frame = frameOf(store, room, whole, blocks);
    Object.assign(canvas, { frame }); // so that tests can ask what is drawn
    const { span, tile } = frame;
    const zoomed = span < total ? `${grouped(span)} of ${grouped(total)} sentences` : "";
    const pooled = `Each cell: the highest of ${tile.side} × ${tile.side} pairs.`;
    write(hint, tile.side > 1 ? pooled : zoomed);
    repaint();
  }

  /** @param {number} factor */
  const zoomBy = (factor) => () => {
    const { selected, other } = store.view;
    const centre = [selected, other ?? selected].map((index, axis) => {
      const middle = (axis ? frame.left : frame.top) + frame.span / 2;
      return index === null ? middle : frame.tile.sentences.indexOf(index) + 0.5;
    });
    zoomTo(store, centre, frame.span * factor);
  };

  listen(store, stage, canvas, () => frame);
  onResize(store, stage, (width, height) => {
    room = { width, height };
    update();
  });
  keepOrderInUse(store, stage);
  store.watch(ARRANGEMENT, arrange);
  store.watch(
    [...ARRANGEMENT, ...SELECTION, "zoom", "tile", "theme", "colour", "highlighted"],
    update,
  );
  const zoomers = total > NARROWEST && [
    toolButton(icon("plus"), "Zoom the matrix in", zoomBy(0.5)),
    toolButton(icon("minus"), "Zoom the matrix out", zoomBy(2)),
    toolButton(icon("fit"), "Show the whole matrix", () => store.setView({ zoom: null })),
  ];
  const [order, resort] = orderControls(store);
  const caption = h("div.caption", h("div.key", order, legend(store)), hint, resort);
  return panel("Cosine matrix", h("div.tools.on-demand", zoomers), stage, caption);
}

/**
 * Until the topics have come, the order of the documents stands in for theirs.
 * @param {Store} store
 * @returns {Order}
 */
function orderOnShow({ view, parts: { corpus } }) {
  const order = view.order ?? corpus.usualGrouping;
  return order === "topic" && corpus.topicsStatus !== "ready" ? "document" : order;
}

/**
 * Topics that come late do not sort a matrix that the user is pointing at or has zoomed into. It
 * keeps the order of the documents, for this corpus only.
 * @param {Store} store
 * @param {HTMLElement} stage
 */
function keepOrderInUse(store, stage) {
  onLateTopics(store, () => {
    const isInUse = store.view.zoom || stage.matches(":hover, :focus-within");
    if (!isInUse || orderOnShow(store) !== "topic") return;
    const { order } = store.view;
    store.setView({ order: "document" });
    let hasChosen = false;
    store.watch(["order"], () => {
      hasChosen ||= store.view.order !== "document";
    });
    store.onDrop(() => {
      if (!hasChosen) store.view.order = order;
    });
  });
}

/**
 * The order by score is renewed when the sliders rest, so that nothing moves during a drag.
 * `sortedAt` is a checksum of the scores, so it changes with whatever setting moves them.
 * @param {Store} store
 */
function orderControls(store) {
  const { overview, texts } = store.parts.corpus;
  const canSort = overview.side === 1 || !store.offline || store.parts.scoreOrder;
  const options = {
    document: "By document",
    topic: "By topic",
    ...(canSort && { score: "By score" }),
  };
  const checksum = () => {
    const { scores, method } = store.parts.result;
    const bits = new Int32Array(scores[method].slice().buffer);
    return bits.reduce((sum, value) => (Math.imul(sum, 31) + value) | 0, 0);
  };
  let sorted = checksum();
  const sort = () => {
    sorted = checksum();
    store.setView({ sortedAt: sorted });
  };
  /** @param {Order} order */
  const choose = (order) => {
    sorted = checksum();
    store.view.sortedAt = sorted;
    store.view.zoom = null;
    store.save({ order });
  };
  const select = quietMenu(menu("Order of the matrix", options, choose));
  const again = !store.offline && h("button", { onclick: sort }, "Sort again");
  const outdated = h("div.key", { hidden: "" }, "Sorted by earlier scores.", again);
  const automatic = overview.side === 1 || (texts.length <= RESORTED_UP_TO && !store.offline);
  store.watch(["order", "arrangement"], () => select.show(orderOnShow(store)));
  store.watch(["result", "resting", "order", "sortedAt"], () => {
    const { order, resting, preview } = store.view;
    const moved = order === "score" && resting && !preview && sorted !== checksum();
    if (moved && automatic) sort();
    outdated.hidden = !moved || automatic;
  });
  return [select, outdated];
}

/**
 * The colour scale, muted as far as the threshold.
 * @param {Store} store
 */
function legend(store) {
  const [ramp, top] = [h("span.ramp"), h("span")];
  store.watch(["threshold", "theme", "arrangement"], () => {
    const [{ threshold }, { ceiling }] = [store.settings, store.parts.corpus];
    write(top, `${ceiling}${ceiling < 1 ? "+" : ""}`);
    const cut = Math.min(1, threshold / ceiling);
    const stops = [cut, ...[0.5, 1].filter((share) => share > cut)].map(
      (share) => `rgb(${rampColour(store.theme, share)}) ${share * 100}%`,
    );
    const muted = `rgb(${store.theme.muted}) ${cut * 100}%`;
    ramp.style.background = `linear-gradient(90deg, ${muted}, ${stops})`;
    ramp.title = `Grey: ${threshold.toFixed(2)} or less, which makes no edge`;
  });
  // By meaning a cosine can be negative, which counts as 0.
  const least = store.settings.similarity === "meaning" ? "≤ 0" : "0";
  return h("div.legend", `cosine ${least}`, ramp, top);
}
