// Range inputs that act during the drag.
import { count, fill, grouped, h, svg } from "../core/dom.js";

/**
 * A slider bound to a setting.
 * @param {import("../core/store.js").Store} store
 * @param {{setting: string, name: string, min?: number, max?: number, step?: number, digits?: number}} spec
 * @param {{aside?: Node, above?: Node, below?: Node}} extras
 */
export function slider(store, { setting, name, min = 0, max = 1, step = 0.01, digits = 2 }, extras = {}) {
  const value = h("span.value");
  const input = h("input", {
    type: "range", "aria-label": name, min, max, step,
    style: `--start: ${min / max}`, // the track keeps its scale when its start is cut off
    oninput: () => store.set(setting, input.valueAsNumber),
  });
  store.watch([setting], () => {
    input.value = store.settings[setting];
    value.textContent = store.settings[setting].toFixed(digits);
  });
  return h("div.slider", h("div.head", h("b", name), value, extras.aside), extras.above, input, extras.below);
}

/** The threshold, on a histogram of the cosines, with the graph's counts at that threshold. */
export function thresholdSlider(store) {
  const { profile, floor } = store.parts.scene;
  const bins = profile.edges.slice(0, -1).map((above, step) => above - profile.edges[step + 1]);
  const tallest = Math.log1p(Math.max(1, ...bins));
  const bars = bins.map((pairs, step) => {
    const height = Math.log1p(pairs) / tallest;
    return svg("rect", { x: step + 0.08, width: 0.84, y: 1 - height, height },
      svg("title", `${count(pairs, "pair")} from ${step / 100} to ${(step + 1) / 100}`));
  });
  const label = "Histogram of the cosines, on a log scale";
  const histogram = svg("svg", { viewBox: "0 0 100 1", preserveAspectRatio: "none", role: "img", "aria-label": label }, bars);
  const legend = h("span.quiet", floor ? `pairs per cosine, log scale · lowest threshold ${floor}` : "pairs per cosine, log scale");
  const aside = h("span.counts");
  store.watch(["threshold"], () => {
    const at = Math.round(store.settings.threshold * 100);
    bars.forEach((bar, step) => bar.classList.toggle("kept", step >= at));
    aside.textContent = `${count(profile.edges[at], "edge")} · ${count(profile.components[at], "component")} · `
      + `${grouped(profile.isolated[at])} isolated`;
  });
  const above = h("div.histogram", histogram, legend);
  return slider(store, { setting: "threshold", name: "Cosine threshold", min: floor }, { aside, above });
}

export function dampingSlider(store) {
  const [jump, convergence] = [h("div"), h("div")];
  store.watch(["damping"], () => fill(jump, `jump probability d = ${(1 - store.settings.damping).toFixed(2)}`));
  store.watch(["result"], () => {
    const { iterations, residual } = store.parts.result;
    fill(convergence, `${count(iterations, "iteration")}, residual ${residual ? residual.toExponential(0) : 0}`);
  });
  return slider(store, { setting: "damping", name: "Damping factor" }, { below: h("div.quiet.under", jump, convergence) });
}

/** The cut on tf×idf, with the words that are above it. */
export function centroidSlider(store) {
  const { hasText, heaviestWord, vocabulary } = store.parts.scene;
  if (!hasText) {
    return h("div.slider", h("div.head", h("b", "Centroid")), h("div.quiet", "Not computed: a matrix has no text."));
  }
  const [aside, below] = [h("span.counts"), h("div.quiet.under.words", { tabindex: 0, "aria-label": "Centroid words" })];
  store.watch(["result"], () => {
    const { count: inside, words } = store.parts.result.centroid;
    fill(aside, `${grouped(inside)} of ${count(vocabulary, "word")}`);
    fill(below, words.join(", ") + (inside > words.length ? "…" : "") || "No word is above it.");
  });
  const step = heaviestWord > 100 ? 1 : 0.5;
  const spec = { setting: "centroid_threshold", name: "Centroid threshold", max: heaviestWord, step, digits: 1 };
  return slider(store, spec, { aside, below });
}
