// @ts-check
// Figure 1: the numbered sentences beside their cosine matrix. No threshold applies to it.
import { blank, oncePerFrame } from "../core/canvas.js";
import { grouped, h, onResize, write } from "../core/dom.js";
import { chip, prose } from "../core/sentences.js";
import { rampColour } from "../core/theme.js";
import { blocksOf } from "../matrix/arrange.js";
import { frameOf } from "../matrix/frame.js";
import { listen, zoomTo } from "../matrix/gestures.js";
import { paintAxis, paintCells, SMALLEST_PRINTED_CELL } from "../matrix/paint.js";
import { section } from "./section.js";
import { sentenceTable } from "./sentence-table.js";

/** @import { Store } from "../core/store.js" */
/** @import { Frame } from "../matrix/paint.js" */

const ROW_HEIGHT = 64;
/** With more sentences than this, their numbers and ids need wider columns. */
const SHORT_IDS_UP_TO = 500;
/** The labels of a matrix that is zoomed in take no more than this many pixels. */
const LABELS = 90;

/** @param {Store} store */
export function figure1(store) {
  const { corpus, figures } = store.parts;
  /** @param {number} index */
  const cells = (index) => [
    h("td.quiet", grouped(index + 1)),
    h("th", { scope: "row" }, chip(corpus, index)),
    h("td", prose(corpus.texts[index])),
  ];
  const head = [h("tr", ...["No.", "Id", "Text"].map((name) => h("th", { scope: "col" }, name)))];
  const sentences = sentenceTable(store, { name: "Sentences", head, rowHeight: ROW_HEIGHT, cells });
  sentences.classList.toggle("long", corpus.texts.length > SHORT_IDS_UP_TO);
  const { stage, tool, hint } = matrix(store);
  return section(
    { kind: "Figure", number: 1, title: "Sentences and their cosines", tool },
    h("div.side-by-side", sentences, stage),
    figures.captions.figure1,
    hint,
    colourScale(store),
  );
}

/** @param {Store} store */
function colourScale(store) {
  const { ceiling } = store.parts.corpus;
  const ramp = h("span.ramp");
  store.watch(["theme"], () => {
    const stops = [0, 0.5, 1].map((share) => `rgb(${rampColour(store.theme, share)})`);
    ramp.style.background = `linear-gradient(90deg, ${stops})`;
  });
  return h("span.scale", " cosine 0 ", ramp, ` ${ceiling}${ceiling < 1 ? "+" : ""}`);
}

/** @param {Store} store */
function matrix(store) {
  const { corpus } = store.parts;
  const [total, blocks] = [corpus.texts.length, blocksOf(corpus, corpus.overview)];
  const label = "Cosines. Arrow keys choose a pair.";
  const canvas = h("canvas.cells", { tabindex: 0, role: "img", "aria-label": label });
  const [stage, hint] = [h("div.stage", canvas), h("span")];
  const tool = h("button", { onclick: toggleZoom, hidden: "" });
  let room = { width: 0, height: 0 };
  /** @type {Frame} */
  let frame;

  /** The row and column of the selection's middle, or else the top left corner. */
  function selectedCell() {
    const { selected, other } = store.view;
    return [selected, other ?? selected].map((index) =>
      index === null ? 0 : corpus.overview.sentences.indexOf(index) + 0.5,
    );
  }

  /** Zoom in on the selection until the numbers fit, or else back out. */
  function toggleZoom() {
    if (store.view.zoom) return store.setView({ zoom: null });
    const size = Math.min(room.width, room.height) - LABELS;
    zoomTo(store, selectedCell(), Math.floor(size / SMALLEST_PRINTED_CELL));
  }

  /** A matrix that is zoomed in moves to a selection that it does not show. */
  function followSelection() {
    if (!store.view.zoom || store.view.selected === null) return;
    const [[top, left, span], [row, column]] = [store.view.zoom, selectedCell()];
    const rowShows = row > top && row < top + span;
    const columnShows = store.view.other === null || (column > left && column < left + span);
    if (!rowShows || !columnShows) zoomTo(store, [row, column], span);
  }

  const repaint = oncePerFrame(store, () => {
    const context = blank(canvas, room);
    context.textBaseline = "middle";
    paintCells(context, frame, 0, store);
    for (const side of /** @type {const} */ (["left", "top"])) {
      paintAxis(context, frame, store, side, null);
    }
  });

  function update() {
    if (!room.width) return;
    frame = frameOf(store, room, corpus.overview, blocks);
    const { span, size, tile } = frame;
    tool.hidden = span === total && size / span >= SMALLEST_PRINTED_CELL;
    write(tool, span < total ? "Whole matrix" : "Zoom to the numbers");
    const pooled = ` Each cell shows the highest of ${tile.side} × ${tile.side} pairs.`;
    write(hint, tile.side > 1 ? pooled : "");
    repaint();
  }

  listen(store, stage, canvas, () => frame);
  onResize(store, stage, (width, height) => {
    room = { width, height };
    update();
  });
  store.watch(["selected", "other"], followSelection);
  store.watch(["selected", "other", "zoom", "tile", "theme", "colour"], update);
  return { stage, tool, hint };
}
