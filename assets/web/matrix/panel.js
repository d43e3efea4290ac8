// The cosine matrix (Figure 1): click a cell or a row's label, drag a box to zoom.
import { clamp, fill, grouped, h, onResize, panel, toolButton, tooltip } from "../core/dom.js";
import { paintAxes, paintCells } from "./paint.js";
import { chip, idOf, prose, shorten } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { rampColour } from "../core/theme.js";
import { cosineOf, levelOf } from "../core/wire.js";

const NARROWEST = 4;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {import("../core/store.js").Store} store
 * @param {{muting?: boolean}} options Whether cells up to the threshold are muted.
 */
export function heatmapPanel(store, { muting = true } = {}) {
  const { scene } = store.parts;
  const total = scene.texts.length;
  const canvas = h("canvas", { tabindex: 0, role: "img", "aria-label": "Cosines. Arrow keys choose a pair." });
  const band = h("div.band", { hidden: "" });
  const stage = h("div.stage", canvas, band);
  const caption = h("div.caption");
  const showTip = tooltip(stage);
  const margin = 18 + 6.6 * scene.texts.reduce((most, _, i) => Math.max(most, idOf(scene, i).length), 0);
  /** @type {import("./paint.js").Frame} */
  let frame;
  let tile = scene.overview;
  let pressed = null;

  function paint() {
    const [top, left, span] = store.view.zoom ?? [0, 0, total];
    const sharp = store.parts.tile;
    tile = sharp?.top === top && sharp.left === left && sharp.span === span ? sharp : scene.overview;
    const [width, height] = [canvas.width, canvas.height].map((pixels) => pixels / devicePixelRatio);
    const size = Math.floor(Math.min(Math.min(width, height) - margin - 8, span * 70));
    frame = { x: Math.round((width - size + margin - 8) / 2), y: Math.round((height - size + margin - 8) / 2), size, top, left, span };
    const context = canvas.getContext("2d");
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    context.textBaseline = "middle";
    const threshold = muting ? store.settings.threshold : 0;
    paintCells(context, frame, tile, levelOf(threshold), store);
    paintAxes(context, frame, store);
    const hint = tile.side > 1 ? `Each cell is the highest of ${tile.side} × ${tile.side} pairs.` : "";
    const zoomed = span < total ? `${grouped(span)} of ${grouped(total)} sentences.` : total > 16 ? "Drag a box to zoom." : "";
    fill(caption, legend(store, threshold), h("div", `${hint} ${zoomed}`));
  }

  function zoomTo(row, column, span) {
    span = clamp(Math.round(span), Math.min(NARROWEST, total), total);
    const corner = (centre) => clamp(Math.round(centre - span / 2), 0, total - span);
    store.look({ zoom: span < total ? [corner(row), corner(column), span] : null });
  }

  function zoomBy(factor) {
    const { selected, other } = store.view;
    const centre = (start, chosen) => (chosen === null ? start + frame.span / 2 : chosen + 0.5);
    zoomTo(centre(frame.top, selected), centre(frame.left, other ?? selected), frame.span * factor);
  }

  /** The row and column under the pointer; null along an axis on which it is outside. */
  function cellAt({ offsetX, offsetY }) {
    const along = (pixels, start) =>
      pixels >= 0 && pixels < frame.size ? start + Math.floor((pixels / frame.size) * frame.span) : null;
    return [along(offsetY - frame.y, frame.top), along(offsetX - frame.x, frame.left)];
  }

  const dragOf = (event) => pressed && Math.hypot(event.offsetX - pressed.x, event.offsetY - pressed.y) > 8;

  canvas.onpointerdown = (event) => {
    pressed = { x: event.offsetX, y: event.offsetY };
    showTip();
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    const [row, column] = cellAt(event);
    band.hidden = !dragOf(event);
    if (!band.hidden) {
      const [x, y] = [event.offsetX, event.offsetY];
      band.style.cssText = `left: ${Math.min(x, pressed.x)}px; top: ${Math.min(y, pressed.y)}px;`
        + `width: ${Math.abs(x - pressed.x)}px; height: ${Math.abs(y - pressed.y)}px`;
    }
    if (row === null || column === null || !band.hidden) return showTip();
    const level = tile.levels[Math.floor((row - tile.top) / tile.side) * tile.cells + Math.floor((column - tile.left) / tile.side)];
    const heading = h("b", `${tile.side > 1 ? "highest cosine nearby" : "cosine"} ${cosineOf(level).toFixed(3)}`);
    showTip(event, heading, ...[...new Set([row, column])].map((i) => [chip(scene, i), prose(shorten(scene.texts[i], 90))]));
  };
  canvas.onpointerup = (event) => {
    const [row, column] = cellAt(event);
    if (dragOf(event)) {
      const perPixel = frame.span / frame.size;
      const middle = (from, to, origin, start) => start + ((from + to) / 2 - origin) * perPixel;
      const side = Math.max(Math.abs(event.offsetX - pressed.x), Math.abs(event.offsetY - pressed.y));
      zoomTo(middle(pressed.y, event.offsetY, frame.y, frame.top), middle(pressed.x, event.offsetX, frame.x, frame.left), side * perPixel);
    } else if (pressed) {
      store.select(row ?? column, row === null || row === column ? null : column);
    }
    [pressed, band.hidden] = [null, true];
  };
  canvas.onkeydown = (event) => {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    const { selected, other } = store.view;
    const [row, column] = [selected, other ?? selected].map((at, axis) => clamp((at ?? 0) + ARROWS[event.key][axis], 0, total - 1));
    store.select(row, row === column ? null : column);
  };

  onResize(store, stage, (width, height) => {
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    paint();
  });
  store.watch([...SELECTION, "zoom", "tile", "theme"], () => frame && paint());
  const tools = total > NARROWEST && h("div.tools",
    toolButton("+", "Zoom the matrix in", () => zoomBy(0.5)),
    toolButton("−", "Zoom the matrix out", () => zoomBy(2)),
    toolButton("Fit", "Show the whole matrix", () => store.look({ zoom: null })));
  return panel("Cosine matrix", tools, stage, caption);
}

/** The colour scale, muted as far as the threshold. */
function legend({ theme, parts }, threshold) {
  const { ceiling } = parts.scene.overview;
  const cut = Math.min(1, threshold / ceiling);
  const stops = [cut, ...[0.5, 1].filter((share) => share > cut)].map((share) => `rgb(${rampColour(theme, share)}) ${share * 100}%`);
  const background = `linear-gradient(90deg, rgb(${theme.muted}) ${cut * 100}%, ${stops})`;
  return h("div.legend", "cosine 0", h("span.ramp", { style: `background: ${background}` }),
    `${ceiling}${ceiling < 1 ? "+" : ""}`, threshold > 0 && h("span", `· muted: ${threshold.toFixed(2)} or less`));
}
