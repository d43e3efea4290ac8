// @ts-check
// The selected sentence: first who else says it, then the arithmetic behind its scores.
import { count, grouped, h, panel, refill, segmented, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { chip, prose, sentenceItem } from "../core/sentences.js";
import { explainCentroid, explainChoice, explainPair, explainWalk } from "./arithmetic.js";

/** @import { Store } from "../core/store.js" */
/** @typedef {{unit: string, count: number, out_of: number, closest: number[][]}} Echoes */

const EXPLAIN = { walk: explainWalk, centroid: explainCentroid, choice: explainChoice };
const ECHOES_IN_VIEW = 2;

/** @param {Store} store */
export function explanationPanel(store) {
  const { scene } = store.parts;
  const body = h("div.explanation.scroll", { tabindex: 0 });
  let topic = /** @type {keyof typeof EXPLAIN} */ ("walk");
  let [allEchoes, showing] = [false, ""];
  const names = { walk: "LexRank", ...(scene.hasText && { centroid: "Centroid" }) };
  const topics = segmented("What to explain", { ...names, choice: "In or out?" }, (value) => {
    topic = /** @type {keyof typeof EXPLAIN} */ (value);
    render();
  });
  for (const button of topics.querySelectorAll("button")) button.dataset.key = button.value;

  /** @param {Echoes} echoes */
  function whoElse({ unit, count: saying, out_of: others, closest }) {
    const items = closest.map(([index, cosine]) => {
      const source = h("span.quiet.name", scene.names[scene.document[index]]);
      return sentenceItem(store, index, [source, h("span.badge", `cosine ${cosine.toFixed(2)}`)]);
    });
    const rest = items.splice(ECHOES_IN_VIEW);
    const summary = h(
      "summary",
      saying > closest.length ? `The next ${rest.length}` : `${rest.length} more`,
    );
    const more = h("details", summary, h("ol.sentences", rest));
    more.open = allEchoes;
    more.ontoggle = () => {
      allEchoes = more.open;
    };
    const who = `${saying ? grouped(saying) : "None"} of the other ${count(others, unit)}`;
    const verb = ` ${saying > 1 ? "say" : "says"} something like this, at this threshold.`;
    return (
      others > 0 && [h("p", h("b", who), verb), h("ol.sentences", items), rest.length > 0 && more]
    );
  }

  function render() {
    const { selected, other } = store.view;
    const { pair, sentence } = store.parts;
    const { threshold, damping } = store.settings;
    const isPair = other !== null;
    const arrived = isPair
      ? pair?.first === selected && pair.second === other
      : sentence?.index === selected;
    const current =
      arrived && (isPair || (sentence.threshold === threshold && sentence.damping === damping));
    element.ariaBusy = `${!current}`;
    if (selected === null || !arrived) return;
    topics.show(topic);
    if (isPair) refill(body, explainPair(store, pair));
    else {
      const quoted = h("div.quoted", chip(scene, selected), prose(scene.texts[selected]));
      refill(body, quoted, whoElse(sentence.echoes), topics, EXPLAIN[topic](store, sentence));
    }
    if (showing !== `${selected} ${other}`) body.scrollTop = 0;
    showing = `${selected} ${other}`;
  }

  const close = toolButton(icon("close"), "Clear the selection", () => store.select(null));
  const element = panel("Explanation", h("div.tools", close), body);
  store.watch(["selected", "other", "pair", "sentence", "threshold", "damping"], render);
  return element;
}
