// @ts-check
// The cosine matrix (Figure 1).
import { blank, oncePerFrame } from "../core/canvas.js";
import { grouped, h, menu, onResize, panel, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { idOf } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { rampColour } from "../core/theme.js";
import { blocksOf, rearranged } from "./arrange.js";
import { listen, NARROWEST, zoomTo } from "./gestures.js";
import { paintAxis, paintCells, paintNames } from "./paint.js";

/** @import { Store } from "../core/store.js" */
/** @import { Order, Tile } from "../core/types.js" */

/** Sorting more sentences than this by score takes seconds, so it is done only when asked for. */
const RESORTED_UP_TO = 5000;

/** @param {Store} store */
export function heatmapPanel(store) {
  const { scene } = store.parts;
  const total = scene.texts.length;
  const label = "Cosines. Arrow keys choose a pair.";
  const canvas = h("canvas.cells", { tabindex: 0, role: "img", "aria-label": label });
  const [stage, hint] = [h("div.stage", canvas), h("span")];
  const longestId = scene.texts.reduce((most, _, at) => Math.max(most, idOf(scene, at).length), 0);
  const usualOrder = scene.grouping;
  let room = { width: 0, height: 0 };
  let whole = scene.overview;
  let blocks = blocksOf(scene, whole);
  /** @type {import("./paint.js").Frame} */
  let frame;

  /** A matrix with a cell for each pair is sorted here. A pooled one has to come from Python. */
  function arrange() {
    /** @type {Order} */
    const order = store.view.order ?? usualOrder;
    const offered = [scene.overview, store.parts[`${order}Order`]];
    if (scene.overview.side === 1) whole = rearranged(store, order);
    else whole = offered.find((tile) => tile?.order === order) ?? whole;
    blocks = blocksOf(scene, whole);
  }

  function frameNow() {
    const [top, left, span] = store.view.zoom ?? [0, 0, total];
    /** @type {Tile | undefined} */
    const sharp = store.parts.tile;
    const fits = String([sharp?.order, sharp?.top, sharp?.left, sharp?.span]);
    const tile = sharp && fits === String([whole.order, top, left, span]) ? sharp : whole;
    const least = Math.min(room.width, room.height);
    const bare = tile.order !== "document" && (least - 60) / span < 11;
    const margin = bare ? 8 : 18 + 6.6 * longestId;
    const size = Math.floor(Math.min(least - margin - 8, span * 70));
    const [x, y] = [room.width, room.height].map((side) =>
      Math.round((side - size + margin - 8) / 2),
    );
    return { x, y, size, top, left, span, tile, blocks };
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
    frame = frameNow();
    const { span, tile } = frame;
    const zoomed = span < total ? `${grouped(span)} of ${grouped(total)} sentences. ` : "";
    const pooled = `Each cell: the highest of ${tile.side} × ${tile.side} pairs.`;
    write(hint, tile.side > 1 ? pooled : zoomed || (total > 16 ? "Drag a box to zoom." : ""));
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
  const arrangements = ["order", "sortedAt", "documentOrder", "topicOrder", "scoreOrder"];
  store.watch(arrangements, arrange);
  store.watch([...arrangements, ...SELECTION, "zoom", "tile", "theme", "colour", "lit"], update);
  const zoomers = total > NARROWEST && [
    toolButton(icon("plus"), "Zoom the matrix in", zoomBy(0.5)),
    toolButton(icon("minus"), "Zoom the matrix out", zoomBy(2)),
    toolButton(icon("fit"), "Show the whole matrix", () => store.look({ zoom: null })),
  ];
  const first = h("div.bar", orderMenu(store, usualOrder), hint);
  const caption = h("div.caption", first, legend(store));
  return panel("Cosine matrix", h("div.tools", zoomers), stage, caption);
}

/**
 * The order by score is renewed when the sliders rest, so that nothing moves during a drag.
 * @param {Store} store
 * @param {Order} usual
 */
function orderMenu(store, usual) {
  const { overview, texts } = store.parts.scene;
  const canSort = overview.side === 1 || !store.offline;
  const options = {
    document: "By document",
    topic: "By topic",
    ...(canSort && { score: "By score" }),
  };
  const sortedAt = () => {
    const { threshold, damping, method, focus } = store.parts.result;
    return [threshold, damping, method, focus];
  };
  const select = menu("Order of the matrix", options, (order) => {
    store.look({ order, zoom: null, sortedAt: sortedAt() });
  });
  select.value = store.view.order ?? usual;
  store.watch(["result", "resting"], () => {
    const { order, resting, preview } = store.view;
    if (order !== "score" || !resting || preview || texts.length > RESORTED_UP_TO) return;
    if (String(sortedAt()) !== String(store.view.sortedAt)) store.look({ sortedAt: sortedAt() });
  });
  return select;
}

/**
 * The colour scale, muted as far as the threshold.
 * @param {Store} store
 */
function legend(store) {
  const { ceiling } = store.parts.scene;
  const [ramp, muted] = [h("span.ramp"), h("span")];
  store.watch(["threshold", "theme"], () => {
    const { threshold } = store.settings;
    const cut = Math.min(1, threshold / ceiling);
    const stops = [cut, ...[0.5, 1].filter((share) => share > cut)].map(
      (share) => `rgb(${rampColour(store.theme, share)}) ${share * 100}%`,
    );
    ramp.style.background = `linear-gradient(90deg, rgb(${store.theme.muted}) ${cut * 100}%, ${stops})`;
    write(muted, threshold ? `· muted: ${threshold.toFixed(2)} or less` : "");
  });
  return h("div.legend", "cosine 0", ramp, `${ceiling}${ceiling < 1 ? "+" : ""}`, muted);
}
