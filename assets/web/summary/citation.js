// @ts-check
// Where a sentence comes from. Python words the source and the place (lexrank/citations.py).
import { h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

/** The end of the name of a file's entry, such as ", row 7" or ", message 2". */
const ENTRY = /, \S+ \d+$/;

/** @type {(store: Store, index: number) => string} Its page, slide or time, if it has one. */
export const placeOf = ({ parts }, index) => parts.sources?.places[index] ?? "";

/**
 * What tells a document from the others: its title, its name, or the one and then the other.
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
 * The citation and the date on one line. Where there is no room, the title is cut short first and
 * then the file's name. The row, the place and the date stay whole.
 * @param {Store} store
 * @param {number} index
 */
export function citationLabel(store, index) {
  const document = store.parts.corpus.document[index];
  const [source, name] = [sourceOf(store, document), store.parts.corpus.names[document]];
  const named = source.endsWith(name) ? name : "";
  const title = source.slice(0, source.length - named.length).replace(/ · $/, "");
  const entry = ENTRY.exec(named)?.[0] ?? "";
  const file = named.slice(0, named.length - entry.length);
  const [place, date] = [placeOf(store, index), store.parts.sources?.dates[document]];
  return h(
    "span.quiet.citation",
    { title: citation(store, index) },
    title && h("bdi.name.cited-title", title),
    title && file && h("span", " · "),
    file && h("bdi.name", file),
    entry && h("span", entry),
    place && h("span", ` · ${place}`),
    date && h("span", ` · ${date}`),
  );
}
