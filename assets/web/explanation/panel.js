// @ts-check
// The selected sentence: why it is in or out, its sums, and the sentences closest to it.
import { h, panel, refill, segmented, toolButton, write } from "../core/dom.js";
import { ignoreSecondClicks } from "../core/double-click.js";
import { icon } from "../core/icons.js";
import { chip, prose, reasonOf } from "../core/sentences.js";
import { choiceButtons } from "../summary/choices.js";
import { citationLabel } from "../summary/citation.js";
import { explainCentroid, explainPair, explainWalk } from "./arithmetic.js";
import { closestElsewhere } from "./closest.js";
import { explainChoice, explainCombined } from "./combined.js";
import { explainMeaning } from "./meaning-pair.js";

/** @import { Store } from "../core/store.js" */

const EXPLAIN = { walk: explainWalk, centroid: explainCentroid, choice: explainChoice };

/** @param {Store} store */
export function explanationPanel(store) {
  const { corpus } = store.parts;
  const [why, choices] = [h("p.why", { role: "status" }), h("span")];
  const [sum, quoted, details] = [h("div.details"), h("div"), h("div.details")];
  const body = h("div.explanation.scroll", { tabindex: 0 }, sum, quoted, details);
  let topic = /** @type {keyof typeof EXPLAIN} */ ("walk");
  let [showing, offered] = ["", ""];
  const names = { walk: "LexRank", ...(corpus.hasText && { centroid: "Centroid" }) };
  const topics = segmented("What to explain", { ...names, choice: "In or out?" }, (value) => {
    topic = /** @type {keyof typeof EXPLAIN} */ (value);
    renderDetails();
  });
  for (const button of topics.querySelectorAll("button")) button.dataset.key = button.value;

  /** Whether Python's explanation is of the selection, and whether of the settings on show too. */
  function state() {
    const [{ selected, other }, { pair, sentence }] = [store.view, store.parts];
    if (other !== null) {
      const received = pair?.first === selected && pair.second === other;
      return { received, current: received };
    }
    const { threshold, damping } = store.settings;
    const received = sentence?.index === selected;
    const same = received && sentence.threshold === threshold && sentence.damping === damping;
    return { received, current: same && !store.stale };
  }

  /** Until Python's line has come, the reason that the scores' table shows stands in. */
  function renderReason() {
    const [{ selected, other }, { sentence, result }] = [store.view, store.parts];
    const { received, current } = state();
    element.setAttribute("aria-busy", `${!current}`);
    element.classList.toggle("previewing", Boolean(store.view.preview));
    why.hidden = choices.hidden = other !== null;
    if (selected === null || other !== null) return;
    const isIn = result.reasons[selected] === 0;
    const holds = current || (received && sentence?.code === result.reasons[selected]);
    const brief = `${isIn ? "In" : "Out"}: ${reasonOf(corpus, result, selected)}.`;
    write(why, holds && sentence && (current || !store.view.preview) ? sentence.why : brief);
    why.classList.toggle("in", isIn);
    const offer = `${selected} ${isIn} ${store.settings.keep};${store.settings.drop}`;
    if (offered !== offer) refill(choices, choiceButtons(store, selected));
    offered = offer;
  }

  function renderDetails() {
    const [{ selected, other }, { pair, sentence }] = [store.view, store.parts];
    if (selected === null) return;
    if (showing !== `${selected} ${other}`) {
      const source = h("div.meta", chip(corpus, selected), citationLabel(store, selected));
      refill(quoted, other === null && [source, prose(corpus.texts[selected])]);
      refill(sum);
      refill(details);
      body.scrollTop = 0;
    }
    showing = `${selected} ${other}`;
    if (!state().received) return;
    topics.show(topic);
    if (other === null && sentence) {
      refill(sum, explainCombined(sentence));
      const arithmetic = EXPLAIN[topic](store, sentence);
      refill(details, topics, arithmetic, closestElsewhere(store, sentence.closest));
    } else if (pair) {
      const [ends, { explanation }] = [[pair.first, pair.second], pair];
      if ("by_words" in explanation) refill(details, explainMeaning(store, ends, explanation));
      else refill(details, explainPair(store, ends, explanation));
    }
  }

  const close = toolButton(icon("close"), "Clear the selection", () => store.select(null));
  const element = panel("Explanation", h("div.tools", choices, close), why, body);
  ignoreSecondClicks(element);
  store.watch(["selected", "other", "pair", "sentence", "threshold"], renderDetails);
  store.watch(["selected", "other", "pair", "sentence", "result", "stale"], renderReason);
  store.watch(["preview"], () => store.view.selected !== null && store.setView({}));
  return element;
}
