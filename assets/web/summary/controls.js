// @ts-check
// What the summary is ranked by, and how long it is.
import { focused, h, menu } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

const UNITS = { sentences: "sentences", words: "words", max_bytes: "bytes" };
const USUAL_SIZES = { sentences: 3, words: 100, max_bytes: 665 };
const ABOUT_POSITION = "Add Position, which favours the start of each document, as the paper does.";
const WITHOUT_POSITION = "Position is not used with a focus, or with a fit to a report or reviews.";

/** @param {Store} store */
export function methodMenu(store) {
  const { corpus, result } = store.parts;
  const offered = Object.entries(corpus.methods)
    .filter(([method]) => result.scores[method])
    .map(([method, { title }]) => [method, title]);
  const methods = menu("Method", Object.fromEntries(offered), (name) => store.set("method", name));
  store.watch(["method"], () => {
    methods.value = store.settings.method;
  });
  return methods;
}

/**
 * Off sets the weight of Position to 0, and on gives it back the weight that it had.
 * @param {Store} store
 */
export function positionSwitch(store) {
  if (!store.parts.corpus.hasText) return null;
  const input = h("input", { type: "checkbox", role: "switch" });
  const label = h("label.position", input, "Position");
  let weight = 1;
  input.onchange = () => store.set("position_weight", input.checked ? weight : 0);
  store.watch(["position_weight", "sliderIndependent"], () => {
    const { offersPosition } = store.parts.sliderIndependent;
    weight = store.settings.position_weight || weight;
    input.checked = offersPosition && store.settings.position_weight > 0;
    input.disabled = !offersPosition;
    label.title = offersPosition ? ABOUT_POSITION : WITHOUT_POSITION;
  });
  return label;
}

/**
 * The summary's length: a number and its unit.
 * @param {Store} store
 */
export function lengthControl(store) {
  const limits = { min: 1, max: 1e9, required: "" };
  const size = h("input", { type: "number", "aria-label": "Summary length", ...limits });
  const chosenUnit = () => /** @type {keyof typeof UNITS} */ (units.value);
  const apply = () => size.checkValidity() && store.set(chosenUnit(), size.valueAsNumber);
  const units = menu("Length unit", UNITS, (chosen) => {
    size.valueAsNumber = USUAL_SIZES[chosen];
    apply();
  });
  const show = () => {
    units.value = store.settings.budget[0];
    if (focused(size) !== size) size.valueAsNumber = store.settings.budget[1];
  };
  size.oninput = apply;
  size.onblur = show;
  size.onkeydown = (event) => {
    if (event.key === "Enter") size.reportValidity();
  };
  store.watch(["budget"], show);
  return h("div.length", size, units);
}
