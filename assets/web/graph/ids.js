// @ts-check
// The ids beside the nodes.
import { boxAround, overlap } from "../core/canvas.js";
import { idOf } from "../core/sentences.js";

/** @import { Box } from "../core/canvas.js" */
/** @import { Store } from "../core/store.js" */
/** @import { Nodes } from "./nodes.js" */

const ALL_LABELLED_UP_TO = 70;
const MOST_RINGS_KEPT_CLEAR = 12;

/**
 * The room that the first of the summary's nodes take, with their rings.
 * @param {Nodes} nodes
 */
export const ringsOf = (nodes) =>
  nodes.ringed.slice(0, MOST_RINGS_KEPT_CLEAR).map((index) => roomOf(nodes, index, true));

/** @type {(nodes: Nodes, index: number, ringed: boolean) => Box} */
function roomOf({ points, radius }, index, ringed) {
  const across = 2 * (ringed ? Math.max(radius[index], 3.5) + 4 : radius[index]);
  return boxAround(points[2 * index], points[2 * index + 1], across, across);
}

/**
 * The spots around a node where a label of this size would stand clear of it, the best first.
 * @param {Box} node
 * @param {number} width
 * @param {number} height
 */
function spotsAround({ left, top, right, bottom }, width, height) {
  const [x, y, gap] = [(left + right) / 2, (top + bottom) / 2, (right - left) / 2 + 2];
  const [dx, dy] = [gap + width / 2, gap + height / 2];
  return [
    boxAround(x, y + dy, width, height),
    boxAround(x, y - dy, width, height),
    boxAround(x + dx, y, width, height),
    boxAround(x - dx, y, width, height),
  ];
}

/**
 * Write the ids that fit without covering a node or a label. Where the nodes are many, only the
 * summary's and the selection's are written; zooming in makes room for the rest.
 * @param {CanvasRenderingContext2D} context
 * @param {Nodes} nodes
 * @param {Box[]} names Where the topics' names are.
 * @param {{width: number, height: number}} size
 * @param {Store} store
 */
export function paintIds(context, nodes, names, { width, height }, { theme, view, parts }) {
  const { radius, faded, visible, ringed } = nodes;
  const few = visible.length <= 30;
  const size = few ? 13.5 : 11.5;
  const vital = ringed.filter((index) => few || !faded[index]).slice(0, MOST_RINGS_KEPT_CLEAR);
  for (const index of [view.other, view.selected]) if (index !== null) vital.unshift(index);
  const others = visible.length > ALL_LABELLED_UP_TO ? [] : [...visible];
  const rings = vital.map((index) => roomOf(nodes, index, true));
  const [discs, taken] = [others.map((index) => roomOf(nodes, index, false)), [...names]];
  /** @type {import("./drawing.js").Label[]} */
  const written = [];
  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  Object.assign(context, { lineWidth: 3.5, strokeStyle: theme.background });

  for (const index of new Set([...vital, ...others.sort((a, b) => radius[b] - radius[a])])) {
    if (faded[index] && !few) continue;
    const [text, bold] = [idOf(parts.corpus, index), vital.includes(index)];
    const long = text.length * size * 0.54;
    const spots = spotsAround(roomOf(nodes, index, bold), long, size)
      .filter((box) => box.left > 0 && box.top > 0 && box.right < width && box.bottom < height)
      .filter(clearOf(taken));
    const offRings = spots.filter(clearOf(rings));
    const box = offRings.find(clearOf(discs)) ?? (bold && (offRings[0] ?? spots[0]));
    if (!box) continue;
    taken.push(box);
    written.push({ ...box, number: index, size, bold });
    context.font = `${bold ? 700 : 400} ${size}px ${theme.font}`;
    context.fillStyle = faded[index] ? "#8591a0" : theme.ink;
    context.strokeText(text, box.left + long / 2, box.top + size / 2);
    context.fillText(text, box.left + long / 2, box.top + size / 2);
  }
  return written;
}

/** @type {(others: Box[]) => (box: Box) => boolean} */
const clearOf = (others) => (box) => !others.some((other) => overlap(box, other));
