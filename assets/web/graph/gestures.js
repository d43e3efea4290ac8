// @ts-check
// What the pointer does on the graph: hover, click, pan, zoom, move a node, or draw a lasso.
import { pointIn } from "../core/canvas.js";
import { svg, tooltip } from "../core/dom.js";
import { chip, highlightWhere, idOf, prose, shorten } from "../core/sentences.js";
import { cosineOf } from "../core/wire.js";
import { citation } from "../summary/citation.js";

/** @import { Point } from "../core/canvas.js" */
/** @import { GraphView, Hit } from "./view.js" */

const CLICK_WITHIN = 4;

/**
 * @param {GraphView} view
 * @param {HTMLElement} surface
 */
export function listen(view, surface) {
  const { store, camera } = view;
  const showTip = tooltip(view.element);
  const outline = svg("polygon");
  view.element.append(svg("svg.lasso", { "aria-hidden": "true" }, outline));
  /** @type {Map<number, Point>} Where each pointer that is down was last seen. */
  const down = new Map();
  /** @type {?{start: Point, moved: boolean, node: ?number, loop: ?Point[]}} */
  let drag = null;

  surface.onpointerdown = (event) => {
    if (event.button) return;
    const start = pointIn(surface, event);
    const hit = view.under(start);
    const node = store.parts.corpus.smallGraph && hit?.second === null ? hit.first : null;
    drag = { start, moved: down.size > 0, node, loop: view.lasso || event.shiftKey ? [] : null };
    down.set(event.pointerId, start);
    surface.setPointerCapture(event.pointerId);
    showTip();
  };

  surface.onpointermove = (event) => {
    const [point, last] = [pointIn(surface, event), down.get(event.pointerId)];
    if (!drag || !last) {
      const hit = view.under(point);
      surface.classList.toggle("over", Boolean(hit));
      return showTip(event, ...(hit ? describe(view, hit) : []));
    }
    drag.moved ||= distance(point, drag.start) > CLICK_WITHIN;
    if (!drag.moved) return;
    const finger = [...down.values()].find((other) => other !== last);
    down.set(event.pointerId, point);
    if (drag.loop) {
      drag.loop.push(point);
      return outline.setAttribute("points", drag.loop.map(({ x, y }) => `${x},${y}`).join(" "));
    }
    if (finger) camera.zoom(distance(point, finger) / distance(last, finger), finger);
    else if (drag.node === null) camera.pan(point.x - last.x, point.y - last.y);
    else view.places.set(Object.values(camera.onMap(point)), 2 * drag.node);
    view.moved();
  };

  surface.onpointerup = (event) => {
    if (drag?.loop?.length) enclose(view, drag.loop);
    else if (drag && !drag.moved) {
      const hit = view.under(drag.start);
      store.select(hit?.first ?? null, hit?.second);
    }
    release(event);
  };

  /** @param {PointerEvent} event */
  function release(event) {
    down.delete(event.pointerId);
    outline.removeAttribute("points");
    drag = null;
  }
  surface.onpointercancel = release;

  view.element.onwheel = (event) => {
    // Unzoomed, the wheel scrolls the page down. In a frame, such as a notebook's, it also scrolls
    // up, unless Ctrl is held.
    if (camera.scale === 1 && (event.deltaY > 0 || (self !== top && !event.ctrlKey))) return;
    event.preventDefault();
    camera.zoom(
      Math.exp(-Math.max(-100, Math.min(event.deltaY, 100)) / 400),
      pointIn(surface, event),
    );
    view.moved();
  };
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * @param {GraphView} view
 * @param {Point[]} loop
 */
function enclose(view, loop) {
  const { store } = view;
  highlightWhere(store, { kind: "lasso", label: "Lasso" }, (index) =>
    isInside(view.at(index), loop),
  );
  if (!store.highlighted?.count) store.highlight(null);
  view.lasso = false;
}

/**
 * A point is inside a loop if a ray from it crosses the loop an odd number of times.
 * @param {Point} point
 * @param {Point[]} loop
 */
export function isInside({ x, y }, loop) {
  let inside = false;
  for (let at = 0, a = loop[loop.length - 1]; at < loop.length; a = loop[at++]) {
    const b = loop[at];
    const straddles = a.y > y !== b.y > y;
    if (straddles && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  }
  return inside;
}

/**
 * @param {GraphView} view
 * @param {Hit} hit
 */
function describe({ store }, { first, second, level }) {
  const { corpus } = store.parts;
  if (second !== null) {
    return [
      `${idOf(corpus, first)} and ${idOf(corpus, second)}: cosine ${cosineOf(level).toFixed(3)}`,
    ];
  }
  const source = [chip(corpus, first), " ", citation(store, first)];
  return [source, prose(shorten(corpus.texts[first]))];
}
