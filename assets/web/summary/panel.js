// @ts-check
// The summary, with its method, its length and its fit.
import { copyButton } from "../core/copy.js";
import { count, fill, focused, h, menu, panel, quietMenu, refill, write } from "../core/dom.js";
import { idOf, markSentences, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { choiceButtons, choicesMade } from "./choices.js";
import { citationLabel, datedCitation } from "./citation.js";
import { fitSwitch, focusBanner } from "./focus.js";
import { hintBanner } from "./hint.js";
import { Pin } from "./pin.js";

/** @import { Store } from "../core/store.js" */

const UNITS = { sentences: "sentences", words: "words", max_bytes: "bytes" };
const USUAL_SIZES = { sentences: 3, words: 100, max_bytes: 665 };
const MOST_LISTED = 300;

/** @param {Store} store */
export function summaryPanel(store) {
  const { corpus } = store.parts;
  const pin = new Pin(store);
  const list = h("ol.sentences");
  /** @param {number} index */
  const cited = (index) => `${corpus.texts[index]} (${datedCitation(store, index)})`;
  const copy = copyButton("Copy", () => store.parts.result.summary.map(cited).join("\n"));
  for (const button of [pin.button, copy]) button.classList.add("on-demand");
  const element = panel(
    "Summary",
    h("div.tools", !store.offline && [methodMenu(store), budgetControl(store)]),
    !store.offline && [fitSwitch(store), hintBanner(store)],
    focusBanner(store),
    h("div.scroll", list, choicesMade(store), pin.comparison, notes(store)),
    h("footer", facts(store), pin.button, copy),
  );
  let listed = "";

  store.watch(["result", "pin", "sources", "keep", "drop"], () => {
    const { threshold, damping, method, summary, roles, related, asked } = store.parts.result;
    const { keep, drop } = store.settings;
    Object.assign(element.dataset, { threshold, damping, method });
    const state = JSON.stringify([summary, roles, related, asked, keep, drop, pin.isSet]);
    if (listed === state) return;
    listed = state;
    const items = summary.slice(0, MOST_LISTED).map((index) => {
      const badges = [roleBadge(store, index), pin.badgeFor(index), choiceButtons(store, index)];
      return sentenceItem(store, index, [citationLabel(store, index), badges]);
    });
    const unlisted = summary.length - items.length;
    refill(
      list,
      items,
      unlisted > 0 && h("li.quiet", `…and ${unlisted} more; Copy takes them all.`),
    );
    markSentences(store, list);
  });
  store.watch([...SELECTION, "highlighted"], () => markSentences(store, list));
  return element;
}

/**
 * Why a sentence is in, if that is not its score alone.
 * @param {Store} store
 * @param {number} index
 */
function roleBadge({ parts: { corpus, result } }, index) {
  const role = result.roles[index];
  if (role === "related")
    return h("span.badge", `goes with ${idOf(corpus, result.related[index])}`);
  if (role) return h(`span.badge.${role}`, role);
  if (result.asked?.distant) return h("span.badge", "nearest");
  return result.asked?.matched && h("span.badge.match", "matches");
}

/** @param {Store} store */
function notes(store) {
  const element = h("div.notes", { role: "status" });
  let noted = "";
  store.watch(["result"], () => {
    const { notes, fit } = store.parts.result;
    const does = fit?.effect;
    if (noted === `${notes} ${does}`) return;
    noted = `${notes} ${does}`;
    const below = notes.map((note) => h("p", note));
    fill(element, below, does && h("div.quiet", `Beyond the paper: ${does}`));
  });
  return element;
}

/**
 * What ranks the sentences and how long the summary is. ROUGE is for those who are tuning.
 * @param {Store} store
 */
function facts(store) {
  const title = "Position favours the start of each document. The weights are under Settings.";
  const [recipe, recall] = [h("div", { title }), h("div")];
  store.watch(["result", "more", "tab"], () => {
    const { features, rouge, ownReferences, bytes, words } = store.parts.result;
    const terms = features
      .filter(([, weight]) => weight)
      .map(([name, weight]) => (weight === 1 ? name : `${weight} × ${name}`));
    const by = terms.length ? `Ranked by ${terms.join(" + ")}` : "All weights are 0, so all tie";
    const inBytes = store.settings.budget[0] === "max_bytes";
    write(recipe, `${by} · ${inBytes ? count(bytes, "byte") : count(words, "word")}`);
    const wanted = ownReferences || store.view.more || ["tune", "methods"].includes(store.view.tab);
    const [one, two] = rouge?.map((value) => value.toFixed(3)) ?? [];
    write(recall, rouge && wanted ? `ROUGE-1 ${one} · ROUGE-2 ${two}` : "");
  });
  return h("div.quiet.grow", recipe, recall);
}

/** @param {Store} store */
function methodMenu(store) {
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
 * The summary's length: a number and its unit.
 * @param {Store} store
 */
function budgetControl(store) {
  const limits = { min: 1, max: 1e9, required: "" };
  const size = h("input", { type: "number", "aria-label": "Summary length", ...limits });
  const chosenUnit = () => /** @type {keyof typeof UNITS} */ (units.value);
  const apply = () => size.checkValidity() && store.set(chosenUnit(), size.valueAsNumber);
  const units = menu("Length unit", UNITS, (chosen) => {
    size.valueAsNumber = USUAL_SIZES[chosen];
    apply();
  });
  const unit = quietMenu(units);
  const show = () => {
    unit.show(store.settings.budget[0]);
    if (focused(size) !== size) size.valueAsNumber = store.settings.budget[1];
  };
  size.oninput = apply;
  size.onblur = show;
  size.onkeydown = (event) => {
    if (event.key === "Enter") size.reportValidity();
  };
  store.watch(["budget"], show);
  return [size, unit];
}
