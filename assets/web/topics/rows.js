// @ts-check
// All the documents of one topic, a page at a time, with the topic's sentences marked.
import { grouped, h } from "../core/dom.js";
import { prose, selects, shorten } from "../core/sentences.js";
import { APART } from "./figures.js";

/** @import { Store } from "../core/store.js" */
/** @import { TopicRow, TopicRows } from "../core/messages.js" */

/**
 * The attributes of a button that opens a topic's rows, in all groups or in one.
 * @param {Store} store
 * @param {number} topic
 * @param {?number} group
 */
export function opensRows(store, topic, group = null) {
  const onclick = () => {
    store.highlight(null); // or two topics would be marked at once
    store.setView({ topicRows: { topic, group, page: 0 } });
  };
  return { onclick, "data-key": rowsKey({ topic, group }) };
}

/** @param {{topic: number, group: ?number}} rows */
export const rowsKey = ({ topic, group }) => `read-${topic}-${group}`;

/**
 * @param {Store} store
 * @param {TopicRows} shown
 * @param {() => void} back
 */
export function rowsReader(store, { topic, group, page, first, total, rows }, back) {
  const { topicCounts } = store.parts;
  const name = [...topicCounts.labels, ...APART][topic];
  const { groups } = store.parts;
  const within = groups && group !== null && ` · ${groups.field}: ${groups.labels[group]}`;
  const last = first + rows.length;
  /** @type {(label: string, step: number, possible: boolean) => HTMLElement} */
  const turn = (label, step, possible) => {
    const onclick = () => store.setView({ topicRows: { topic, group, page: page + step } });
    return h("button", { onclick, "data-key": label, disabled: possible ? null : "" }, label);
  };
  const among = `${grouped(total)}${topicCounts.estimated ? " in the sample" : ""}`;
  return [
    h(
      "div.bar",
      h("button", { onclick: back, "data-key": "back" }, "All topics"),
      h("h3", h("bdi", name), within),
    ),
    h(
      "div.scroll",
      { tabindex: 0 },
      h(
        "ol.topic-rows",
        rows.map((row) => rowItem(store, row)),
      ),
    ),
    h(
      "div.bar",
      h(
        "span.quiet.grow",
        { role: "status" },
        `${grouped(first + 1)} to ${grouped(last)} of ${among}`,
      ),
      rows.length < total && [turn("Previous", -1, first > 0), turn("Next", 1, last < total)],
    ),
  ];
}

/**
 * @param {Store} store
 * @param {TopicRow} row
 */
function rowItem(store, { name, fields, sentences }) {
  const facts = [
    name,
    ...fields.map(([field, value]) => `${shorten(field, 24)}: ${shorten(value, 32)}`),
  ];
  const written = sentences.map(({ text, index, marked }) => [
    h(
      marked && sentences.length > 1 ? "mark" : "span",
      index === null ? {} : selects(store, index),
      text,
    ),
    " ",
  ]);
  const whole = sentences.map(({ text }) => text).join(" ");
  return h("li", h("div.quiet", facts.join(" · ")), prose(whole, written));
}
