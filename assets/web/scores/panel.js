// @ts-check
// Every sentence with its scores and its reason: sortable, and a page at a time. Highlighted
// sentences come first.
import {
  all,
  clamp,
  fill,
  grouped,
  h,
  onResize,
  pressable,
  toolButton,
  write,
} from "../core/dom.js";
import { chip, idOf, markSentences, prose, reasonOf, toggleSelection } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

/** @import { Store } from "../core/store.js" */

const PAGE = 50;
const LEAST_ROW_HEIGHT = 24;
/** A column of scores is wider if its title has more letters than this. */
const SHORT_TITLE = 8;

/** @param {Store} store */
export function scoresTable(store) {
  const { corpus } = store.parts;
  const everyone = [...corpus.texts.keys()];
  /** @type {?{column: string, descending: boolean}} */
  let sort = null;
  /** @type {?number} */
  let followed = null;
  /** @type {number[]} */
  const alphabetical = [];
  let [listed, order, page] = [everyone, everyone, 0];
  /** How many rows reach to the bottom of the view. */
  let rowsInSight = PAGE;

  const methods = corpus.scoreColumns;
  const columns = [
    ["id", "Id"],
    ["text", "Sentence"],
    ...methods.map((method) => [method, corpus.methods[method].title]),
    ["reason", "Summary"],
  ];
  const heads = columns.map(([column, label]) => {
    const button = h("button", { onclick: () => sortBy(column) }, label);
    const isScore = methods.includes(column);
    const head = h("th", { class: column }, button, !isScore && h("span.if-small", label));
    button.classList.toggle("if-enlarged", !isScore);
    head.classList.toggle("score", isScore);
    return Object.assign(head, { column });
  });
  const [body, range] = [h("tbody"), h("span.quiet")];
  const scroll = h("div.scroll", h("table.scores", h("thead", h("tr", heads)), body));
  const pager = [
    toolButton("‹", "Previous rows", () => arrange(page - 1)),
    toolButton("›", "Next rows", () => arrange(page + 1)),
  ];
  const filter = h("input", { type: "search", "aria-label": "Search sentences" });
  filter.placeholder = "Filter by word or id";
  filter.oninput = () => {
    const wanted = filter.value.trim().normalize().toLowerCase();
    const line = (/** @type {number} */ index) => `${idOf(corpus, index)} ${corpus.texts[index]}`;
    listed = everyone.filter((index) => line(index).normalize().toLowerCase().includes(wanted));
    arrange(0);
  };

  /** Until a heading is pressed, the table is sorted by the method in use. */
  const sorting = () => sort ?? { column: store.parts.result.method, descending: true };

  /** @param {string} column */
  function sortBy(column) {
    const now = sorting();
    const descending = now.column === column ? !now.descending : methods.includes(column);
    sort = { column, descending };
    arrange(0);
  }

  /** @param {string} column */
  function keysOf(column) {
    const { result } = store.parts;
    if (column === "reason") return result.reasons;
    if (column !== "text") return result.scores[column] ?? everyone;
    if (!alphabetical.length) {
      const { compare } = new Intl.Collator();
      const sorted = everyone.toSorted((a, b) => compare(corpus.texts[a], corpus.texts[b]));
      for (const [place, index] of sorted.entries()) alphabetical[index] = place;
    }
    return alphabetical;
  }

  /** @param {number} wantedPage */
  function arrange(wantedPage) {
    const { column, descending } = sorting();
    const [keys, sign, mask] = [keysOf(column), descending ? -1 : 1, store.highlighted?.mask];
    const inDrag = !store.view.resting && !mask && !filter.value && descending;
    order = (inDrag ? leaders(keys, (wantedPage + 1) * PAGE) : listed).toSorted(
      (a, b) => (mask && mask[b] - mask[a]) || sign * (keys[a] - keys[b]) || a - b,
    );
    for (const head of heads) {
      const direction = descending ? "descending" : "ascending";
      head.setAttribute("aria-sort", head.column === column ? direction : "none");
    }
    show(wantedPage);
  }

  /** @param {number} wanted */
  function show(wanted) {
    const last = Math.max(0, Math.ceil(listed.length / PAGE) - 1);
    if (page !== clamp(wanted, 0, last)) scroll.scrollTop = 0;
    page = clamp(wanted, 0, last);
    const shown = order.slice(page * PAGE, (page + 1) * PAGE);
    while (body.rows.length > shown.length) body.deleteRow(-1);
    while (body.rows.length < shown.length) body.append(newRow(store));
    // The rows stay and their text changes. Those below the view wait until the drag has ended.
    for (const [at, index] of shown.slice(0, store.view.resting ? PAGE : rowsInSight).entries()) {
      fillRow(store, body.rows[at], index);
    }
    const span = `${grouped(page * PAGE + 1)}–${grouped(page * PAGE + shown.length)} of `;
    write(range, last ? span + grouped(listed.length) : "");
    for (const [side, button] of pager.entries()) {
      Object.assign(button, { hidden: !last, disabled: page === (side ? last : 0) });
    }
    markSentences(store, body);
  }

  /** Bring a sentence that was selected in another panel into view. */
  function follow() {
    const { selected } = store.view;
    markSentences(store, body);
    if (selected === followed) return;
    followed = selected;
    if (selected === null || !order.includes(selected)) return;
    show(Math.floor(order.indexOf(selected) / PAGE));
    const { offsetTop, offsetHeight } = body.rows[order.indexOf(selected) % PAGE];
    const [top, bottom] = [scroll.scrollTop + 26, scroll.scrollTop + scroll.clientHeight];
    if (offsetTop < top || offsetTop + offsetHeight > bottom) scroll.scrollTop = offsetTop - 54;
  }

  function measure() {
    rowsInSight = Math.ceil((scroll.scrollTop + scroll.clientHeight) / LEAST_ROW_HEIGHT);
    show(page);
  }

  scroll.onscroll = measure;
  onResize(store, scroll, measure);
  store.watch(["result", "resting"], () => arrange(page));
  store.watch(["highlighted"], () => {
    arrange(0);
    scroll.scrollTop = 0;
  });
  store.watch(SELECTION, follow);
  store.watch(["enlarged"], () => {
    if (filter.value) Object.assign(filter, { value: "" }).dispatchEvent(new Event("input"));
  });
  const scale = "Scores other than degree are divided by their largest.";
  const note = h("span.quiet.note");
  store.watch(["sliderIndependent"], () => {
    const names = store.parts.sliderIndependent.features
      .filter(([, weight]) => weight)
      .map(([name]) => name);
    const remark = `The summary goes by ${names.join(" + ")}, not by one score alone.`;
    write(note, names.length > 1 ? remark : "");
  });
  const tools = h("div.tools", note, h("div.tools.on-demand", range, pager));
  const extras = h("div.bar.if-enlarged", filter, h("span.quiet", scale));
  const section = h("section.scored", { role: "region", "aria-label": "Scores" }, extras, scroll);
  for (const head of heads) {
    if (methods.includes(head.column) && !(head.column in store.parts.result.counts))
      head.title = scale;
  }
  store.watch(["sliderIndependent"], () => layOutColumns(store, scroll));
  return Object.assign(section, { tools });
}

