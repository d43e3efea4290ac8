// @ts-check
// The order of the topics, and their means of a numeric field such as a rating.
import { h, menu } from "../core/dom.js";
import { shorten } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

const LARGE = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat("en-GB", {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

/** @type {(mean: number) => string} Three digits, or more if the whole part has more. */
const written = (mean) => (Math.abs(mean) < 1000 ? SMALL : LARGE).format(mean);

/**
 * @param {Store} store
 * @param {string} [field]
 */
const meansOf = (store, field) => store.parts.topicCounts.means.find((one) => one.field === field);

/**
 * The numbers of the topics, in the order that the user has chosen. The largest is first until
 * then, and among equal means. A topic without a mean is last.
 * @param {Store} store
 */
export function orderedTopics(store) {
  const { corpus, topicCounts } = store.parts;
  const order = store.view.topicOrder;
  /** @param {number} topic */
  const size = (topic) =>
    corpus.shortDocuments ? topicCounts.documents[topic] : (corpus.topics[topic]?.size ?? 0);
  const topics = [...topicCounts.labels.keys()].sort((one, other) => size(other) - size(one));
  const means = meansOf(store, order?.field)?.by_topic;
  if (!means) return topics;
  const sign = order?.highestFirst ? -1 : 1;
  const known = topics.filter((topic) => means[topic] !== null);
  known.sort((one, other) => sign * (Number(means[one]) - Number(means[other])));
  return [...known, ...topics.filter((topic) => means[topic] === null)];
}

/**
 * A topic's mean of the field that is sorted by, or else of the first numeric field.
 * @param {Store} store
 * @param {number} topic
 */
export function meanOfTopic(store, topic) {
  const { means, estimated } = store.parts.topicCounts;
  const shown = meansOf(store, store.view.topicOrder?.field) ?? means.at(0);
  const mean = shown?.by_topic[topic] ?? null;
  if (!shown || mean === null) return null;
  const title = `The mean of all counted documents is ${written(Number(shown.overall))}`;
  const figure = h("b", `${estimated ? "≈" : ""}${written(mean)}`);
  return h("span.topic-mean", { title }, "mean ", h("bdi", shorten(shown.field, 40)), " ", figure);
}

/** @param {Store} store */
export function sortMenu(store) {
  const orders = store.parts.topicCounts.means.flatMap(({ field }) =>
    [false, true].map((highestFirst) => ({ field, highestFirst })),
  );
  const options = orders.map(({ field, highestFirst }, at) => [
    `o${at}`,
    `${highestFirst ? "Highest" : "Lowest"} mean ${shorten(field, 60)}`,
  ]);
  const select = menu("Sort by", { "": "Size", ...Object.fromEntries(options) }, (value) =>
    store.save({ topicOrder: value ? orders[Number(value.slice(1))] : null }),
  );
  store.watch(["topicOrder"], () => {
    const { field, highestFirst } = store.view.topicOrder ?? {};
    const at = orders.findIndex((one) => one.field === field && one.highestFirst === highestFirst);
    select.value = at < 0 ? "" : `o${at}`;
  });
  return h("label.topics-menu", "Sort by", select);
}
