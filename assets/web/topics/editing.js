// @ts-check
// Asking for fewer or more topics, renaming and merging. lexrank/topics/edits.py reads the edits.
import { fill, h, menu, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function countControl(store) {
  const { corpus, topicCounts } = store.parts;
  // Merges come after the count, so a step starts from the number of topics before them.
  const asked = () => (store.stale && store.settings.count) || topicCounts.found;
  const fewer = toolButton(icon("minus"), "Fewer topics", () => store.set("count", asked() - 1));
  const more = toolButton(icon("plus"), "More topics", () => store.set("count", asked() + 1));
  const onclick = () => store.setAll({ count: null, topic_edits: "" });
  const title = "Go back to the topics that the text has, under their own names";
  const reset = h("button.text-button", { onclick, title, "aria-label": "Reset topics" }, "Reset");
  [fewer.dataset.key, more.dataset.key] = ["fewer-topics", "more-topics"];
  store.watch(["count", "topic_edits", "stale"], () => {
    fewer.disabled = asked() <= 1 || corpus.topics.length <= 1;
    more.disabled = asked() >= topicCounts.mostTopics || Number(store.settings.count) > asked();
    reset.hidden = !store.settings.count && !store.settings.topic_edits;
  });
  return h("div.tools", reset, fewer, h("span.topic-number", corpus.topics.length), more);
}

/**
 * The button that opens a form for a topic's name, and for merging it into another.
 * @param {Store} store
 * @param {number} topic
 * @param {HTMLElement} place Where the form goes.
 */
export function editButton(store, topic, place) {
  const { corpus, topicCounts } = store.parts;
  const { label } = corpus.topics[topic];
  const close = () => {
    fill(place);
    button.focus();
  };
  const open = () => {
    const input = h("input", { "aria-label": "Topic name", dir: "auto", required: "" });
    Object.assign(input, { value: label, maxLength: topicCounts.longestName });
    input.oninput = () => {
      const taken = corpus.topics.some(
        (other, at) => at !== topic && same(other.label, input.value),
      );
      input.setCustomValidity(taken ? "Another topic has that name. Merge them instead." : "");
    };
    const others = corpus.topics.flatMap(({ label }, at) =>
      at === topic ? [] : [[`t${at}`, label]],
    );
    const merge = menu(
      "Merge into",
      { "": "Merge into…", ...Object.fromEntries(others) },
      (value) => {
        if (value) addEdit(store, [Number(value.slice(1)), topic]);
      },
    );
    const form = h(
      "form",
      input,
      h("button.primary", "Rename"),
      others.length > 0 && merge,
      h("button", { type: "button", onclick: close }, "Cancel"),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      if (input.value.trim() && input.value !== label) addEdit(store, [topic], input.value);
      close();
    };
    form.onkeydown = (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      close();
    };
    fill(place, form);
    input.select();
    input.focus();
  };
  const onclick = () => (place.firstChild ? close() : open());
  const button = h("button.text-button", { onclick }, "Rename or merge");
  return button;
}

/** @type {(one: string, other: string) => boolean} */
const same = (one, other) => one.trim().toLowerCase() === other.trim().toLowerCase();

/**
 * Merge the other topics into the first, and name it.
 * @param {Store} store
 * @param {number[]} topics
 * @param {string} [name]
 */
function addEdit(store, topics, name) {
  const edit = { topics: topics.map((topic) => store.parts.topicCounts.keys[topic]), name };
  store.set(
    "topic_edits",
    JSON.stringify([...JSON.parse(store.settings.topic_edits || "[]"), edit]),
  );
}
