// @ts-check
// The selected sentence: why it is in or out, which sentences are like it, and its arithmetic.
import { count, grouped, h, panel, refill, segmented, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { chip, prose, reasonOf, sentenceItem } from "../core/sentences.js";
import { choiceButtons } from "../summary/choices.js";
import { citationLabel } from "../summary/citation.js";
import { likeness } from "../summary/wording.js";
import { explainCentroid, explainChoice, explainPair, explainWalk } from "./arithmetic.js";
import { explainMeaning } from "./meaning-pair.js";

/** @import { Store } from "../core/store.js" */
/** @import { NearDuplicates } from "../core/messages.js" */

const EXPLAIN = { walk: explainWalk, centroid: explainCentroid, choice: explainChoice };
const NEAR_DUPLICATES_IN_VIEW = 2;

/** @param {Store} store */
export function explanationPanel(store) {
  const { corpus } = store.parts;
  const [why, choices] = [h("p.why", { role: "status" }), h("span")];
  const [quoted, details] = [h("div"), h("div.details")];
  const body = h("div.explanation.scroll", { tabindex: 0 }, quoted, details);
  let topic = /** @type {keyof typeof EXPLAIN} */ ("walk");
  let [showsAll, showing, offered] = [false, "", ""];
  const names = { walk: "LexRank", ...(corpus.hasText && { centroid: "Centroid" }) };
  const topics = segmented("What to explain", { ...names, choice: "In or out?" }, (value) => {
    topic = /** @type {keyof typeof EXPLAIN} */ (value);
    renderDetails();
  });
  for (const button of topics.querySelectorAll("button")) button.dataset.key = button.value;

  /** @param {NearDuplicates} nearDuplicates */
  function alike({ unit, count: found, out_of: others, least, closest }) {
    const items = closest.map(([index, cosine]) => {
      const badge = h("span.badge", `cosine ${cosine.toFixed(2)}`);
      return sentenceItem(store, index, [citationLabel(store, index), badge]);
    });
    const rest = items.splice(NEAR_DUPLICATES_IN_VIEW);
    const label = found > closest.length ? `The next ${rest.length}` : `${rest.length} more`;
    const more = h("details", h("summary", label), h("ol.sentences", rest));
    more.open = showsAll;
    more.ontoggle = () => {
      showsAll = more.open;
    };
    const some = `${found ? grouped(found) : "None"} of the other ${count(others, unit)}`;
    const who = others > 1 ? some : `${found ? "The" : "No"} other ${unit}`;
    const { one, several, other } = likeness(store);
    const [have, are] = found > 1 ? ["have", several] : ["has", one];
    const verb = unit === "document" ? `${have} a sentence that ${one}` : are;
    const introduction = h("p", h("b", who), ` ${verb}${other}, at a cosine above ${least}.`);
    return others > 0 && [introduction, h("ol.sentences", items), rest.length > 0 && more];
  }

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
      refill(details);
      body.scrollTop = 0;
    }
    showing = `${selected} ${other}`;
    if (!state().received) return;
    topics.show(topic);
    if (other === null && sentence) {
      refill(details, alike(sentence.nearDuplicates), topics, EXPLAIN[topic](store, sentence));
    } else if (pair) {
      const [ends, { explanation }] = [[pair.first, pair.second], pair];
      if ("by_words" in explanation) refill(details, explainMeaning(store, ends, explanation));
      else refill(details, explainPair(store, ends, explanation));
    }
  }

  const close = toolButton(icon("close"), "Clear the selection", () => store.select(null));
  const element = panel("Explanation", h("div.tools", choices, close), why, body);
  store.watch(["selected", "other", "pair", "sentence", "threshold"], renderDetails);
  store.watch(["selected", "other", "pair", "sentence", "result", "stale"], renderReason);
  store.watch(["preview"], () => store.view.selected !== null && store.setView({}));
  return element;
}
