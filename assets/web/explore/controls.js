// @ts-check
// The bar over the pictures: the similarity, the threshold and the damping, and more on request.
import { count, grouped, h, segmented, write } from "../core/dom.js";
import { centroidSlider, dampingSlider, thresholdSlider } from "../sliders/sliders.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function controlsBar(store) {
  if (store.offline) return h("div.controls", thresholdSlider(store), dampingSlider(store));
  const more = h("div.more", centroidSlider(store), diagnostics(store));
  const name = "More: centroid threshold and diagnostics";
  const onclick = () => store.setView({ more: more.hidden });
  const toggle = h("button.disclosure", { "aria-label": name, title: name, onclick }, "More");
  // Until the user says otherwise, it is open whenever the centroid's slider matters.
  store.watch(["more", "method", "centroid_threshold"], () => {
    const { method, centroid_threshold } = store.settings;
    const { usesCentroid } = store.parts.corpus.methods[method];
    more.hidden = !(store.view.more ?? (usesCentroid || centroid_threshold > 0));
    toggle.setAttribute("aria-expanded", `${!more.hidden}`);
  });
  more.oninput = () => store.view.more || store.setView({ more: true });
  const similarity = store.parts.corpus.hasText && similaritySwitch(store);
  return h("div.controls", similarity, thresholdSlider(store), dampingSlider(store), toggle, more);
}

/** @param {Store} store */
function similaritySwitch(store) {
  const options = { words: "Words", meaning: "Meaning" };
  const choice = segmented("Similarity", options, (value) => store.set("similarity", value));
  const note = h("div.quiet.under");
  store.watch(["similarity"], () => {
    const { similarity } = store.settings;
    choice.show(similarity);
    write(note, similarity === "words" ? "As in the paper" : "Beyond the paper");
  });
  return h("div.similarity", h("div.head", h("b", "Similarity")), choice, note);
}

/** @param {Store} store */
function diagnostics(store) {
  const { profile } = store.parts.corpus;
  const [graph, jump, walk] = [h("div"), h("div"), h("div")];
  store.watch(["threshold", "damping", "result"], () => {
    const { threshold, damping } = store.settings;
    const { iterations, residual } = store.parts.result;
    const at = Math.round(100 * threshold);
    const alone = `${grouped(profile.isolated[at])} isolated`;
    write(graph, `Graph: ${count(profile.components[at], "component")}, ${alone}`);
    write(jump, `Equation 8: jump probability d = ${(1 - damping).toFixed(2)}`);
    const left = residual ? residual.toExponential(0) : 0;
    write(walk, `Power method: ${count(iterations, "iteration")}, residual ${left}`);
  });
  return h("div.quiet.diagnostics", graph, jump, walk);
}
