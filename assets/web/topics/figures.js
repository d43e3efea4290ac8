// @ts-check
// How names, counts and shares are written.
import { grouped, h } from "../core/dom.js";
import { groupButton } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

/** The names of the two counts that come after those of the topics. */
export const APART = ["No topic", "Non-answers"];
/** Said of a fixed topic whose sentences are all filtered out or removed. */
export const NOT_HERE = "None of its sentences is here now.";

/**
 * A share in whole percent, which never reads as none or all unless it is.
 * @param {number} part
 * @param {number} whole
 */
export function percent(part, whole) {
  const rounded = Math.round((100 * part) / whole);
  if (part && !rounded) return "<1%";
  return part < whole && rounded === 100 ? ">99%" : `${rounded}%`;
}

/** @type {(number: number, estimated: unknown) => string} */
export const tally = (number, estimated) => `${estimated ? "≈" : ""}${grouped(number)}`;

/**
 * A topic's name. It highlights the topic's sentences, unless none of them is ranked.
 * @param {Store} store
 * @param {number} topic
 */
export function topicName(store, topic) {
  const { corpus, topicCounts } = store.parts;
  const name = h("bdi", topicCounts.labels[topic]);
  if (topic < corpus.topics.length) return groupButton(store, "topic", topic, name);
  return h("span.absent-topic", name);
}
