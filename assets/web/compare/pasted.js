// @ts-check
// A summary from elsewhere, with the closest source sentences of each of its own.
import { count, focused, h, pressable, refill } from "../core/dom.js";
import {
  chip,
  groupButton,
  highlightWhere,
  markHighlightedGroup,
  markSentences,
  prose,
  selects,
} from "../core/sentences.js";
import { heading } from "./heading.js";

/** @import { Store } from "../core/store.js" */
/** @import { Attribution, Pasted } from "../core/messages.js" */

const NAME = "Pasted summary";
const CAVEAT = "This finds sources and does not check facts: a sentence can be close and false.";
const DRAFT = "pasted summary";
const WHOLE = -1;

/** @param {Store} store */
export function pastedColumn(store) {
  const placeholder = "Paste any summary, such as a language model's, to find its sources.";
  const box = h("textarea", { "aria-label": NAME, placeholder, dir: "auto", rows: 3 });
  const [top, attributions] = [h("div"), h("div.attributions")];
  const element = h(
    "div.pasted",
    { role: "group", "aria-label": "Any summary" },
    top,
    box,
    attributions,
  );
  let typed = false;

  box.oninput = () => {
    typed = true;
    store.draft(DRAFT, box.value);
  };
  store.watch(["attributed"], () => {
    if (focused(box) !== box) box.value = store.drafts[DRAFT] ?? "";
    const pasted = store.parts.attributed;
    element.classList.toggle("filled", Boolean(pasted));
    refill(top, heading(NAME, CAVEAT, pasted ?? {}));
    refill(attributions, pasted ? report(store, pasted) : h("p.quiet", CAVEAT));
    markSentences(store, attributions);
    markHighlightedGroup(store, attributions);
    if (typed || store.highlighted?.kind === "source") highlightSources(store, WHOLE);
    typed = false;
  });
  store.watch(["highlighted"], () => markHighlightedGroup(store, attributions));
  return element;
}

/**
 * @param {Store} store
 * @param {Pasted} pasted
 */
function report(store, { sentences, leftOut, problem, words, similarity, sampled }) {
  if (problem) return h("p", { role: "alert" }, problem);
  const { topics } = store.parts.corpus;
  const flagged = sentences.filter((sentence) => sentence.flagged).length;
  const missing = leftOut.map((topic) => groupButton(store, "topic", topic, topics[topic]?.label));
  const allSources = {
    onclick: () => toggleSources(store, WHOLE),
    "data-group": `source ${WHOLE}`,
  };
  const equal = { onclick: () => store.set("words", words ?? null), "data-key": "equal" };
  return [
    h(
      "p",
      { role: "status" },
      h("b", `${flagged} of ${count(sentences.length, "sentence")} flagged. `),
      h(
        "span.quiet",
        `Matched by ${similarity}${sampled ? ", in the sample only" : ""}. ${CAVEAT}`,
      ),
    ),
    topics.length > 1 &&
      h(
        "p.left-out",
        missing.length ? h("b", "Topics left out:") : "No topic is left out.",
        missing,
      ),
    h("ol.sentences", ...sentences.map((sentence, at) => attributed(store, sentence, at))),
    h(
      "p.bar",
      h("button", { ...allSources, "data-key": "all-sources" }, "Light all sources"),
      h("button", equal, "Use its length for all"),
    ),
  ];
}

/**
 * @param {Store} store
 * @param {Attribution} sentence
 * @param {number} at
 */
function attributed(store, { pieces, sources, close, flagged }, at) {
  const { corpus } = store.parts;
  const marked = pieces.map((piece, order) => (order % 2 ? h("mark", piece) : piece));
  const lacking = [...new Set(pieces.filter((_, order) => order % 2))];
  const press = {
    ...pressable(`own-${at}`, () => toggleSources(store, at)),
    role: "button",
    title: "Light its sources on the map",
    "data-group": `source ${at}`,
  };
  const quoted = sources.map(({ index, cosine }, order) =>
    h(
      "div.source",
      { ...selects(store, index, `source-${at}-${index}`), title: corpus.texts[index] },
      chip(corpus, index),
      order
        ? h("span.quiet", { title: "It has words that the closest source lacks" }, "also")
        : h("span.quiet", { title: "Cosine" }, cosine.toFixed(2)),
      prose(corpus.texts[index]),
    ),
  );
  return h(
    "li",
    { "data-flagged": flagged },
    h("div", press, prose(pieces.join(""), marked)),
    lacking.length > 0 && h("p.flag", `Not in the sources: ${lacking.join(", ")}`),
    !close && h("p.flag", `No close source.${quoted.length ? " The nearest:" : ""}`),
    quoted,
  );
}

/**
 * @param {Store} store
 * @param {number} which
 */
function toggleSources(store, which) {
  if (store.highlighted?.kind === "source" && store.highlighted.which === which)
    store.highlight(null);
  else highlightSources(store, which);
}

/**
 * Highlight the close sources of one sentence, or of the whole summary.
 * @param {Store} store
 * @param {number} which
 */
function highlightSources(store, which) {
  const sentences = store.parts.attributed?.sentences ?? [];
  const chosen = sentences.filter(({ close }, at) => close && [WHOLE, at].includes(which));
  const sources = new Set(chosen.flatMap((each) => each.sources.map(({ index }) => index)));
  const label = which === WHOLE ? "All sources" : `Sentence ${which + 1}'s sources`;
  if (sources.size)
    highlightWhere(store, { kind: "source", which, label }, (index) => sources.has(index));
  else if (store.highlighted?.kind === "source") store.highlight(null);
}
