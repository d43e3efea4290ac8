// @ts-check
// Painting the nodes.
import { channels, pixel } from "../core/canvas.js";
import { colourOf, NO_TOPIC, paletteOf } from "../core/sentences.js";
import { SELECTION_COLOUR } from "../core/theme.js";

/** @import { Store } from "../core/store.js" */

/**
 * The nodes as they are on the screen.
 * @typedef {object} Nodes
 * @property {Float32Array} points Each sentence's x and y in turn.
 * @property {Float32Array} radius
 * @property {Uint8Array} faded
 * @property {number[]} visible
 * @property {number[]} ringed The visible sentences of the summary.
 */

/** More nodes than this are written straight into an image, which is faster than filling arcs. */
const FILLED_UP_TO = 700;
const FADED = 0.2;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Nodes} nodes
 * @param {Store} store
 */
export function paintNodes(context, nodes, store) {
  const { selected, other } = store.view;
  const { visible, faded, ringed } = nodes;
  const fadedFirst = [...visible.filter((at) => faded[at]), ...visible.filter((at) => !faded[at])];
  if (visible.length > FILLED_UP_TO) stampNodes(context, fadedFirst, nodes, store);
  else for (const index of fadedFirst) paintNode(context, index, nodes, store, false);
  for (const index of ringed.slice(0, FILLED_UP_TO)) paintNode(context, index, nodes, store, true);
  for (const index of [other, selected]) {
    if (index !== null) paintNode(context, index, nodes, store, ringed.includes(index));
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number} index
 * @param {Nodes} nodes
 * @param {Store} store
 * @param {boolean} ringed
 */
function paintNode(context, index, nodes, { theme, view, parts }, ringed) {
  /** @type {(radius: number, colour: string) => void} */
  const disc = (radius, colour) => {
    context.beginPath();
    context.arc(nodes.points[2 * index], nodes.points[2 * index + 1], radius, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  };
  const selected = index === view.selected || index === view.other;
  const radius = Math.max(nodes.radius[index], ringed || selected ? 3.5 : 0);
  const ring = Math.min(2.5, Math.max(1.3, radius / 4));
  const outer = ringed ? radius + 2 * ring : radius;
  if (selected) disc(outer + 2 * ring, SELECTION_COLOUR);
  disc(outer + (selected ? 0 : Math.min(1, radius / 5)), theme.background);
  if (ringed) disc(outer, theme.ink);
  if (ringed) disc(radius + ring, theme.background);
  context.globalAlpha = nodes.faded[index] ? FADED + 0.08 : 1;
  disc(radius, colourOf(parts.corpus, index));
  context.globalAlpha = 1;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} order
 * @param {Nodes} nodes
 * @param {Store} store
 */
function stampNodes(context, order, { points, radius, faded }, { parts: { corpus } }) {
  const { width, height } = context.canvas;
  const ratio = context.getTransform().a;
  const image = new ImageData(width, height);
  const pixels = new Int32Array(image.data.buffer);
  const palette = paletteOf(corpus);
  const colours = [NO_TOPIC, ...palette].map((colour) => pixel(channels(colour), 0));
  const groups = corpus[corpus.grouping];
  for (const index of order) {
    const [x, y] = [ratio * points[2 * index], ratio * points[2 * index + 1]];
    const reach = ratio * radius[index] + 0.5;
    const colour = colours[(groups[index] % palette.length) + 1];
    const opacity = faded[index] ? 255 * FADED : 255;
    const [bottom, right] = [Math.min(height, y + reach), Math.min(width, x + reach)];
    for (let row = Math.max(0, y - reach) | 0; row < bottom; row++) {
      for (let column = Math.max(0, x - reach) | 0; column < right; column++) {
        const covered = reach - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
        const alpha = (opacity * Math.min(1, covered)) | 0;
        const at = row * width + column;
        if (alpha > 0 && alpha >= pixels[at] >>> 24) pixels[at] = (alpha << 24) | colour;
      }
    }
  }
  const source = new OffscreenCanvas(width, height);
  source.getContext("2d")?.putImageData(image, 0, 0);
  context.drawImage(source, 0, 0, width / ratio, height / ratio);
}
