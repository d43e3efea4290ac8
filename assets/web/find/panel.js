// @ts-check
// One box finds and focuses. Typing lists and highlights the closest sentences, and one more action
// focuses the summary on them. A topic, a document or a lasso is reported here too, with the same
// action.
import { count, fill, grouped, h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { highlightWhere } from "../core/sentences.js";
import { tryMeaning } from "../summary/hint.js";
import { closestList } from "./closest.js";
import { highlightTheFocus } from "./focus-highlight.js";
import { idsIn, scopeLine, scopeOf } from "./scope.js";

/** @import { Store } from "../core/store.js" */
/** @import { Matches } from "../core/messages.js" */
/** @import { Highlight } from "../core/types.js" */

const LONGEST_QUESTION = 1000;

/** @param {Store} store */
export function findBox(store) {
  const input = searchInput(store);
  const [what, howMany, meaning] = [h("bdi.name"), h("span"), tryMeaning(store)];
  const focus = h("button.primary", { onclick: () => focusSummary(store) }, "Summarize about this");
  const clear = toolButton(icon("close"), "Clear the highlight", () => store.highlight(null));
  const found = h("span.found", { role: "status" }, what, howMany);
  const bar = h("div.bar", found, meaning, focus, clear);
  const [scope, closest] = [scopeLine(store), closestList(store)];
  /** @type {?Matches} The matches that are highlighted. */
  let shown = null;

  if (!store.offline) highlightTheFocus(store);
  store.watch(["matches", "find"], () => {
    const { matches } = store.parts;
    if (input.value.trim() !== store.view.find) input.value = store.view.find;
    if (!store.view.find && store.view.findWithin) store.setView({ findWithin: null });
    if (store.view.find && matches?.typed === store.view.find) {
      if (matches === shown && store.highlighted?.label === matches.typed) return;
      shown = matches;
      const close = new Set(matches.sentences);
      highlightWhere(store, { kind: "find", label: matches.typed }, (index) => close.has(index));
    }
  });
  store.watch(["highlighted", "query", "findWithin"], () => {
    const { highlighted, view } = store;
    const matches = highlighted?.kind === "find" ? shown : null;
    const isFocus = matches?.typed === store.settings.query && !view.findWithin;
    bar.hidden = !highlighted;
    focus.hidden = !highlighted?.count || store.offline || matches?.askable === false || isFocus;
    meaning.hidden = Boolean(highlighted?.count) || !matches?.offersMeaning || isFocus;
    const field = highlighted?.kind === "group" && `${store.parts.corpus.groups?.field}: `;
    fill(what, field, highlighted && !matches && highlighted.label);
    what.title = what.textContent ?? "";
    write(
      howMany,
      matches ? describeMatches(matches) : `· ${count(highlighted?.count ?? 0, "sentence")}`,
    );
    scope.show(matches?.within ?? "");
    closest.show(matches);
  });
  return h("div.find", input, scope, bar, closest);
}

/** @param {Store} store */
function searchInput(store) {
  const input = h("input", { type: "search", "aria-label": "Find", dir: "auto" });
  const placeholder = "Find, or focus on words or a question";
  Object.assign(input, { placeholder, hidden: store.offline });
  Object.assign(input, { maxLength: LONGEST_QUESTION, value: store.view.find });
  /** @type {?Highlight} What was highlighted when the typing began. An empty box brings it back. */
  let before = null;
  input.oninput = () => {
    const { view, highlighted } = store;
    const find = input.value.trim();
    if (!view.find) {
      before = highlighted?.count ? highlighted : null;
      if (find) store.setView({ find, findWithin: before && scopeOf(before) });
    } else if (find) store.setView({ find });
    else store.highlight(view.findWithin ? before : null);
  };
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) focusSummary(store);
  };
  return input;
}

/** @param {Matches} matches */
function describeMatches({ sentences: { length }, askable, distant }) {
  if (!length) return "No sentence is close.";
  if (!askable) return `${count(length, "sentence")} with these stop words`;
  if (distant) return `${count(length, "sentence")}, none close in meaning`;
  return length === 1 ? "The closest sentence" : `The ${grouped(length)} closest sentences`;
}

/**
 * Make what is typed, or else the highlighted sentences, the summary's focus. What is typed stays
 * within the sentences in which Find has looked.
 * @param {Store} store
 */
function focusSummary(store) {
  const { find, findWithin, highlighted } = store.view;
  const ids = highlighted ? idsIn(store, highlighted) : [];
  if (find && !ids.includes(find)) {
    store.setAll({ query: find, ...(findWithin && { about: idsIn(store, findWithin.sentences) }) });
    // In a low window, an open explanation would stand in the place of the new summary.
    store.setView({ findWithin: null, selected: null, other: null });
  } else if (ids.length) store.setAll({ query: null, about: ids });
}
