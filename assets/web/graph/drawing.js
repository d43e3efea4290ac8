// @ts-check
// What the graph has drawn, reported to Python so that the exports need no rules of their own. The
// other end is `Drawing` in lexrank/export/picture.py.

/** @import { Box } from "../core/canvas.js" */

/** @typedef {Box & {number: number, size: number, bold: boolean}} Label A topic's or sentence's. */

/**
 * @param {import("./view.js").GraphView} view
 * @param {{radius: number[], line: number[], names: Label[], ids: Label[]}} drawn
 * @returns {import("../core/messages.js").ReportedDrawing}
 */
export function drawingOf({ store, camera, places }, { radius, line, names, ids }) {
  const { smallGraph, grouping } = store.parts.corpus;
  return {
    colour: grouping,
    size: [camera.width, camera.height],
    window: camera.window,
    radius,
    line,
    names: names.map(brief),
    ids: ids.map(brief),
    places: smallGraph ? Array.from(places, (value) => Number(value.toFixed(4))) : null,
  };
}

/** @param {Label} label */
const brief = ({ number, left, top, right, bottom, size, bold }) => [
  number,
  Math.round((left + right) / 2),
  Math.round((top + bottom) / 2),
  size,
  Number(bold),
];
