// @ts-check
// Painting the cosine matrix: cells, printed values, axes, blocks and their names, the selection.
import { pixel } from "../core/canvas.js";
import { colourOf, idOf, shorten } from "../core/sentences.js";
import { HIGHLIGHT_COLOUR, rampColour, SELECTION_COLOUR } from "../core/theme.js";
import { cosineOf, LEVELS } from "../core/wire.js";

/** @import { Store } from "../core/store.js" */
/** @import { Tile } from "../core/messages.js" */
/** @import { Block } from "./arrange.js" */

/**
 * Where the matrix is on the canvas, and which square of it is shown.
 * @typedef {object} Frame
 * @property {number} x
 * @property {number} y
 * @property {number} size
 * @property {number} top
 * @property {number} left
 * @property {number} span
 * @property {Tile} tile
 * @property {Block[]} blocks
 * @property {boolean} labelsColumns
 * @property {boolean} labelsBlocks Whether the axes name the blocks in place of the sentences.
 */

export const SMALLEST_PRINTED_CELL = 23;
export const SMALLEST_NAMED_CELL = 11;
const MOST_BOUNDARIES = 40;
const STRIP = 5;
/** The pixels between the matrix and the labels of its axes. */
export const LABEL_GAP = STRIP + 5;
const SHADES = 64;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {number} cut
 * @param {Store} store
 */
export function paintCells(context, frame, cut, { theme, parts, highlighted }) {
  const { tile } = frame;
  const palette = new Int32Array(SHADES + 1).map((_, at) => pixel(rampColour(theme, at / SHADES)));
  const [muted, scale] = [pixel(theme.muted), SHADES / (parts.corpus.ceiling * LEVELS)];
  const image = new ImageData(tile.cells, tile.cells);
  const pixels = new Int32Array(image.data.buffer);
  for (let at = 0; at < pixels.length; at++) {
    const level = tile.levels[at];
    pixels[at] = level > cut ? palette[Math.min(SHADES, (level * scale) | 0)] : muted;
  }
  if (highlighted?.count) fadeUnhighlighted(image, tile, highlighted.mask);
  const source = new OffscreenCanvas(tile.cells, tile.cells);
  source.getContext("2d")?.putImageData(image, 0, 0);
  const inCells = [frame.left - tile.left, frame.top - tile.top, frame.span];
  const [column, row, across] = inCells.map((sentences) => sentences / tile.side);
  context.imageSmoothingEnabled = across > frame.size;
  context.drawImage(source, column, row, across, across, frame.x, frame.y, frame.size, frame.size);

  const cell = frame.size / frame.span;
  if (tile.side > 1 || cell < SMALLEST_PRINTED_CELL) return;
  context.font = `${Math.min(17, cell * 0.42)}px ${theme.font}`;
  context.textAlign = "center";
  for (let r = 0; r < frame.span; r++) {
    for (let c = 0; c < frame.span; c++) {
      const at = (row + r) * tile.cells + column + c;
      const level = tile.levels[at];
      const ink = level * scale > (theme.dark ? 30 : 36) ? theme.background : theme.ink;
      const faint = level <= cut || image.data[4 * at + 3] < 255;
      context.fillStyle = faint ? (theme.dark ? "#8591a0" : "#737d8a") : ink;
      const [x, y] = [frame.x + (c + 0.5) * cell, frame.y + (r + 0.5) * cell];
      context.fillText(cosineOf(level).toFixed(2), x, y);
    }
  }
}

/**
 * Cells between two highlighted sentences keep their strength, and the rest fade.
 * @param {ImageData} image
 * @param {Tile} tile
 * @param {Uint8Array} mask
 */
function fadeUnhighlighted({ data }, { sentences, top, left, span, side, cells }, mask) {
  const [rows, columns] = [top, left].map((first) => {
    const highlighted = new Uint8Array(cells);
    for (let at = 0; at < span; at++) highlighted[(at / side) | 0] |= mask[sentences[first + at]];
    return highlighted;
  });
  for (let at = 0; at < cells * cells; at++) {
    data[4 * at + 3] = [40, 100, 255][rows[(at / cells) | 0] + columns[at % cells]];
  }
}

/**
 * One axis. The top one is the left one with x and y exchanged.
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Store} store
 * @param {"left" | "top"} side
 * @param {?Uint16Array} levels The selection's row. With null, its neighbours are not marked.
 */
