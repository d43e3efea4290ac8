// @ts-check
// Asking for fewer or more topics, and renaming, merging and splitting them. Python's end is
// lexrank/ui/explore/topic_actions.py.
import { count, fill, h, menu, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Store } from "../core/store.js" */

const AFRESH = "Discard your changes to the topics, and find them again. Undo takes this back.";

/** @param {Store} store */
export function countControl(store) {
  const { corpus, topicCounts } = store.parts;
  const asked = () => (store.stale && store.settings.count) || corpus.topics.length;
  const fewer = toolButton(icon("minus"), "Fewer topics", () => store.set("count", asked() - 1));
  const more = toolButton(icon("plus"), "More topics", () => store.set("count", asked() + 1));
  const onclick = () => store.act("find_topics_afresh", {});
  const reset = h(
    "button.text-button",
    { onclick, title: AFRESH, "aria-label": "Reset topics" },
    "Reset",
  );
  [fewer.dataset.key, more.dataset.key] = ["fewer-topics", "more-topics"];
  const allNamed = Boolean(topicCounts.fixed?.allNamed);
  if (allNamed) fewer.title = "You have named every topic, so choose which two to merge";
  store.watch(["count", "stale"], () => {
    fewer.disabled = asked() <= 1 || allNamed;
    more.disabled = asked() >= topicCounts.mostTopics || Number(store.settings.count) > asked();
    reset.hidden = !store.settings.count && !topicCounts.fixed;
  });
  return h("div.tools", reset, fewer, h("span.topic-number", corpus.topics.length), more);
}

/**
 * Says that the topics are fixed, if they are, and offers to find them afresh.
 * @param {Store} store
 */
export function fixedNote(store) {
  const { fixed } = store.parts.topicCounts;
  if (!fixed) return null;
  const onclick = () => store.act("find_topics_afresh", {});
  return h(
    "p.quiet.topics-fixed",
    store.offline ? "These topics were edited. " : "Since your edit, sentences keep their topics. ",
    fixed.joined > 0 && `${count(fixed.joined, "new sentence")} joined the nearest topic. `,
    !store.offline && h("button.text-button", { onclick, title: AFRESH }, "Find topics afresh"),
  );
}

/**
 * The button that opens a form for a topic's name, and for merging or splitting it.
 * @param {Store} store
 * @param {number} topic
 * @param {HTMLElement} place Where the form goes.
 */
export function editButton(store, topic, place) {
  const { corpus, topicCounts } = store.parts;
  const label = topicCounts.labels[topic];
  const close = () => {
    fill(place);
    button.focus();
  };
  const open = () => {
    const input = h("input", { "aria-label": "Topic name", dir: "auto", required: "" });
    Object.assign(input, { value: label, maxLength: topicCounts.longestName });
    input.oninput = () => {
      const taken = topicCounts.labels.some((name, at) => at !== topic && same(name, input.value));
      input.setCustomValidity(taken ? "Another topic has that name. Merge them instead." : "");
    };
    const others = topicCounts.labels.flatMap((name, at) =>
      at === topic ? [] : [[`t${at}`, name]],
    );
    const merge = menu(
      "Merge into",
      { "": "Merge into…", ...Object.fromEntries(others) },
      (value) => {
        const into = topicCounts.labels[Number(value.slice(1))];
        if (value) store.act("merge_topic", { topic: label, into });
      },
    );
    const split = () => store.act("split_topic", { topic: label });
    const form = h(
      "form",
      input,
      h("button.primary", "Rename"),
      others.length > 0 && merge,
      topic < corpus.topics.length &&
        h("button", { type: "button", onclick: split }, "Split in two"),
      h("button", { type: "button", onclick: close }, "Cancel"),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      const name = input.value;
      if (name.trim() && name !== label) store.act("rename_topic", { topic: label, name });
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
  const button = h(
    "button.text-button",
    { onclick, "data-key": `edit-${topic}` },
    "Rename or merge",
  );
  return button;
}

/** @type {(one: string, other: string) => boolean} */
const same = (one, other) => one.trim().toLowerCase() === other.trim().toLowerCase();