/**
 * The sentences with the highest keys, ties included. Sorting the numbers alone is far quicker.
 * @param {ArrayLike<number>} keys
 * @param {number} count
 */
function leaders(keys, count) {
  const least = new Float64Array(keys).sort().at(-count) ?? 0;
  const found = [];
  for (let index = 0; index < keys.length; index++) if (keys[index] >= least) found.push(index);
  return found;
}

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
function layOutColumns(store, table) {
  const { methods, scoreColumns } = store.parts.corpus;
  const shown = scoreColumns.filter((method) => !isExtra(store, method));
  /** @param {string} method */
  const width = (method) => (methods[method].title.length > SHORT_TITLE ? "6.6em" : "5.6em");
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
function newRow(store) {
  const scores = store.parts.corpus.scoreColumns.map((method) =>
    h(`td.score.${method}${isExtra(store, method) ? ".extra" : ""}`),
  );
  /** @type {HTMLElement} */
  const row = h(
    "tr",
    pressable("row", () => toggleSelection(store, Number(row.dataset.index))),
  );
  return fill(row, h("td"), h("td.text"), scores, h("td.reason"));
}

/**
 * @param {Store} store
 * @param {HTMLTableRowElement} row
 * @param {number} index
 */
function fillRow({ parts: { corpus, result } }, row, index) {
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
  write(row.cells[row.cells.length - 1], reasonOf(corpus, result, index));
  row.classList.toggle("chosen", result.reasons[index] === 0);
}
