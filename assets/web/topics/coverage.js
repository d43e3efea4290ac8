// @ts-check
// The topics of a few long documents, and which documents cover each.
import { count, grouped, h, svg } from "../core/dom.js";
import {
  directionOf,
  documentsOf,
  groupButton,
  groupColour,
  highlightWhere,
  idOf,
  selects,
} from "../core/sentences.js";
import { editButton } from "./editing.js";
import { NOT_HERE, topicName } from "./figures.js";
import { meanOfTopic, orderedTopics } from "./order.js";

/** @import { Store } from "../core/store.js" */

const NUMBERED_UP_TO = 12;
/** More documents than this share columns. */
const MOST_COLUMNS = 150;

/** @param {Store} store */
export function coverageList(store) {
  const { corpus, topicCounts } = store.parts;
  const documents = documentsOf(corpus);
  /** For each topic, how many of its sentences each document has. */
  const counts = corpus.topics.map(() => /** @type {Map<number, number>} */ (new Map()));
  corpus.document.forEach((source, index) => {
    const sources = counts[corpus.topic[index]];
    sources?.set(source, (sources.get(source) ?? 0) + 1);
  });

  const rows = orderedTopics(store).map((topic) => {
    const form = h("div.topic-form");
    const edit = !store.offline && editButton(store, topic, form);
    if (topic >= corpus.topics.length) {
      const why = topicCounts.documents[topic] ? "None of it is in the sample." : NOT_HERE;
      return h("li", topicName(store, topic), h("div.actions", h("span.quiet", why), edit), form);
    }
    const { size, central } = corpus.topics[topic];
    const sources = `${grouped(counts[topic].size)} of ${count(documents.length, "document")}`;
    const text = corpus.texts[central];
    const title = `The most typical sentence, ${idOf(corpus, central)}: ${text}`;
    const facts = [count(size, "sentence"), documents.length > 1 && ` · ${sources}`];
    const mean = meanOfTopic(store, topic);
    return h(
      "li",
      { style: `--colour: ${groupColour(corpus, topic)}` },
      topicName(store, topic),
      documents.length > 1 && coverage(store, topic, documents, counts[topic]),
      h("div.actions", h("span.quiet", facts, mean && [" · ", mean]), edit),
      form,
      h("div.central", { ...selects(store, central), dir: directionOf(text), title }, text),
    );
  });
  return [documents.length > 1 && columnHeads(store, documents), h("ol.topics", rows)];
}

/**
 * @param {Store} store
 * @param {number[]} documents
 */
function columnHeads(store, documents) {
  const heads =
    documents.length <= NUMBERED_UP_TO
      ? documents.map((at) => groupButton(store, "document", at, at + 1))
      : [documents[0], Number(documents.at(-1))].map((at) => h("span", `d${at + 1}`));
  return h("div.sources.quiet", h("span", "Who covers what: document"), h("div.coverage", heads));
}

/**
 * One row of documents × topics. A cell is the darker, the more of the topic the document holds.
 * @param {Store} store
 * @param {number} topic
 * @param {number[]} documents
 * @param {Map<number, number>} counts
 */
function coverage(store, topic, documents, counts) {
  const { corpus } = store.parts;
  const each = Math.ceil(documents.length / MOST_COLUMNS);
  const columns = Array.from({ length: Math.ceil(documents.length / each) }, (_, at) => {
    const members = documents.slice(at * each, (at + 1) * each);
    return { members, held: members.reduce((sum, one) => sum + (counts.get(one) ?? 0), 0) };
  });
  const most = Math.max(...columns.map(({ held }) => held));
  const width = documents.length <= 40 ? 0.86 : 1;
  const cells = columns.map(({ members, held }, at) => {
    const label =
      corpus.names[members[0]] + (each > 1 ? ` and the next ${members.length - 1}` : "");
    const what = { label, ...(each === 1 && { which: members[0] }) };
    const onclick = () => {
      highlightWhere(store, { kind: "document", ...what }, (index) =>
        members.includes(corpus.document[index]),
      );
    };
    const shading = {
      class: held ? "held" : null,
      opacity: held ? 0.3 + (0.7 * held) / most : 0.16,
    };
    const title = svg("title", `${label}: ${count(held, "sentence")}`);
    return svg("rect", { x: at + (1 - width) / 2, width, height: 1, ...shading, onclick }, title);
  });
  const frame = { viewBox: `0 0 ${columns.length} 1`, preserveAspectRatio: "none" };
  const name = `The documents that cover ${corpus.topics[topic].label}`;
  return svg("svg.coverage", { ...frame, role: "img", "aria-label": name }, cells);
}
