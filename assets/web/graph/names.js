// @ts-check
// The topics' names on the map. They keep clear of the nodes, and above all of the summary's.
import { boxAround, overlap } from "../core/canvas.js";
import { clamp, h } from "../core/dom.js";
import { groupButton, markHighlightedGroup } from "../core/sentences.js";

/** @import { Box, Point } from "../core/canvas.js" */
/** @import { Store } from "../core/store.js" */

/** A region is judged by this many of its nodes. */
const SAMPLED = 150;
/** A name moves this many pixels from its region's middle rather than cover all of the region. */
const PIXELS_A_REGION = 1200;
const PIXELS_A_RING = 200;

/**
 * What the names should not cover, besides each other.
 * @typedef {object} Obstacles
 * @property {number} radius Of a typical node.
 * @property {Box[]} rings
 */

export class Names {
  element = h("ul.names", { "aria-label": "Topics on the map" });
  /** @type {import("./drawing.js").Label[]} */
  boxes = [];
  #buttons;
  #members;

  /** @param {Store} store */
  constructor(store) {
    const { topics, topic } = store.parts.corpus;
    this.#buttons = topics.map(({ label }, at) => groupButton(store, "topic", at, h("bdi", label)));
    this.#members = topics.map(({ size }, at) =>
      [...topic.keys()]
        .filter((index) => topic[index] === at)
        .filter((_, place) => place % Math.ceil(size / SAMPLED) === 0),
    );
    this.element.append(...this.#buttons.map((button) => h("li", button)));
    store.watch(["highlighted"], () => markHighlightedGroup(store, this.element));
  }

  /**
   * @param {Float32Array} points
   * @param {{width: number, height: number}} size
   * @param {boolean} wanted
   * @param {Obstacles} obstacles
   */
  place(points, size, wanted, obstacles) {
    this.boxes = [];
    this.element.hidden = !wanted;
    if (!wanted) return;
    const regions = this.#members.map((members) =>
      members
        .map((index) => ({ x: points[2 * index], y: points[2 * index + 1] }))
        .filter(({ x, y }) => x > 0 && y > 0 && x < size.width && y < size.height),
    );
    this.element.classList.toggle("many", regions.length > size.width / 70);
    const labels = this.#buttons.map(({ offsetWidth, offsetHeight }) => ({
      width: offsetWidth + 2,
      height: offsetHeight + 1,
    }));
    const fontSize = Number.parseFloat(getComputedStyle(this.element).fontSize);
    placeNames(regions, labels, size, obstacles).forEach((box, at) => {
      const { style } = this.#buttons[at];
      style.visibility = box ? "" : "hidden";
      if (!box) return;
      style.translate = `${Math.round(box.left)}px ${Math.round(box.top)}px`;
      this.boxes.push({ ...box, number: at, size: fontSize, bold: true });
    });
  }
}

/**
 * Give each region's name the free spot that is near its middle and hides the fewest nodes.
 * Names never overlap: one that finds no room is left out until the user zooms in.
 * @param {Point[][]} regions The visible nodes of each, largest region first.
 * @param {{width: number, height: number}[]} labels
 * @param {{width: number, height: number}} size
 * @param {Obstacles} obstacles
 * @returns {(Box | null)[]}
 */
export function placeNames(regions, labels, size, { radius, rings }) {
  const step = Math.max(6, size.height / 70);
  /** @type {Box[]} */
  const taken = [];
  return regions.map((nodes, at) => {
    if (!nodes.length) return null;
    const { width, height } = labels[at];
    const middle = { x: median(nodes.map(({ x }) => x)), y: median(nodes.map(({ y }) => y)) };
    const ownCost = nodes.length > SAMPLED / 3 ? 0.08 : 1; // a dense region can bear its own name
    /** @type {?Box} */
    let best = null;
    let least = Number.POSITIVE_INFINITY;
    for (let dy = -14 * step; dy <= 14 * step; dy += step) {
      for (let dx = -9 * step; dx <= 9 * step; dx += 3 * step) {
        const x = clamp(middle.x + dx, width / 2, size.width - width / 2);
        const y = clamp(middle.y + dy, height / 2, size.height - height / 2);
        const box = boxAround(x, y, width, height);
        const distance = Math.hypot(x - middle.x, y - middle.y);
        if (distance >= least || taken.some((other) => overlap(box, other))) continue;
        const hidden = regions
          .map((others, of) => shareUnder(box, others, radius) * (of === at ? ownCost : 2))
          .reduce((sum, share) => sum + share);
        const covered = rings.filter((ring) => overlap(box, ring)).length;
        const cost = distance + PIXELS_A_REGION * hidden + PIXELS_A_RING * covered;
        if (cost < least) [best, least] = [box, cost];
      }
    }
    if (best) taken.push(best);
    return best;
  });
}

/** @type {(box: Box, nodes: Point[], radius: number) => number} */
function shareUnder({ left, top, right, bottom }, nodes, radius) {
  let under = 0;
  for (const { x, y } of nodes) {
    if (Math.max(left - x, x - right, top - y, y - bottom) < radius) under++;
  }
  return under / (nodes.length || 1);
}

/** @param {number[]} values */
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
