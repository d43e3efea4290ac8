// @ts-check
// Find and ask share one box. Typing highlights the matches, and one more action summarizes
// about them. A topic, a document or a lasso is reported here too, with the same action.
import { count, fill, h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { highlightWhere, idOf } from "../core/sentences.js";
import { tryMeaning } from "../summary/hint.js";
import { highlightTheFocus } from "./focus-highlight.js";

/** @import { Store } from "../core/store.js" */
/** @import { Matches } from "../core/messages.js" */

const LONGEST_QUESTION = 1000;

/** @param {Store} store */
export function findBox(store) {
  const input = h("input", { type: "search", "aria-label": "Find", dir: "auto" });
  Object.assign(input, { placeholder: "Find words, or ask a question", hidden: store.offline });
  Object.assign(input, { maxLength: LONGEST_QUESTION, value: store.view.find });
  input.oninput = () => {
    const find = input.value.trim();
    if (find) store.setView({ find });
    else store.highlight(null);
  };
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) summarizeAbout(store);
  };

  const [what, howMany, meaning] = [h("bdi.name"), h("span"), tryMeaning(store)];
  const ask = h("button.primary", { onclick: () => summarizeAbout(store) }, "Summarize about this");
  const clear = toolButton(icon("close"), "Clear the highlight", () => store.highlight(null));
  const bar = h("div.bar", h("span.found", { role: "status" }, what, howMany), meaning, ask, clear);
  /** @type {?Matches} The matches that are highlighted. */
  let shown = null;

  if (!store.offline) highlightTheFocus(store);
  store.watch(["matches", "find"], () => {
    const { matches } = store.parts;
    if (input.value.trim() !== store.view.find) input.value = store.view.find;
    if (store.view.find && matches?.typed === store.view.find) {
      if (matches === shown && store.highlighted?.label === matches.typed) return;
      shown = matches;
      const found = new Set(matches.sentences);
      highlightWhere(store, { kind: "find", label: matches.typed }, (index) => found.has(index));
    }
  });
  store.watch(["highlighted", "query"], () => {
    const { highlighted } = store;
    const matches = highlighted?.kind === "find" ? shown : null;
    const isAsked = matches?.typed === store.settings.query;
    bar.hidden = !highlighted;
    ask.hidden = !highlighted?.count || store.offline || matches?.askable === false || isAsked;
    meaning.hidden = Boolean(highlighted?.count) || !matches?.offersMeaning || isAsked;
    const field = highlighted?.kind === "group" && `${store.parts.corpus.groups?.field}: `;
    fill(what, field, highlighted && !matches && highlighted.label);
    what.title = what.textContent ?? "";
    write(
      howMany,
      matches ? describeMatches(matches) : `· ${count(highlighted?.count ?? 0, "sentence")}`,
    );
  });
  return h("div.find", input, bar);
}

/** @param {Matches} matches */
function describeMatches({ sentences: { length }, askable, within, distant }) {
  if (!length) return `No sentence matches${within ? " in the focus" : ""}.`;
  if (!askable) return `${count(length, "sentence")} with these filler words`;
  const noun = distant ? "distantly related sentence" : "matching sentence";
  return `${count(length, noun)}${within ? " in the focus" : ""}`;
}

/**
 * Make the question, or else the highlighted sentences, the summary's focus. A question stays
 * within the sentences that are the focus already.
 * @param {Store} store
 */
function summarizeAbout(store) {
  const { highlighted, view, parts } = store;
  const indices = [...(highlighted?.mask.keys() ?? [])].filter((index) => highlighted?.mask[index]);
  const ids = indices.map((index) => idOf(parts.corpus, index));
  const asked = view.find && !ids.includes(view.find);
  if (asked) store.setAll({ query: view.find });
  else if (ids.length) store.setAll({ query: null, about: ids });
}
