// @ts-check
// A small graph. Its nodes are buttons over an SVG of edges, all placed in per cent.
import { fill, h, refill, svg } from "../core/dom.js";
import { PLAY_STEP_MS } from "./controls.js";
import { standsFor } from "./marks.js";

/** @import { LessonState } from "./state.js" */
/** @import { Graph } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */

const MOTION = { duration: 0.85 * PLAY_STEP_MS, easing: "ease-in-out" };

/** @param {number[]} point */
const at = ([x, y]) => ({ left: `${100 * x}%`, top: `${100 * y}%` });

/**
 * @param {LessonState} state
 * @returns {Piece<Graph>}
 */
export function graphOf(state) {
  const [edges, nodes, tokens] = [svg("svg", { "aria-hidden": true }), h("div"), h("div")];
  let [drawn, time] = ["", Number.NaN];
  return {
    element: h("div.diagram", h("div", edges, nodes, tokens)),
    show(graph) {
      fill(edges, ...graph.edges.map((edge) => edgeOf(state, graph, edge)), leapOf(graph));
      // Nodes are kept while only their sizes change, so that they grow and shrink smoothly.
      const wanted = JSON.stringify([graph.places, graph.values, state.lesson.sentences]);
      if (wanted !== drawn) refill(nodes, ...graph.places.map((_, i) => nodeOf(state, graph, i)));
      drawn = wanted;
      nodes.querySelectorAll("button").forEach((node, index) => {
        node.style.setProperty("--size", `${Math.sqrt(graph.sizes[index])}`);
        node.classList.toggle("ringed", graph.chosen?.includes(index) ?? false);
        if (state.lesson.presses) node.ariaPressed = `${state.lesson.pressed.includes(index)}`;
      });
      const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const moves = graph.time === time + 1 && !calm;
      time = graph.time ?? Number.NaN;
      fill(tokens, moves && flowOf(graph), walkerOf(graph, moves));
    },
  };
}

/**
 * @param {Graph} graph
 * @param {number} from
 * @param {number} to
 */
function ends({ places }, from, to) {
  const [start, end] = [at(places[from]), at(places[to])];
  return { x1: start.left, y1: start.top, x2: end.left, y2: end.top };
}

/**
 * A thin line to see, over a wide one to point at.
 * @param {LessonState} state
 * @param {Graph} graph
 * @param {[number, number, number]} edge
 */
function edgeOf(state, graph, [from, to, weight]) {
  const dashed = graph.dashed?.some(([a, b]) => a === from && b === to);
  const stroke = {
    "stroke-width": graph.weighted ? 0.3 + 9 * weight : 1.6,
    "stroke-dasharray": dashed ? "6 4" : null,
  };
  const line = ends(graph, from, to);
  const lines = [svg("line.reach", line), svg("line", { ...line, ...stroke })];
  return svg("g", standsFor(state, from, to), lines);
}

/** @param {Graph} graph */
const leapOf = (graph) =>
  graph.walker?.jumped && svg("line.leap", ends(graph, graph.walker.start, graph.walker.end));

/**
 * @param {LessonState} state
 * @param {Graph} graph
 * @param {number} index
 */
function nodeOf(state, graph, index) {
  const { id, text, colour, stray } = state.lesson.sentences[index];
  const value = graph.values?.[index];
  const name = `${[...new Set([id, value ?? id])].join(", ")}: ${text}`;
  const attributes = { "aria-label": name, "data-key": `node-${index}`, "data-stray": stray };
  const button = h("button", { ...standsFor(state, index), ...attributes }, value);
  const label = h("span", { "aria-hidden": true }, graph.labels?.[index] ?? id);
  const node = h("div.vertex", { style: `--colour: ${colour}` }, button, label);
  Object.assign(node.style, at(graph.places[index]));
  return node;
}

/**
 * A drop leaves each end of each edge. Its area is the score that it carries.
 * @param {Graph} graph
 */
function flowOf({ edges, places, sent }) {
  if (!sent) return null;
  /** @type {(from: number, to: number) => HTMLElement} */
  const drop = (from, to) => {
    const element = h("i.drop", { style: `--size: ${Math.sqrt(sent[from])}` });
    const path = [places[from], places[to]].map((end) => ({ ...at(end), visibility: "visible" }));
    element.animate(path, MOTION);
    return element;
  };
  return edges.flatMap(([a, b]) => [drop(a, b), drop(b, a)]);
}

/**
 * @param {Graph} graph
 * @param {boolean} moves
 */
function walkerOf({ walker, places }, moves) {
  if (!walker) return null;
  const element = h("i.walker");
  Object.assign(element.style, at(places[walker.end]));
  if (moves) element.animate([at(places[walker.start]), at(places[walker.end])], MOTION);
  return element;
}
