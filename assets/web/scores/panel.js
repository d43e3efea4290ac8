// @ts-check
// Every sentence with its scores and its reason: sortable, a page at a time, what is lit first.
import { clamp, fill, grouped, h, onResize, pressable, toolButton, write } from "../core/dom.js";
import { chip, highlight, idOf, prose, reasonOf, toggleSelection } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

/** @import { Store } from "../core/store.js" */

const PAGE = 50;
const LEAST_ROW_HEIGHT = 24;
const METHODS = ["degree", "lexrank", "continuous", "centroid"];

/** @param {Store} store */
export function scoresTable(store) {
  const { scene } = store.parts;
  const everyone = [...scene.texts.keys()];
  /** @type {?{column: string, descending: boolean}} */
  let sort = null;
  /** @type {?number} */
  let followed = null;
  /** @type {number[]} */
  const alphabetical = [];
  let [listed, order, page] = [everyone, everyone, 0];
  /** How many rows reach to the bottom of the view. */
  let rowsInSight = PAGE;

  const names = { id: "Id", text: "Sentence", ...scene.methods, reason: "Summary" };
  const heads = ["id", "text", ...METHODS, "reason"].map((column) => {
    const label = names[/** @type {keyof typeof names} */ (column)];
    const button = h("button", { onclick: () => sortBy(column) }, label);
    const isScore = METHODS.includes(column);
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
    const line = (/** @type {number} */ index) => `${idOf(scene, index)} ${scene.texts[index]}`;
    listed = everyone.filter((index) => line(index).normalize().toLowerCase().includes(wanted));
    arrange(0);
  };

  /** Until a heading is pressed, the table is sorted by the method in use. */
  const sorting = () => sort ?? { column: store.parts.result.method, descending: true };

  /** @param {string} column */
  function sortBy(column) {
    const now = sorting();
    const descending = now.column === column ? !now.descending : METHODS.includes(column);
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
      const sorted = everyone.toSorted((a, b) => compare(scene.texts[a], scene.texts[b]));
      for (const [place, index] of sorted.entries()) alphabetical[index] = place;
    }
    return alphabetical;
  }

  /** @param {number} wantedPage */
  function arrange(wantedPage) {
    const { column, descending } = sorting();
    const [keys, sign, lit] = [keysOf(column), descending ? -1 : 1, store.light?.mask];
    const inDrag = !store.view.resting && !lit && !filter.value && descending;
    order = (inDrag ? leaders(keys, (wantedPage + 1) * PAGE) : listed).toSorted(
      (a, b) => (lit && lit[b] - lit[a]) || sign * (keys[a] - keys[b]) || a - b,
    );
    for (const head of heads) {
      const direction = descending ? "descending" : "ascending";
      head.setAttribute("aria-sort", head.column === column ? direction : "none");
    }
    scroll.classList.toggle("with-continuous", store.parts.result.method === "continuous");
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
    highlight(store, body);
  }

  /** Bring a sentence that was selected in another panel into view. */
  function follow() {
    const { selected } = store.view;
    highlight(store, body);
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
  store.watch(["lit"], () => {
    arrange(0);
    scroll.scrollTop = 0;
  });
  store.watch(SELECTION, follow);
  store.watch(["enlarged"], () => {
    if (filter.value) Object.assign(filter, { value: "" }).dispatchEvent(new Event("input"));
  });
  const scale = "Scores other than degree are divided by their largest.";
  const note = h("span.quiet.note");
  store.watch(["basis"], () => {
    const names = store.parts.basis.features.filter(([, weight]) => weight).map(([name]) => name);
    const told = `The summary goes by ${names.join(" + ")}, not by one score alone.`;
    write(note, names.length > 1 ? told : "");
  });
  const tools = h("div.tools", note, h("div.tools.on-demand", range, pager));
  const extras = h("div.bar.if-enlarged", filter, h("span.quiet", scale));
  const section = h("section.scored", { role: "region", "aria-label": "Scores" }, extras, scroll);
  for (const head of heads.slice(3, 6)) head.title = scale;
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

/** @param {Store} store */
function newRow(store) {
  const scores = METHODS.map((method) => h(`td.score.${method}`));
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
function fillRow({ parts: { scene, result } }, row, index) {
  if (row.dataset.index !== `${index}`) {
    row.dataset.index = `${index}`;
    fill(row.cells[0], chip(scene, index));
    fill(row.cells[1], prose(scene.texts[index])).title = scene.texts[index];
  }
  METHODS.forEach((method, at) => {
    const [score, cell] = [result.scores[method]?.[index], row.cells[2 + at]];
    const text = method === "degree" ? grouped(result.degrees[index]) : score?.toFixed(4);
    write(cell, text ?? "–");
    cell.style.backgroundSize = `${Math.round(100 * (score ?? 0))}% 2px`;
  });
  write(row.cells[6], reasonOf(scene, result, index));
  row.classList.toggle("chosen", result.reasons[index] === 0);
}
