// @ts-check
// The sentences that are closest to what is typed in Find, the closest first.
import { all, fill, grouped, h, refill, write } from "../core/dom.js";
import { chip, markSentences, prose, selects } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { citationLabel } from "../summary/citation.js";

/** @import { Store } from "../core/store.js" */
/** @import { ListedMatch, Matches } from "../core/messages.js" */

const ORDER =
  "The cosine with what you typed. The order of this list can also depend on shared words, on " +
  "the sentences nearby and on a sentence's position.";

/**
 * A list that can be folded away. Call `.show(matches)` with what is to be in it, or with null.
 * @param {Store} store
 */
export function closestList(store) {
  const [heading, list] = [h("summary"), h("ol.sentences.scroll")];
  const element = h("details.closest", heading, list);
  /** @type {?Matches} */
  let shown = null;

  /** @param {?Matches} matches */
  function show(matches) {
    element.hidden = !matches?.listed.length;
    const isNew = matches?.typed !== shown?.typed;
    const isSame = JSON.stringify(matches?.listed) === JSON.stringify(shown?.listed);
    shown = matches;
    if (!matches || (isSame && !isNew)) return;
    const { caveat } = store.parts.focusBanner;
    write(heading, matches.askable ? `Best first. ${caveat}` : "In the order of the text");
    const unlisted = matches.sentences.length - matches.listed.length;
    refill(
      list,
      matches.listed.map((match) => item(store, match)),
      unlisted > 0 && h("li.quiet", `…and ${grouped(unlisted)} more, highlighted in the text.`),
    );
    list.scrollTop = 0;
    if (isNew) element.open = true;
    mark();
  }

  /** All of these are highlighted, so only the selection is worth showing. */
  function mark() {
    markSentences(store, list);
    for (const row of all(list, ".highlighted")) row.classList.remove("highlighted");
  }

  store.watch(SELECTION, mark);
  // The explanation of a sentence that is selected elsewhere needs the room.
  store.watch(["selected"], () => {
    if (store.view.selected !== null && !element.matches(":focus-within")) element.open = false;
  });
  // In a low window the text comes back as the list folds, and has yet to scroll to the highlight.
  element.ontoggle = () => {
    if (!element.open && store.view.selected === null) store.announce("highlighted");
  };
  return Object.assign(element, { show });
}

/**
 * @param {Store} store
 * @param {ListedMatch} match
 */
function item(store, { index, marked, cosine }) {
  const { corpus } = store.parts;
  const pieces = marked.map(([text, isTyped]) => (isTyped ? h("mark", text) : text));
  const [before, after] = [index - 1, index + 1].map((other) => {
    const isThere = corpus.document[other] === corpus.document[index];
    return isThere ? prose(corpus.texts[other]) : null;
  });
  const text = h("div", prose(corpus.texts[index], pieces));
  const sentence = text.firstChild;
  const toggle = h("button", { "aria-expanded": false }, "Neighbours");
  toggle.title = "Show the sentences before and after it";
  for (const neighbour of [before, after]) neighbour?.classList.add("beside");
  // The button stands in a row that selects its sentence on a click, Enter or Space.
  toggle.onkeydown = (event) => event.key === "Escape" || event.stopPropagation();
  toggle.onclick = (event) => {
    event.stopPropagation();
    const opens = toggle.getAttribute("aria-expanded") === "false";
    toggle.setAttribute("aria-expanded", `${opens}`);
    fill(text, opens && before, sentence, opens && after);
  };
  const meta = h(
    "div.meta",
    chip(corpus, index),
    citationLabel(store, index),
    cosine !== null && h("span.badge", { title: ORDER }, `cosine ${cosine.toFixed(2)}`),
    (before || after) && toggle,
  );
  return h("li.sentence", selects(store, index), meta, text);
}
