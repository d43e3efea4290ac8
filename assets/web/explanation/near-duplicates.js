// @ts-check
// The sentences elsewhere that are closest to the selected one.
import { count, grouped, h } from "../core/dom.js";
import { sentenceItem } from "../core/sentences.js";
import { citationLabel } from "../summary/citation.js";

/** @import { Store } from "../core/store.js" */
/** @import { NearDuplicates } from "../core/messages.js" */

const IN_VIEW = 2;

/**
 * Gives the function that lays them out. Once the user has opened the whole list, it stays open.
 * @param {Store} store
 */
export function nearDuplicatesList(store) {
  let showsAll = false;
  /** @param {NearDuplicates} nearDuplicates */
  return (nearDuplicates) => {
    const { count: found, out_of: others, closest } = nearDuplicates;
    const items = closest.map(([index, cosine]) => {
      const badge = h("span.badge", `cosine ${cosine.toFixed(2)}`);
      return sentenceItem(store, index, [citationLabel(store, index), badge]);
    });
    const rest = items.splice(IN_VIEW);
    const label = found > closest.length ? `The next ${rest.length}` : `${rest.length} more`;
    const more = h("details", h("summary", label), h("ol.sentences", rest));
    more.open = showsAll;
    more.ontoggle = () => {
      showsAll = more.open;
    };
    const list = [h("ol.sentences", items), rest.length > 0 && more];
    return others > 0 && [introduction(store, nearDuplicates), ...list];
  };
}

/**
 * It states the test that was applied, which asks more of two sentences than an edge usually does.
 * @param {Store} store
 * @param {NearDuplicates} nearDuplicates
 */
function introduction({ settings, parts }, { unit, count: found, out_of: others, least }) {
  const some = `${found ? grouped(found) : "None"} of the other ${count(others, unit)}`;
  const who = others > 1 ? some : `${found ? "The" : "No"} other ${unit}`;
  const what = unit === "document" ? "a sentence at a cosine" : "a cosine";
  const byWords = parts.corpus.hasText && settings.similarity === "words";
  const test = `${what} above ${least} with it${byWords ? " that rests on more than one word" : ""}`;
  return h("p", h("b", who), ` ${found > 1 ? "have" : "has"} ${test}.`);
}
