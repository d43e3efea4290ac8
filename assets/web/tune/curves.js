// @ts-check
// The graph's counts at each threshold, as curves.
import { grouped, h, svg, write } from "../core/dom.js";
import { thresholdScale } from "../sliders/scale.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function graphCurves(store) {
  const { edges, components, isolated } = store.parts.corpus.profile;
  return [
    chart(store, { "Edges, on a log scale": edges }, Math.log1p),
    chart(store, { Components: components, "Isolated sentences": isolated }, (count) => count),
  ];
}

/**
 * Curves on one scale that starts at 0. The key gives their values at the threshold on show.
 * @param {Store} store
 * @param {Record<string, number[]>} curves By name, a count for each threshold from 0 to 1.
 * @param {(count: number) => number} transform
 */
function chart(store, curves, transform) {
  const scale = thresholdScale(store.parts.corpus);
  const top = transform(Math.max(1, ...Object.values(curves).flat()));
  const lines = Object.values(curves).map((counts, place) => {
    const points = counts.map(
      (count, step) => `${scale.shareOf(step / 100)},${1 - transform(count) / top}`,
    );
    return line(points.join(" "), place);
  });
  const key = Object.entries(curves).map(([name, counts], place) => {
    const reading = h("b.reading");
    store.watch(["threshold"], () =>
      write(reading, grouped(counts[Math.round(100 * store.settings.threshold)])),
    );
    return h("div.label", svg("svg.swatch", line("0,5 24,5", place)), name, reading);
  });
  const frame = { viewBox: "0 0 1 1", preserveAspectRatio: "none" };
  const described = { role: "img", "aria-label": Object.keys(curves).join(" and ") };
  const picture = svg("svg", { ...frame, ...described }, lines);
  return h("div.track.curves", h("div.key", key), h("div.plot", picture));
}

/** @type {(points: string, place: number) => SVGElement} A chart's second curve is dashed. */
const line = (points, place) =>
  svg("polyline", { points, "stroke-dasharray": place ? "6 3" : "none" });
