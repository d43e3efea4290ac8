// @ts-check
// The summary's focus is a setting, so it comes back after a reload, an Undo or a visit to another
// page. A highlight belongs to the view, which does not, so it is made again from the focus.
import { highlightWhere, labelOf } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { Highlight, Parts } from "../core/types.js" */

/** @typedef {{query: string, sentences: Uint32Array}} Focus */

/**
 * The highlight follows each change of the focus, unless the user has highlighted something else.
 * @param {Store} store
 */
export function highlightTheFocus(store) {
  /** @type {Focus} */
  let last = { query: "", sentences: new Uint32Array() };
  store.watch(["query", "focusSentences", "stale"], () => {
    const focus = { query: store.settings.query ?? "", sentences: store.parts.focusSentences };
    // A new question is known at once, but the sentences that go with it only from the reply.
    if (store.stale || (focus.query === last.query && focus.sentences === last.sentences)) return;
    const isFree = !(store.view.find || store.highlighted) || isHighlighted(store, last);
    last = focus;
    if (isFree && !isHighlighted(store, focus)) highlight(store, focus);
  });
}

/**
 * @param {Store} store
 * @param {Focus} focus
 */
function isHighlighted({ view, highlighted }, { query, sentences }) {
  if (query || view.find) return query === view.find;
  const count = highlighted?.count ?? 0;
  return count === sentences.length && sentences.every((index) => highlighted?.mask[index]);
}

/**
 * @param {Store} store
 * @param {Focus} focus
 */
function highlight(store, { query, sentences }) {
  const chosen = new Set(sentences);
  if (query) store.setView({ find: query });
  else if (!chosen.size) store.highlight(null);
  else highlightWhere(store, describe(store.parts, chosen), (index) => chosen.has(index));
}

/**
 * Sentences that are exactly one topic, group or document go by its name.
 * @param {Parts} parts
 * @param {Set<number>} chosen
 * @returns {Pick<Highlight, "kind" | "label" | "which">}
 */
function describe({ corpus, focusBanner }, chosen) {
  const [first] = chosen;
  for (const kind of /** @type {const} */ (["topic", "group", "document"])) {
    const which = corpus[kind][first];
    if (which >= 0 && corpus[kind].every((its, index) => (its === which) === chosen.has(index))) {
      return { kind, which, label: labelOf(corpus, kind, which) };
    }
  }
  return { kind: "lasso", label: focusBanner.name.replace(/^the/, "The") || "The focus" };
}
