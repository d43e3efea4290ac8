// @ts-check
// Where a sentence comes from. Python words the source and the place (summary/sources.py).
import { h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

/** @type {(store: Store, index: number) => string} Its page, slide or time, if it has one. */
export const placeOf = ({ parts }, index) => parts.sources?.places[index] ?? "";

/**
 * The title of a document, or else its name.
 * @param {Store} store
 * @param {number} document
 * @returns {string}
 */
export const sourceOf = ({ parts }, document) =>
  parts.sources?.titles[document] ?? parts.corpus.names[document];

/**
 * Such as "Annual report, p. 3".
 * @param {Store} store
 * @param {number} index
 */
export function citation(store, index) {
  const source = sourceOf(store, store.parts.corpus.document[index]);
  return [source, placeOf(store, index)].filter(Boolean).join(", ");
}

/**
 * For a reader who has only the summary.
 * @param {Store} store
 * @param {number} index
 */
export function datedCitation(store, index) {
  const date = store.parts.sources?.dates[store.parts.corpus.document[index]];
  return [citation(store, index), date].filter(Boolean).join("; ");
}

/**
 * The citation and the date on one line. Where there is no room, only the title is cut short.
 * @param {Store} store
 * @param {number} index
 */
export function citationLabel(store, index) {
  const document = store.parts.corpus.document[index];
  const sources = store.parts.sources;
  const [place, date] = [placeOf(store, index), sources?.dates[document]];
  return h(
    "span.quiet.citation",
    { title: citation(store, index) },
    h("bdi.name", sourceOf(store, document)),
    place && h("span", ` · ${place}`),
    date && h("span", ` · ${date}`),
  );
}
