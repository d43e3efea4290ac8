// Painting the cosine matrix: cells, printed values, axes, document boundaries and selection.
import { colourOf, idOf } from "../core/sentences.js";
import { HIGHLIGHT, rampColour } from "../core/theme.js";
import { cosineOf } from "../core/wire.js";

/**
 * Where the matrix is on the canvas, and which square of sentences it shows.
 * @typedef {{x: number, y: number, size: number, top: number, left: number, span: number}} Frame
 */

const SMALLEST_PRINTED_CELL = 23;
const MOST_BOUNDARIES = 40;
const STRIP = 5;

/** @param {CanvasRenderingContext2D} context @param {Frame} frame @param {import("../core/types.js").Tile} tile */
export function paintCells(context, frame, tile, cut, { theme, parts }) {
  const { ceiling } = parts.scene.overview;
  const pixel = ([red, green, blue]) => (255 << 24) | (blue << 16) | (green << 8) | red;
  const palette = Array.from({ length: 65 }, (_, step) => pixel(rampColour(theme, step / 64)));
  const [muted, scale] = [pixel(theme.muted), 64 / (ceiling * 10000)];
  const image = new ImageData(tile.cells, tile.cells);
  const pixels = new Int32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) {
    const level = tile.levels[i];
    pixels[i] = level > cut ? palette[Math.min(64, (level * scale) | 0)] : muted;
  }
  const source = new OffscreenCanvas(tile.cells, tile.cells);
  source.getContext("2d").putImageData(image, 0, 0);
  const [column, row, across] = [frame.left - tile.left, frame.top - tile.top, frame.span].map((n) => n / tile.side);
  context.imageSmoothingEnabled = across > frame.size;
  context.drawImage(source, column, row, across, across, frame.x, frame.y, frame.size, frame.size);

  const cell = frame.size / frame.span;
  if (tile.side > 1 || cell < SMALLEST_PRINTED_CELL) return;
  context.font = `${Math.min(15, cell * 0.42)}px ${theme.font}`;
  context.textAlign = "center";
  for (let r = 0; r < frame.span; r++) {
    for (let c = 0; c < frame.span; c++) {
      const level = tile.levels[(row + r) * tile.cells + column + c];
      const strong = level * scale > (theme.dark ? 30 : 36);
      context.fillStyle = level <= cut ? (theme.dark ? "#8591a0" : "#737d8a") : strong ? theme.background : theme.ink;
      context.fillText(cosineOf(level).toFixed(2), frame.x + (c + 0.5) * cell, frame.y + (r + 0.5) * cell);
    }
  }
}

/** Draw both axes by drawing the left one twice, the second time with x and y exchanged. */
export function paintAxes(context, frame, store) {
  paintAxis(context, frame, store, frame.top, store.view.selected, (away, along) => [frame.x + away, frame.y + along]);
  paintAxis(context, frame, store, frame.left, store.view.other, (away, along) => [frame.x + along, frame.y + away], true);
}

function paintAxis(context, { size, span }, store, first, marked, point, turned = false) {
  const { theme, parts: { scene } } = store;
  const cell = size / span;
  const box = (away, along, depth, length) => {
    const [[x, y], [right, bottom]] = [point(away, along), point(away + depth, along + length)];
    return [x, y, right - x, bottom - y];
  };
  const starts = [0];
  for (let i = 1; i < span; i++) if (scene.document[first + i] !== scene.document[first + i - 1]) starts.push(i);
  const runs = starts.map((start, k) => [start, starts[k + 1] ?? span]);

  for (const [start, end] of runs.length <= MOST_BOUNDARIES ? runs : []) {
    context.fillStyle = colourOf(scene, first + start);
    context.fillRect(...box(-STRIP - 2, start * cell, STRIP, (end - start) * cell));
    context.fillStyle = theme.dark ? "#ffffff60" : "#1c243070";
    if (start) context.fillRect(...box(0, Math.round(start * cell), size, 1));
  }

  const byDocument = cell < 11 && runs.length > 1 && runs.length <= MOST_BOUNDARIES;
  const every = Math.ceil((cell < 11 ? 40 : 11) / cell);
  const labels = byDocument
    ? runs.map(([start, end]) => [(start + end) / 2, `d${scene.document[first + start] + 1}`])
    : Array.from({ length: Math.ceil(span / every) }, (_, k) => [k * every + 0.5, idOf(scene, first + k * every)]);
  context.font = `${cell > 24 ? 13 : 11.5}px ${theme.font}`;
  context.fillStyle = theme.ink;
  let last = -Infinity;
  for (const [at, label] of labels) {
    if (at * cell - last < 10.5) continue;
    last = at * cell;
    context.save();
    context.translate(...point(-STRIP - 5, last));
    context.rotate(turned ? -Math.PI / 2 : 0);
    context.textAlign = turned ? "left" : "right";
    context.fillText(label, 0, 0);
    context.restore();
  }

  const levels = store.selectedLevels;
  context.fillStyle = context.strokeStyle = HIGHLIGHT;
  for (let i = 0; levels && i < span; i++) {
    if (store.relation(first + i, levels)) context.fillRect(...box(size + 2, i * cell, 4, Math.max(1, cell - 1)));
  }
  if (marked === null || marked < first || marked >= first + span) return;
  context.lineWidth = cell > 4 ? 2 : 1;
  context.strokeRect(...box(0, (marked - first) * cell - 0.5, size, cell + 1));
}
