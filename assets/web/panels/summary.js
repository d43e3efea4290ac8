// The summary, with its method, its length, and a comparison with a pinned setting.
import { count, fill, h, panel, refill, segmented } from "../core/dom.js";
import { highlight, idOf, prose, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

const UNITS = { sentences: ["sentences", 3], words: ["words", 100], max_bytes: ["bytes", 665] };
const MOST_LISTED = 300;

/** Outside any view, so that a pin outlives a change of stemming or of page. */
let pin = null;

/** @param {import("../core/store.js").Store} store */
export function summaryPanel(store) {
  const { scene } = store.parts;
  const offered = Object.entries(scene.methods).filter(([method]) => store.parts.result.scores[method]);
  const methods = segmented("Method", Object.fromEntries(offered), (method) => store.set("method", method));
  const [list, comparison, notes] = [h("ol.sentences"), h("div.comparison"), h("div.notes", { role: "status" })];
  const [facts, recipe] = [h("div"), h("div", { title: "Position favours the start of each document. The weights are under Settings." })];
  const pinButton = h("button", { onclick: togglePin, title: "Keep this summary, to compare other settings with it" });
  const element = panel("Summary", budgetControl(store), methods,
    h("div.scroll", notes, list, comparison), h("footer", h("div.quiet", recipe, facts), pinButton));
  element.classList.add("summary");
  if (pin?.material !== scene.material) pin = null;
  let listed = "";

  const entries = () => new Map(store.parts.result.summary.map((index) => [idOf(scene, index), scene.texts[index]]));

  function togglePin() {
    const { method, threshold, damping, selector } = store.parts.result;
    const label = `${scene.methods[method]}, threshold ${threshold}, damping ${damping}, ${selector}`;
    pin = pin ? null : { material: scene.material, label, entries: entries(), rouge: store.parts.result.rouge };
    render();
  }

  function render() {
    const { result } = store.parts;
    Object.assign(element.dataset, { threshold: result.threshold, damping: result.damping, method: result.method });
    fill(notes, result.notes.map((note) => h("p", note)));
    const rouge = result.rouge && ` · ROUGE-1 ${result.rouge[0].toFixed(3)} · ROUGE-2 ${result.rouge[1].toFixed(3)}`;
    fill(facts, store.settings.budget[0] === "max_bytes" ? count(result.bytes, "byte") : count(result.words, "word"), rouge);
    const terms = result.features.filter(([, weight]) => weight).map(([name, weight]) => (weight === 1 ? name : `${weight} × ${name}`));
    fill(recipe, terms.length ? `Ranked by ${terms.join(" + ")}` : "All weights are 0, so all tie");
    fill(pinButton, pin ? "Unpin" : "Pin");
    if (listed === `${result.summary} ${Boolean(pin)}`) return;
    listed = `${result.summary} ${Boolean(pin)}`;

    const entered = (index) => pin && pin.entries.get(idOf(scene, index)) !== scene.texts[index];
    const source = (index) => h("span.quiet.name", scene.names[scene.document[index]]);
    const unlisted = result.summary.length - MOST_LISTED;
    refill(list, result.summary.slice(0, MOST_LISTED).map((index) =>
      sentenceItem(store, index, [source(index), entered(index) && h("span.badge.entered", "+ entered")])),
    unlisted > 0 && h("li.quiet", `…and ${unlisted} more, which Take away includes.`));
    fill(comparison, pin && comparisonWithPin(entries()));
    highlight(store, list);
  }

  store.watch(["result"], render);
  store.watch(["method"], () => methods.show(store.settings.method));
  store.watch(SELECTION, () => highlight(store, list));
  return element;
}

function comparisonWithPin(now) {
  const left = [...pin.entries].filter(([id, text]) => now.get(id) !== text);
  const entered = now.size - (pin.entries.size - left.length);
  const verdict = left.length || entered ? `${entered} entered, ${left.length} left` : "Same sentences";
  const rouge = pin.rouge ? `; ROUGE-1 ${pin.rouge[0].toFixed(3)}` : "";
  return [
    h("p.quiet", h("b", verdict), ` since the pin (${pin.label}${rouge}).`),
    left.slice(0, MOST_LISTED).map(([id, text]) => h("div.sentence.left", h("div.meta", id, h("span.badge", "− left")), prose(text))),
  ];
}

/** The summary's length: a number and its unit. */
export function budgetControl(store) {
  const apply = () => size.checkValidity() && store.set(unit.value, size.valueAsNumber);
  const size = h("input", { type: "number", min: 1, max: 1e9, required: "", "aria-label": "Summary length", oninput: apply, onblur: show,
    onkeydown: (event) => event.key === "Enter" && size.reportValidity() });
  const unit = h("select", {
    "aria-label": "Length unit",
    onchange: () => {
      size.value = UNITS[unit.value][1];
      apply();
    },
  }, Object.entries(UNITS).map(([value, [label]]) => h("option", { value }, label)));
  function show() {
    if (size.getRootNode().activeElement !== size) [unit.value, size.value] = store.settings.budget;
  }
  store.watch(["budget"], show);
  return h("div.tools", size, unit);
}
