// Which edges to draw. The browser only compares levels with the threshold; it scores nothing.
import { clamp } from "../core/dom.js";

/** @typedef {{from: number, to: number, level: number}} Edge */

/** @type {WeakMap<object, Edge[]>} */
const sorted = new WeakMap();

/**
 * Every possible edge, each sentence's strongest first, so that a cap leaves no sentence bare.
 * @param {import("../core/types.js").GraphPart} graph
 */
function candidates(graph) {
  if (sorted.has(graph)) return sorted.get(graph);
  const { nodes, levels } = graph;
  const size = nodes.length;
  const rank = new Uint16Array(size * size);
  for (let a = 0; a < size; a++) {
    // Level and column share one number, so that the fast typed-array sort can be used.
    const keys = new Uint32Array(size).map((_, b) => levels[a * size + b] * 1024 + (1023 - b)).sort().reverse();
    keys.forEach((key, place) => (rank[a * size + 1023 - (key % 1024)] = place));
  }
  const byRank = Array.from(nodes, () => []);
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      const level = levels[a * size + b];
      if (level) byRank[Math.min(rank[a * size + b], rank[b * size + a])].push({ from: nodes[a], to: nodes[b], level });
    }
  }
  sorted.set(graph, byRank.flatMap((edges) => edges.sort((one, other) => other.level - one.level)));
  return sorted.get(graph);
}

/**
 * Up to `most` edges above `cut`, and besides those every edge of the selected sentence.
 * @returns {Edge[]}
 */
export function chooseEdges(graph, cut, most, selected) {
  const chosen = [];
  for (const edge of candidates(graph)) {
    if (edge.level <= cut) continue;
    if (chosen.length >= most && selected === null) break;
    if (chosen.length < most || edge.from === selected || edge.to === selected) chosen.push(edge);
  }
  return chosen;
}

/** The edge that passes closest to a point, if any is within `reach`. */
export function edgeAt(edges, positions, x, y, reach) {
  let nearest = null;
  for (const edge of edges) {
    const [from, to] = [positions[edge.from], positions[edge.to]];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
    const distance = Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
    if (distance < reach) [nearest, reach] = [edge, distance];
  }
  return nearest;
}
