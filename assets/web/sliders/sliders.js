// @ts-check
// Range inputs that act during the drag.
import { count, grouped, h, svg, write } from "../core/dom.js";
import { Scale, thresholdScale } from "./scale.js";
import { scaledTrack } from "./track.js";

/** @import { Store } from "../core/store.js" */
/** @typedef {import("../core/types.js").Slider | "centroid_threshold"} SliderSetting */

/**
 * A slider bound to a setting.
 * @param {Store} store
 * @param {SliderSetting} setting
 * @param {{name: string, scale: Scale, step?: number}} spec
 * @param {{aside?: Node, above?: Node, below?: Node}} extras
 */
function slider(store, setting, { name, scale, step = 0.01 }, extras) {
  const value = h("span.value");
  const { min, max } = scale;
  const input = h("input", { type: "range", "aria-label": name, min, max, step });
  const stops = setting === "centroid_threshold" ? undefined : store.grid?.stops[setting];
  const track = scaledTrack(input, scale, stops);
  input.oninput = () => store.set(setting, input.valueAsNumber);
  input.onchange = () => store.commit();
  if (setting !== "centroid_threshold") {
    track.onpointerenter = input.onfocus = () => store.prefetcher.prefer(setting);
  }
  store.watch([setting], () => {
    track.show(store.settings[setting]);
    write(value, store.settings[setting].toFixed(step < 0.1 ? 2 : 1));
  });
  const head = h("div.head", h("b", name), value, extras.aside);
  return h("div.slider", head, extras.above, track, extras.below);
}

/**
 * The threshold, on a histogram of the cosines, with the graph's counts at that threshold.
 * @param {Store} store
 */
export function thresholdSlider(store) {
  const { profile, minThreshold } = store.parts.corpus;
  const scale = thresholdScale(store.parts.corpus);
  const bins = profile.edges.slice(0, -1).map((above, step) => above - profile.edges[step + 1]);
  const tallest = Math.log1p(Math.max(1, ...bins));
  const bars = bins.map((pairs, step) => {
    const [from, to] = [step / 100, (step + 1) / 100];
    const [x, width] = [scale.shareOf(from), scale.shareOf(to) - scale.shareOf(from)];
    const height = Math.log1p(pairs) / tallest;
    const title = svg("title", `${count(pairs, "pair")} from ${from} to ${to}`);
    return svg("rect", { x: x + 0.08 * width, width: 0.84 * width, y: 1 - height, height }, title);
  });
  const label = "Histogram of the cosines, on a log scale";
  const frame = { viewBox: "0 0 1 1", preserveAspectRatio: "none" };
  const histogram = svg("svg", { ...frame, role: "img", "aria-label": label }, bars);
  const lowest = minThreshold ? ` · lowest threshold ${minThreshold}` : "";
  const [aside, above] = [h("span.counts"), h("div.histogram", histogram)];
  const meaning = `Sentences more alike than this are linked${lowest}`;
  const below = h("div.quiet.under", h("span", meaning), h("span", "bars: pairs, log scale"));
  const counts = profile.edges.map(
    (edges, at) => `${count(edges, "edge")} · ${grouped(profile.isolated[at])} isolated`,
  );
  aside.dataset.longest = counts.reduce((most, text) => (text.length > most.length ? text : most));
  store.watch(["threshold"], () => {
    const at = Math.round(store.settings.threshold * 100);
    for (const [step, bar] of bars.entries()) bar.classList.toggle("kept", step >= at);
    write(aside, counts[at]);
  });
  return slider(store, "threshold", { name: "Cosine threshold", scale }, { aside, above, below });
}

/** @param {Store} store */
export function dampingSlider(store) {
  const below = h("div.quiet.under", h("span", "How much the links count"));
  return slider(store, "damping", { name: "Damping factor", scale: new Scale([0, 1]) }, { below });
}

/**
 * The cut on tf×idf, with the words that are above it and what it moves.
 * @param {Store} store
 */
export function centroidSlider(store) {
  const { hasText, heaviestWord, activeCentroidThresholds, vocabulary } = store.parts.corpus;
  if (!hasText) {
    const why = h("div.quiet", "Not computed: a matrix has no text.");
    return h("div.slider", h("div.head", h("b", "Centroid")), why);
  }
  const words = h("span", { role: "group", "aria-label": "Centroid words" });
  const effect = h("span.counts");
  store.watch(["sliderIndependent"], () => {
    const { centroid } = store.parts.sliderIndependent;
    if (!centroid) return;
    const inside = `${grouped(centroid.count)} of ${count(vocabulary, "word")}`;
    words.title = `${inside}: ${centroid.words.join(", ")}`;
    write(words, centroid.count ? words.title : "No word is above this threshold.");
    write(effect, `Moves the Centroid scores${centroid.affectsSummary ? " and summary" : " only"}`);
  });
  const step = heaviestWord > 100 ? 1 : 0.5;
  const scale = new Scale([0, heaviestWord], activeCentroidThresholds);
  const spec = { name: "Centroid threshold", scale, step };
  return slider(store, "centroid_threshold", spec, {
    aside: effect,
    below: h("div.quiet.under", words),
  });
}
