// @ts-check
// The nodes of a small graph, each large enough to hold its sentence's id.
import { colourOf, idOf } from "../core/sentences.js";
import { SELECTION_COLOUR } from "../core/theme.js";

/** @import { Store } from "../core/store.js" */
/** @import { Corpus } from "../core/types.js" */

/** @typedef {{font: number, width: number, height: number}} NodeSize In pixels. */

const FONT_SIZES = [17, 16, 15, 14, 13, 12, 11];
const GAP = 4;

/**
 * The largest size at which no two nodes touch, or null if even the smallest is too large.
 * @param {Corpus} corpus
 * @param {{width: number, height: number}} room
 * @returns {?NodeSize}
 */
export function labelledNodes(corpus, room) {
  if (!corpus.smallGraph) return null;
  const { places, texts } = corpus;
  const letters = Math.max(...texts.map((_, index) => idOf(corpus, index).length));
  /** @param {NodeSize} size */
  function fits({ width, height }) {
    const [across, down] = [room.width, room.height].map((side) => side - width - 2 * GAP);
    /** @type {(a: number, b: number) => boolean} */
    const apart = (a, b) =>
      Math.abs(places[2 * a] - places[2 * b]) * across > width + GAP ||
      Math.abs(places[2 * a + 1] - places[2 * b + 1]) * down > height + GAP;
    return texts.every((_, a) => texts.slice(0, a).every((_, b) => apart(a, b)));
  }
  const sizes = FONT_SIZES.filter((font) => font <= Math.max(13, room.height / 22)).map((font) => ({
    font,
    width: font * (0.53 * letters + 0.9),
    height: 1.55 * font,
  }));
  return sizes.find(fits) ?? null;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Float32Array} points
 * @param {NodeSize} size
 * @param {Uint8Array} faded
 * @param {Store} store
 */
export function paintLabelledNodes(context, points, { font, width, height }, faded, store) {
  const { theme, view, parts } = store;
  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineWidth: 2 });
  context.font = `600 ${font}px ${theme.font}`;
  faded.forEach((isFaded, index) => {
    const [x, y] = [points[2 * index], points[2 * index + 1]];
    const selected = index === view.selected || index === view.other;
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
    context.fillStyle = selected ? SELECTION_COLOUR : theme.background;
    context.fill();
    context.globalAlpha = isFaded ? 0.6 : 1;
    context.strokeStyle = selected ? SELECTION_COLOUR : colourOf(parts.corpus, index);
    context.stroke();
    context.fillStyle = selected ? "#000" : theme.ink;
    context.fillText(idOf(parts.corpus, index), x, y + 1);
    context.globalAlpha = 1;
  });
}
