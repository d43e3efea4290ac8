// Every sentence with its four scores and its reason: sortable, searchable, a page at a time.
import { clamp, count, fill, grouped, h, refill, toolButton } from "../core/dom.js";
import { chip, highlight, idOf, prose, reasonOf, selects } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";

const PAGE = 50;
const METHODS = ["degree", "lexrank", "continuous", "centroid"];

/** @param {import("../core/store.js").Store} store */
export function scoresTable(store) {
  const { scene } = store.parts;
  const everyone = scene.texts.map((_, index) => index);
  const columns = { id: "Id", text: "Sentence", ...Object.fromEntries(METHODS.map((m) => [m, scene.methods[m]])), reason: "In the summary?" };
  const rows = new Map();
  let [sort, matches, order, page, followed] = [null, everyone, everyone, 0, null];
  let searchable, alphabetical;

  const heads = Object.entries(columns).map(([column, label]) =>
    h(`th.${METHODS.includes(column) ? "score" : column}`, { "data-column": column }, h("button", { onclick: () => sortBy(column) }, label)));
  const [body, range] = [h("tbody"), h("span.quiet")];
  const search = h("input", { type: "search", placeholder: "Search by word or id", "aria-label": "Search sentences", oninput: find });
  const turn = (by) => () => show(page + by);
  const pager = [toolButton("‹", "Previous rows", turn(-1)), toolButton("›", "Next rows", turn(1))];
  const scroll = h("div.scroll", h("table.scores", h("thead", h("tr", heads)), body));

  /** Until a heading is pressed, the table is sorted by the method in use. */
  const sorting = () => sort ?? { column: store.parts.result.method, descending: true };

  function sortBy(column) {
    const now = sorting();
    sort = { column, descending: now.column === column ? !now.descending : METHODS.includes(column) };
    arrange();
    show(0);
  }

  function keysOf(column) {
    const { result } = store.parts;
    if (column !== "text") return column === "reason" ? result.reasons : result.scores[column] ?? everyone;
    if (!alphabetical) {
      const { compare } = new Intl.Collator();
      alphabetical = [];
      [...everyone].sort((a, b) => compare(scene.texts[a], scene.texts[b])).forEach((index, place) => (alphabetical[index] = place));
    }
    return alphabetical;
  }

  function arrange() {
    const { column, descending } = sorting();
    const [keys, sign] = [keysOf(column), descending ? -1 : 1];
    order = [...matches].sort((a, b) => sign * (keys[a] - keys[b]) || a - b);
    heads.forEach((head) => head.setAttribute("aria-sort", head.dataset.column !== column ? "none" : descending ? "descending" : "ascending"));
  }

  function find() {
    const fold = (text) => text.normalize().toLowerCase();
    const wanted = fold(search.value.trim());
    searchable ??= scene.texts.map((text, index) => fold(`${idOf(scene, index)} ${text}`));
    matches = everyone.filter((index) => searchable[index].includes(wanted));
    arrange();
    show(0);
  }

  /** Rows are kept and updated in place, so that a drag does not rebuild the table. */
  function rowOf(index) {
    if (!rows.has(index)) {
      rows.set(index, h("tr", selects(store, index), h("td", chip(scene, index)), h("td", prose(scene.texts[index])),
        METHODS.map(() => h("td.score")), h("td.reason")));
    }
    const [row, { result }] = [rows.get(index), store.parts];
    const write = (cell, text) => cell.textContent !== text && (cell.textContent = text);
    METHODS.forEach((method, at) => {
      const score = result.scores[method]?.[index];
      write(row.cells[2 + at], method === "degree" ? grouped(result.degrees[index]) : score?.toFixed(4) ?? "–");
      row.cells[2 + at].style.backgroundSize = `${Math.round(100 * (score ?? 0))}% 3px`;
    });
    write(row.cells[6], reasonOf(scene, result, index));
    row.classList.toggle("chosen", result.reasons[index] === 0);
    return row;
  }

  function show(wanted) {
    const last = Math.max(0, Math.ceil(order.length / PAGE) - 1);
    const turned = page !== clamp(wanted, 0, last);
    page = clamp(wanted, 0, last);
    const shown = order.slice(page * PAGE, (page + 1) * PAGE);
    if (rows.size > 10 * PAGE) rows.clear();
    const elements = shown.map(rowOf);
    if (elements.length !== body.rows.length || elements.some((row, at) => body.rows[at] !== row)) refill(body, elements);
    if (turned) scroll.scrollTop = 0;
    fill(range, last ? `${grouped(page * PAGE + 1)}–${grouped(page * PAGE + shown.length)} of ` : "", count(order.length, "sentence"));
    pager.forEach((button, side) => Object.assign(button, { hidden: !last, disabled: page === (side ? last : 0) }));
    highlight(store, body);
  }

  /** Bring a sentence that was selected in another panel into view. */
  function follow() {
    const { selected } = store.view;
    highlight(store, body);
    if (selected === followed) return;
    followed = selected;
    if (!order.includes(selected)) return;
    show(Math.floor(order.indexOf(selected) / PAGE));
    const { offsetTop, offsetHeight } = rows.get(selected);
    if (offsetTop < scroll.scrollTop + 30 || offsetTop + offsetHeight > scroll.scrollTop + scroll.clientHeight) scroll.scrollTop = offsetTop - 40;
  }

  // While it is out of sight, the table catches up only when the sliders come to rest.
  let [visible, stale] = [false, true];
  function refresh() {
    if (!stale || !(visible || store.view.resting)) return;
    stale = false;
    arrange();
    show(page);
  }
  const observer = new IntersectionObserver((entries) => {
    visible = entries.at(-1).intersectionRect.height > 60;
    refresh();
  }, { threshold: [0, 0.1, 0.2, 0.5] });
  observer.observe(scroll);
  store.onDrop(() => observer.disconnect());
  store.watch(["result"], () => (stale = true));
  store.watch(["result", "resting"], refresh);
  store.watch(SELECTION, follow);
  const note = h("span.quiet", "Scores other than degree are divided by their largest.");
  return h("section", { role: "region", "aria-label": "Scores" }, h("div.bar", search, note, h("div.tools", range, pager)), scroll);
}