export function paintAxis(context, frame, store, side, levels = store.selectedLevels) {
  const { theme, view, highlighted, parts } = store;
  const { size, span, tile } = frame;
  const [first, marked] = side === "left" ? [frame.top, view.selected] : [frame.left, view.other];
  const [sentences, cell] = [tile.sentences.subarray(first, first + span), size / span];
  /** @type {(away: number, along: number) => [number, number]} */
  const point = (away, along) =>
    side === "left" ? [frame.x + away, frame.y + along] : [frame.x + along, frame.y + away];
  /**
   * @type {(away: number, along: number, deep: number, long: number) =>
   *   [number, number, number, number]}
   */
  const box = (away, along, deep, long) =>
    side === "left" ? [...point(away, along), deep, long] : [...point(away, along), long, deep];
  /**
   * A strip beside the matrix, in which each run of one colour is one rectangle.
   * @type {(away: number, step: number, colourAt: (index: number) => string) => void}
   */
  const strip = (away, step, colourAt) => {
    for (let start = 0, end = 0; start < span; start = end) {
      const colour = colourAt(sentences[start]);
      while (end < span && colourAt(sentences[end]) === colour) end += step;
      if (!colour) continue;
      context.fillStyle = colour;
      const long = Math.max(1, (Math.min(end, span) - start) * cell);
      context.fillRect(...box(away, start * cell, STRIP, long));
    }
  };

  strip(-STRIP - 2, Math.ceil(1 / cell), (index) => colourOf(parts.corpus, index));
  const blocks = blocksIn(frame, first);
  context.fillStyle = theme.dark ? "#ffffff60" : "#1c243070";
  for (const { start } of blocks.slice(1)) {
    context.fillRect(...box(0, Math.round(start * cell), size, 1));
  }

  context.font = `${cell > 24 ? 13 : 11.5}px ${theme.font}`;
  context.fillStyle = theme.ink;
  context.textAlign = side === "left" ? "right" : "left";
  let last = Number.NEGATIVE_INFINITY;
  const ticks = side === "left" || frame.labelsColumns ? ticksOf(store, frame, first, blocks) : [];
  for (const { at, text } of ticks) {
    if (at * cell - last < 10.5) continue;
    last = at * cell;
    context.save();
    context.translate(...point(-LABEL_GAP, last));
    context.rotate(side === "left" ? 0 : -Math.PI / 2);
    context.fillText(text, 0, 0, (side === "left" ? frame.x : frame.y) - LABEL_GAP);
    context.restore();
  }

  if (highlighted?.count)
    strip(size + 2, 1, (index) => (highlighted.mask[index] ? HIGHLIGHT_COLOUR : ""));
  else if (levels)
    strip(size + 2, 1, (index) => (store.relation(index, levels) ? SELECTION_COLOUR : ""));
  const place = marked === null ? -1 : sentences.indexOf(marked);
  if (place < 0) return;
  Object.assign(context, { strokeStyle: SELECTION_COLOUR, lineWidth: cell > 4 ? 2 : 1 });
  context.strokeRect(...box(0, place * cell - 0.5, size, cell + 1));
}

/**
 * The blocks along one axis, counted from its start. None if they are too many to tell apart.
 * @param {Frame} frame
 * @param {number} first
 */
function blocksIn({ blocks, span }, first) {
  const inView = blocks.filter(({ start, end }) => end > first && start < first + span);
  return (inView.length > MOST_BOUNDARIES ? [] : inView).map((block) => ({
    ...block,
    start: Math.max(block.start - first, 0),
    end: Math.min(block.end - first, span),
  }));
}

/**
 * Sentences' ids where there is room for each, and otherwise the documents'.
 * @param {Store} store
 * @param {Frame} frame
 * @param {number} first
 * @param {Block[]} blocks
 */
function ticksOf({ parts }, { size, span, tile, labelsBlocks }, first, blocks) {
  if (labelsBlocks && (tile.order !== "document" || blocks.length > 1)) {
    return blocks.map(({ start, end, id }) => ({ at: (start + end) / 2, text: id }));
  }
  const every = size / span >= SMALLEST_NAMED_CELL ? 1 : Math.ceil((40 * span) / size);
  return Array.from({ length: Math.ceil(span / every) }, (_, tick) => ({
    at: tick * every + 0.5,
    text: idOf(parts.corpus, tile.sentences[first + tick * every]),
  }));
}

/**
 * Each block's name, beside the block on its own rows. The matrix is symmetric, so what a name
 * covers can be seen in the other half.
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Store} store
 */
export function paintNames(context, frame, { theme }) {
  const { x, y, size, span, tile } = frame;
  const [cell, high] = [size / span, size > 450 ? 19 : 15];
  if (cell >= SMALLEST_PRINTED_CELL || size < (tile.order === "document" ? 450 : 300)) return;
  context.font = `600 ${high - 4}px ${theme.font}`;
  context.textAlign = "left";
  let free = 0;
  for (const { start, end, name } of blocksIn(frame, frame.top)) {
    const top = Math.min(Math.max(((start + end) * cell - high) / 2, free), size - high);
    if (top < free || top > end * cell) continue;
    free = top + high + 1;
    const text = shorten(name, 34);
    const wide = Math.min(context.measureText(text).width + 8, size);
    const [from, to] = [start, end].map((at) => (at + frame.top - frame.left) * cell);
    const beside = size - to > from ? to + 3 : from - wide - 3;
    const left = Math.max(0, Math.min(beside, size - wide));
    Object.assign(context, { fillStyle: theme.background, globalAlpha: 0.88 });
    context.beginPath();
    context.roundRect(x + left, y + top, wide, high, 4);
    context.fill();
    Object.assign(context, { fillStyle: theme.ink, globalAlpha: 1 });
    context.fillText(text, x + left + 4, y + top + high / 2 + 0.5, wide - 8);
  }
}
