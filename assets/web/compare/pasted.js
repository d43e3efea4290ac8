// @ts-check
// A summary from elsewhere, with the sources of each sentence and the place of each figure.
import { count, focused, h, pressable, refill } from "../core/dom.js";
import {
  chip,
  groupButton,
  highlightWhere,
  idOf,
  markHighlightedGroup,
  markSentences,
  prose,
  selects,
} from "../core/sentences.js";
import { heading } from "./heading.js";

/** @import { Store } from "../core/store.js" */
/** @import { Attribution, CloseSource, Pasted } from "../core/messages.js" */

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
    if (pasted) typed = false;
  });
  store.watch(["highlighted"], () => markHighlightedGroup(store, attributions));
  return element;
}

/**
 * @param {Store} store
 * @param {Pasted} pasted
 */
function report(store, { sentences, leftOut, problem, words, similarity, sampled, filtered }) {
  if (problem) return h("p", { role: "alert" }, problem);
  const { topics } = store.parts.corpus;
  const flagged = sentences.filter((sentence) => sentence.flagged).length;
  const missing = leftOut.map((topic) => groupButton(store, "topic", topic, topics[topic]?.label));
  const allSources = {
    onclick: () => toggleSources(store, WHOLE),
    title: "Highlight the close sources of every pasted sentence",
    "data-group": `source ${WHOLE}`,
  };
  const equal = {
    onclick: () => store.set("words", words ?? null),
    title: "Give every method a budget of as many words as the pasted summary has",
    "data-key": "equal",
  };
  const within = [filtered && "the filter", sampled && "the sample"].filter(Boolean).join(" and ");
  return [
    h(
      "p",
      { role: "status" },
      h("b", `${flagged} of ${count(sentences.length, "sentence")} flagged. `),
      h("span.quiet", `Matched by ${similarity}${within && `, within ${within}`}. ${CAVEAT}`),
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
function attributed(store, sentence, at) {
  const { pieces, sources, close, names, flagged } = sentence;
  const press = {
    ...pressable(`own-${at}`, () => toggleSources(store, at)),
    role: "button",
    title: "Highlight the sources of this sentence",
    "data-group": `source ${at}`,
  };
  return h(
    "li",
    { "data-flagged": flagged },
    h("div", press, withMarks(pieces)),
    !close && h("p.flag", `No close source.${sources.length ? " The nearest:" : ""}`),
    sources.map((source, order) => sourceRow(store, source, `source-${at}-${order}`, order > 0)),
    figureLines(store, sentence, at),
    names.length > 0 && h("p.flag", "Not in the documents: ", h("bdi", names.join(", "))),
  );
}

/** @param {readonly string[]} pieces Every second one is marked. */
const withMarks = (pieces) =>
  prose(
    pieces.join(""),
    pieces.map((piece, order) => (order % 2 ? h("mark", piece) : piece)),
  );

/**
 * @param {Store} store
 * @param {CloseSource} source
 * @param {string} key
 * @param {boolean} isFurther
 */
function sourceRow(store, { index, share, cosine }, key, isFurther) {
  const { corpus } = store.parts;
  const held = `${Math.round(100 * share)}%`;
  const inMeaning = cosine?.toFixed(2);
  const title = [
    `It holds ${held} of the pasted sentence's words, weighted by tf × idf.`,
    inMeaning && `Their cosine by meaning is ${inMeaning}.`,
    isFurther && "It has words that the sources above it lack.",
  ];
  const measures = [`${isFurther ? "also " : ""}${held}`, inMeaning].filter(Boolean).join(" · ");
  return h(
    "div.source",
    selects(store, index, key),
    chip(corpus, index),
    h("span.quiet", { title: title.filter(Boolean).join(" ") }, measures),
    prose(corpus.texts[index]),
  );
}

/**
 * Where each figure stands. One that stands only elsewhere is shown in the passage that has it.
 * @param {Store} store
 * @param {Attribution} sentence
 * @param {number} at
 */
function figureLines(store, { figures, close }, at) {
  const { corpus } = store.parts;
  const distinct = [...new Map(figures.map((figure) => [figure.text, figure])).values()];
  return distinct.map(({ text, stands, mention }, order) => {
    const figure = h("bdi", `“${text}”`);
    if (!mention) return h("p.flag", figure, " appears nowhere in the documents' text.");
    const { index, where, pieces } = mention;
    if (index !== null && stands === "source")
      return h("p.quiet", figure, ` appears in its source, ${idOf(corpus, index)}.`);
    const passage =
      index === null
        ? h("div.source.elsewhere", h("span.quiet", where))
        : h(
            "div.source.elsewhere",
            selects(store, index, `figure-${at}-${order}`),
            chip(corpus, index),
          );
    passage.append(withMarks(pieces));
    const told = close ? " is not in its source, only elsewhere:" : " appears in:";
    return [h("p.flag", figure, told), passage];
  });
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
