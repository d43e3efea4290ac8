// @ts-check
// The three thresholds of Figure 3 and the tables. They are kept in the view, apart from the
// setting that Explore's slider moves.
import { count, h, write } from "../core/dom.js";
import { thresholdScale } from "../sliders/scale.js";
import { scaledTrack } from "../sliders/track.js";

/** @import { Store } from "../core/store.js" */

const ORDINALS = ["First", "Second", "Third"];

/**
 * Where the three sliders stand.
 * @param {Store} store
 */
export function thresholdsOf({ view, parts: { corpus, figures } }) {
  const chosen = view.figureThresholds?.[figures.similarity] ?? figures.startingThresholds;
  return chosen.map((each) => Math.max(Math.round(100 * each) / 100, corpus.minThreshold));
}

/**
 * The view's thresholds, with those of the similarity on show replaced, or else taken out.
 * @param {Store} store
 * @param {?number[]} thresholds
 */
function withThresholds({ view, parts: { figures } }, thresholds) {
  const figureThresholds = { ...view.figureThresholds };
  if (!thresholds) delete figureThresholds[figures.similarity];
  else figureThresholds[figures.similarity] = [thresholds[0], thresholds[1], thresholds[2]];
  return { figureThresholds };
}

/**
 * The slider over one of the three graphs, with the number of edges that it leaves.
 * @param {Store} store
 * @param {number} which
 */
export function thresholdControl(store, which) {
  const { corpus } = store.parts;
  const scale = thresholdScale(corpus);
  const [value, edges] = [h("span.value"), h("span.counts")];
  const range = { type: "range", min: scale.min, max: scale.max, step: 0.01 };
  const input = h("input", { ...range, "aria-label": `${ORDINALS[which]} threshold` });
  const track = scaledTrack(input, scale);
  const moved = () => withThresholds(store, thresholdsOf(store).with(which, input.valueAsNumber));
  input.oninput = () => store.setView(moved());
  input.onchange = () => store.save(moved());
  store.watch(["figureThresholds"], () => {
    const threshold = thresholdsOf(store)[which];
    track.show(threshold);
    write(value, threshold.toFixed(2));
    write(edges, count(corpus.profile.edges[Math.round(100 * threshold)], "edge"));
  });
  return h("div.slider", h("div.head", h("b", "Threshold"), value, edges), track);
}

/** @param {Store} store */
export function resetButton(store) {
  const start = store.parts.figures.startingThresholds;
  const onclick = () => store.save(withThresholds(store, null));
  const button = h("button", { onclick }, `Back to ${start.join(", ")}`);
  store.watch(["figureThresholds"], () => {
    button.setAttribute("aria-disabled", `${String(thresholdsOf(store)) === String(start)}`);
  });
  return button;
}
