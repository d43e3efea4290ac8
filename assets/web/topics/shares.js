// @ts-check
// The topics of many short documents: each one's count, share and quotes.
import { h } from "../core/dom.js";
import { directionOf, groupColour, idOf, selects } from "../core/sentences.js";
import { editButton } from "./editing.js";
import { APART, NOT_HERE, percent, tally, topicName } from "./figures.js";
import { meanOfTopic, orderedTopics } from "./order.js";
import { opensRows } from "./rows.js";

/** @import { Store } from "../core/store.js" */

const WHY_APART = [
  "They are like none of the topics.",
  "Such as “N/A”, “none” or a dash. They are in no topic.",
];

/** @param {Store} store */
export function sharesList(store) {
  const { corpus, topicCounts } = store.parts;
  const { labels, documents, total, estimated, quotes } = topicCounts;
  const most = Math.max(1, ...documents);

  /** @type {(topic: number, name: unknown, colour: string, ...more: unknown[]) => HTMLElement} */
  const item = (topic, name, colour, ...more) => {
    const held = documents[topic];
    const size = h("span.topic-size", tally(held, estimated), " ", h("b", percent(held, total)));
    const style = `--colour: ${colour}; --share: ${held / most}`;
    return h(
      "li",
      { style },
      name,
      size,
      held > 0 && h("div.share-bar"),
      meanOfTopic(store, topic),
      more,
    );
  };
  /** @param {number} topic */
  const read = (topic) =>
    !store.offline && h("button.text-button", opensRows(store, topic), "Read all");

  const topics = orderedTopics(store).map((topic) => {
    const [name, form] = [topicName(store, topic), h("div.topic-form")];
    const edit = !store.offline && editButton(store, topic, form);
    const first = documents[topic] > 0 ? read(topic) : h("span.quiet", NOT_HERE);
    return item(
      topic,
      name,
      groupColour(corpus, topic < corpus.topics.length ? topic : -1),
      quotes[topic]?.map((index) => quote(store, index)),
      h("div.actions", first, edit),
      form,
    );
  });
  const apart = APART.map((name, at) => {
    const topic = labels.length + at;
    const why = h("div.actions", h("span.quiet", WHY_APART[at]), read(topic));
    return documents[topic] > 0 && item(topic, h("b", name), groupColour(corpus, -1), why);
  });
  return h("ol.topics.shares", topics, apart);
}

/**
 * @param {Store} store
 * @param {number} index
 */
function quote(store, index) {
  const { corpus } = store.parts;
  const text = corpus.texts[index];
  const title = `${idOf(corpus, index)}, ${corpus.names[corpus.document[index]]}`;
  return h(
    "div.quote.prose",
    { ...selects(store, index), dir: directionOf(text), title },
    h("q", text),
  );
}
