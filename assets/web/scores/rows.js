// @ts-check
// The rows of the table of scores, and the widths of its columns.
import { all, fill, grouped, h, pressable, write } from "../core/dom.js";
import { chip, prose, reasonOf, toggleSelection } from "../core/sentences.js";
import { drawStack } from "./combined.js";

/** @import { Store } from "../core/store.js" */

/** A column of scores is wider if its title has more letters than this. */
const SHORT_TITLE = 8;

/**
 * Whether a method's column is left out until the panel is enlarged.
 * @param {Store} store
 * @param {string} method
 */
const isExtra = ({ parts }, method) =>
  !parts.corpus.methods[method].alwaysShown && method !== parts.sliderIndependent.method;

/**
 * Tell scores.css which columns of scores there are, and how wide.
 * @param {Store} store
 * @param {HTMLElement} table
 */
export function layOutColumns(store, table) {
  const { methods, scoreColumns } = store.parts.corpus;
  const shown = scoreColumns.filter((method) => !isExtra(store, method));
  /** @param {string} method */
  const width = (method) => (methods[method].title.length > SHORT_TITLE ? "6.6em" : "5.2em");
  table.style.setProperty("--shown-count", `${shown.length}`);
  table.style.setProperty("--shown-widths", shown.map(width).join(" "));
  table.style.setProperty("--all-widths", scoreColumns.map(width).join(" "));
  for (const method of scoreColumns) {
    for (const cell of all(table, `.score.${method}`)) {
      cell.classList.toggle("extra", isExtra(store, method));
    }
  }
}

/** @param {Store} store */
export function newRow(store) {
  const scores = store.parts.corpus.scoreColumns.map((method) =>
    h(`td.score.${method}${isExtra(store, method) ? ".extra" : ""}`),
  );
  const combined = h("td.combined", h("span.stack"), h("span"));
  /** @type {HTMLElement} */
  const row = h(
    "tr",
    pressable("row", () => toggleSelection(store, Number(row.dataset.index))),
  );
  return fill(row, h("td"), h("td.text"), scores, combined, h("td.reason"));
}

/**
 * @param {Store} store
 * @param {HTMLTableRowElement} row
 * @param {number} index
 * @param {string} change Whether the sentence has just entered or left the summary.
 */
export function fillRow({ parts: { corpus, result } }, row, index, change) {
  if (row.dataset.index !== `${index}`) {
    row.dataset.index = `${index}`;
    fill(row.cells[0], chip(corpus, index));
    fill(row.cells[1], prose(corpus.texts[index])).title = corpus.texts[index];
  }
  corpus.scoreColumns.forEach((method, at) => {
    const [score, cell] = [result.scores[method]?.[index], row.cells[2 + at]];
    const counts = result.counts[method];
    const text = counts ? grouped(counts[index]) : score?.toFixed(4);
    write(cell, text ?? "–");
    cell.style.backgroundSize = `${Math.round(100 * (score ?? 0))}% 2px`;
  });
  const [combined, reason] = [...row.cells].slice(-2);
  const [bar, number] = all(combined, ":scope > span");
  drawStack(bar, result, index);
  write(number, result.combined[index].toFixed(4));
  write(reason, reasonOf(corpus, result, index));
  row.classList.toggle("chosen", result.reasons[index] === 0);
  if (row.dataset.change !== change) row.dataset.change = change;
}
