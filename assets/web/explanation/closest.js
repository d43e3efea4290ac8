// @ts-check
// The sentence of each other document that is closest to the selected one.
import { count, h } from "../core/dom.js";
import { sentenceItem } from "../core/sentences.js";
import { citationLabel } from "../summary/citation.js";

/** @import { Store } from "../core/store.js" */
/** @import { Closest } from "../core/messages.js" */

/**
 * @param {Store} store
 * @param {Closest} closest
 */
export function closestElsewhere(store, { unit, entries, by_date, unlisted, unrelated }) {
  if (!entries.length && !unrelated) return null;
  const items = entries.map(([index, cosine]) => {
    const badge = h("span.badge", `cosine ${cosine.toFixed(2)}`);
    return sentenceItem(store, index, [citationLabel(store, index), badge]);
  });
  const title =
    unit === "document" ? "The closest sentence of each other document" : "The closest sentences";
  const omitted = [
    unlisted > 0 && `${count(unlisted, unit)} further off`,
    unrelated > 0 && `${count(unrelated, unit)} at cosine 0`,
  ].filter(Boolean);
  return [
    h("p", h("b", title), by_date && ", in date order"),
    h("ol.sentences", items),
    omitted.length > 0 && h("p.quiet", `Not listed: ${omitted.join(" and ")}.`),
  ];
}
