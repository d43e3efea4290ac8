// @ts-check
// Click a cell or a row's label, drag a box to zoom, or move through the cells by arrow keys.
import { pointIn } from "../core/canvas.js";
import { clamp, h, tooltip } from "../core/dom.js";
import { chip, prose, shorten } from "../core/sentences.js";
import { cosineOf } from "../core/wire.js";

/** @import { Point } from "../core/canvas.js" */
/** @import { Store } from "../core/store.js" */
/** @import { Frame } from "./paint.js" */

export const NARROWEST = 4;
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Show a square of about `span` sentences around a row and a column.
 * @param {Store} store
 * @param {number[]} centre
 * @param {number} wanted
 */
export function zoomTo(store, centre, wanted) {
  const total = store.parts.corpus.texts.length;
  const span = clamp(Math.round(wanted), Math.min(NARROWEST, total), total);
  const [top, left] = centre.map((at) => clamp(Math.round(at - span / 2), 0, total - span));
  store.setView({ zoom: span < total ? [top, left, span] : null });
}

/**
 * The pair that gives its colour to the cell at a row and a column: its level, and its two places
 * along the tile's order.
 * @param {import("../core/messages.js").Tile} tile
 * @param {number} row
 * @param {number} column
 * @returns {{level: number, places: [number, number]}}
 */
export function pairIn({ top, left, side, cells, levels, strongest }, row, column) {
  const [down, across] = [Math.floor((row - top) / side), Math.floor((column - left) / side)];
  const cell = down * cells + across;
  const pair = strongest?.[cell] ?? 0;
  return {
    level: levels[cell],
    places: [top + down * side + Math.floor(pair / side), left + across * side + (pair % side)],
  };
}

/**
 * @param {Store} store
 * @param {HTMLElement} stage
 * @param {HTMLCanvasElement} canvas
 * @param {() => Frame} frameNow
 */
export function listen(store, stage, canvas, frameNow) {
  const { corpus } = store.parts;
  const band = stage.appendChild(h("div.band", { hidden: "" }));
  const showTip = tooltip(stage);
  /** @type {?Point} */
  let pressed = null;

  /** @param {Point} point */
  function placeOf({ x, y }) {
    const frame = frameNow();
    const perPixel = frame.span / frame.size;
    return [frame.top + (y - frame.y) * perPixel, frame.left + (x - frame.x) * perPixel];
  }

  /**
   * The row and column under a point; null along an axis on which it is outside.
   * @param {Point} point
   */
  function cellAt(point) {
    const { top, left, span } = frameNow();
    return placeOf(point).map((at, axis) => {
      const first = axis ? left : top;
      return at >= first && at < first + span ? Math.floor(at) : null;
    });
  }

  /** @param {Point} point */
  const dragFrom = ({ x, y }) =>
    pressed && Math.hypot(x - pressed.x, y - pressed.y) > 8 ? pressed : null;

  /**
   * @param {?number} row
   * @param {?number} column
   */
  function select(row, column) {
    const { sentences } = frameNow().tile;
    const [first, second] = [...new Set([row, column])].flatMap((at) =>
      at === null ? [] : sentences[at],
    );
    store.select(first ?? null, second);
  }

  canvas.onpointerdown = (event) => {
    pressed = pointIn(canvas, event);
    showTip();
    canvas.setPointerCapture(event.pointerId);
  };

  canvas.onpointermove = (event) => {
    const point = pointIn(canvas, event);
    const [[row, column], from] = [cellAt(point), dragFrom(point)];
    band.hidden = !from;
    if (from) {
      band.style.translate = `${Math.min(point.x, from.x)}px ${Math.min(point.y, from.y)}px`;
      band.style.width = `${Math.abs(point.x - from.x)}px`;
      band.style.height = `${Math.abs(point.y - from.y)}px`;
    }
    if (row === null || column === null || from) return showTip();
    const { tile } = frameNow();
    const { level, places } = pairIn(tile, row, column);
    const name = tile.side > 1 ? "highest cosine here" : "cosine";
    const heading = `${name} ${cosineOf(level).toFixed(3)}`;
    const lines = [...new Set(places.map((at) => tile.sentences[at]))].map((index) => [
      chip(corpus, index),
      prose(shorten(corpus.texts[index], 90)),
    ]);
    showTip(event, h("b", heading), ...lines);
  };

  canvas.onpointerup = (event) => {
    const point = pointIn(canvas, event);
    const from = dragFrom(point);
    if (from) {
      const [start, end] = [placeOf(from), placeOf(point)];
      const centre = start.map((at, axis) => (at + end[axis]) / 2);
      zoomTo(store, centre, Math.max(...start.map((at, axis) => Math.abs(at - end[axis]))));
    } else if (pressed) {
      const [row, column] = cellAt(point);
      if (row === null || column === null) select(row, column);
      else select(...pairIn(frameNow().tile, row, column).places);
    }
    [pressed, band.hidden] = [null, true];
  };

  canvas.onkeydown = (event) => {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    const { selected, other } = store.view;
    const { sentences } = frameNow().tile;
    const [row, column] = [selected, other ?? selected].map((index, axis) => {
      const at = index === null ? 0 : sentences.indexOf(index);
      return clamp(at + ARROWS[event.key][axis], 0, sentences.length - 1);
    });
    select(row, column);
  };
}
