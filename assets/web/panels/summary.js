// @ts-check
// The summary, with its method, its length and its fit.
import { copyButton } from "../core/copy.js";
import { count, fill, focused, h, menu, panel, refill, segmented, write } from "../core/dom.js";
import { highlight, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { fitSwitch, focusBanner } from "./focus.js";
import { Pin } from "./pin.js";

/** @import { Store } from "../core/store.js" */

const UNITS = { sentences: "sentences", words: "words", max_bytes: "bytes" };
/** @type {Record<string, number>} */
const USUAL_SIZES = { sentences: 3, words: 100, max_bytes: 665 };
const MOST_LISTED = 300;

/** @param {Store} store */
export function summaryPanel(store) {
  const { scene } = store.parts;
  const pin = new Pin(store);
  const [list, notes] = [h("ol.sentences"), h("div.notes", { role: "status" })];
  const [recipe, facts] = [h("div"), h("div")];
  recipe.title = "Position favours the start of each document. The weights are under Settings.";
  const text = () => store.parts.result.summary.map((index) => scene.texts[index]).join("\n");
  const element = panel(
    "Summary",
    h("div.tools", !store.offline && budgetControl(store)),
    !store.offline && [methodSwitch(store), fitSwitch(store)],
    focusBanner(store),
    h("div.scroll", list, pin.comparison, notes),
    h("footer", h("div.quiet.grow", recipe, facts), pin.button, copyButton("Copy", text)),
  );
  let [listed, noted] = ["", ""];

  store.watch(["result", "pin"], () => {
    const { result } = store.parts;
    const { threshold, damping, method, summary } = result;
    Object.assign(element.dataset, { threshold, damping, method });
    const told = [recipeOf(result), lengthOf(store)];
    write(recipe, result.rouge ? told.join(" · ") : told[0]);
    write(facts, result.rouge ? rougeOf(result.rouge) : told[1]);
    if (noted !== `${result.notes}`) fill(notes, ...result.notes.map((note) => h("p", note)));
    noted = `${result.notes}`;
    if (listed === `${summary} ${pin.isSet}`) return;
    listed = `${summary} ${pin.isSet}`;
    const items = summary.slice(0, MOST_LISTED).map((index) => {
      const source = h("span.quiet.name", scene.names[scene.document[index]]);
      return sentenceItem(store, index, [source, pin.badgeFor(index)]);
    });
    const unlisted = summary.length - items.length;
    refill(
      list,
      items,
      unlisted > 0 && h("li.quiet", `…and ${unlisted} more; Copy takes them all.`),
    );
    highlight(store, list);
  });
  store.watch([...SELECTION, "lit"], () => highlight(store, list));
  return element;
}

/** @param {import("../core/types.js").Result} result */
function recipeOf({ features }) {
  const terms = features
    .filter(([, weight]) => weight)
    .map(([name, weight]) => (weight === 1 ? name : `${weight} × ${name}`));
  return terms.length ? `Ranked by ${terms.join(" + ")}` : "All weights are 0, so all tie";
}

/** @param {Store} store */
function lengthOf({ parts: { result }, settings }) {
  const inBytes = settings.budget[0] === "max_bytes";
  return inBytes ? count(result.bytes, "byte") : count(result.words, "word");
}

/** @param {number[]} recalls */
const rougeOf = ([one, two]) => `ROUGE-1 ${one.toFixed(3)} · ROUGE-2 ${two.toFixed(3)}`;

/** @param {Store} store */
function methodSwitch(store) {
  const { scene, result } = store.parts;
  const offered = Object.entries(scene.methods).filter(([method]) => result.scores[method]);
  const methods = segmented("Method", Object.fromEntries(offered), (method) => {
    store.set("method", method);
  });
  store.watch(["method"], () => methods.show(store.settings.method));
  return methods;
}

/**
 * The summary's length: a number and its unit.
 * @param {Store} store
 */
function budgetControl(store) {
  const limits = { min: 1, max: 1e9, required: "" };
  const size = h("input", { type: "number", "aria-label": "Summary length", ...limits });
  const apply = () => size.checkValidity() && store.set(unit.value, size.valueAsNumber);
  const unit = menu("Length unit", UNITS, (chosen) => {
    size.valueAsNumber = USUAL_SIZES[chosen];
    apply();
  });
  const show = () => {
    if (focused(size) !== size) [unit.value, size.valueAsNumber] = store.settings.budget;
  };
  size.oninput = apply;
  size.onblur = show;
  size.onkeydown = (event) => {
    if (event.key === "Enter") size.reportValidity();
  };
  store.watch(["budget"], show);
  return [size, unit];
}
