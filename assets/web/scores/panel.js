// @ts-check
// Every sentence with its scores and its reason: sortable, and a page at a time. Highlighted
// sentences come first.
import { clamp, fill, grouped, h, onResize, toolButton, write } from "../core/dom.js";
import { idOf, markSentences } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { SummaryChanges } from "./changes.js";
import { legend, weighted } from "./combined.js";
import { fillRow, layOutColumns, newRow } from "./rows.js";

/** @import { Store } from "../core/store.js" */

const PAGE = 50;
const LEAST_ROW_HEIGHT = 24;
const MOST_NAMED = 4;
const SCALE = "Except for Degree, each method’s scores are divided by their largest.";
/** @type {Record<string, string>} These selectors may pass over a sentence for a lower one. */
const NOT_BY_RANK = {
  mmr: " · MMR favours what is new",
  coverage: " · Coverage does not go by rank",
};

/** @param {Store} store */
export function scoresTable(store) {
  const { corpus } = store.parts;
  const everyone = [...corpus.texts.keys()];
  let sort = { column: "combined", descending: true };
  /** @type {?number} */
  let followed = null;
  /** @type {number[]} */
  const alphabetical = [];
  let [listed, order, page] = [everyone, everyone, 0];
  /** How many rows reach to the bottom of the view. */
  let rowsInSight = PAGE;

  const methods = corpus.scoreColumns;
  /** @param {string} column */
  const holdsScores = (column) => column === "combined" || methods.includes(column);
  const columns = [
    ["id", "Id"],
    ["text", "Sentence"],
    ...methods.map((method) => [method, corpus.methods[method].title]),
    ["combined", "Combined"],
    ["reason", "Summary"],
  ];
  const heads = columns.map(([column, label]) => {
    const button = h("button", { onclick: () => sortBy(column) }, label);
    const isScore = holdsScores(column);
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

  /** @param {string} column */
  function sortBy(column) {
    const descending = sort.column === column ? !sort.descending : holdsScores(column);
    sort = { column, descending };
    arrange(0);
  }

  /** @param {string} column */
  function keysOf(column) {
    const { result } = store.parts;
    if (column === "reason") return result.reasons;
    if (column === "combined") return result.combined;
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
    const { column, descending } = sort;
    const [keys, sign, mask] = [keysOf(column), descending ? -1 : 1, store.highlighted?.mask];
    const inDrag = !store.view.resting && !mask && !filter.value && descending;
    // Among equal scores, the sentences that won the tie come first.
    const { reasons } = store.parts.result;
    const isOut = (/** @type {number} */ index) =>
      Number(column === "combined" && reasons[index] > 0);
    order = (inDrag ? leaders(keys, (wantedPage + 1) * PAGE) : listed).toSorted(
      (a, b) =>
        (mask && mask[b] - mask[a]) || sign * (keys[a] - keys[b]) || isOut(a) - isOut(b) || a - b,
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
      fillRow(store, body.rows[at], index, changes.of(index));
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

  const changes = new SummaryChanges(store, () => {
    show(page);
    showLegend();
  });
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
  // The legend stands beside the tabs, or where there is no room there, over the table.
  const legends = [h("span.quiet.score-legend"), h("p.quiet.score-legend")];
  let legendShown = "";
  /** A sentence that leaves the summary may drop out of view, so for a while it is named here. */
  function showLegend() {
    const { features, selector } = store.parts.sliderIndependent;
    const left = changes.left.map((index) => idOf(corpus, index));
    const more = left.length > MOST_NAMED ? ` and ${left.length - MOST_NAMED} more` : "";
    const named = left.length
      ? `Left the summary: ${left.slice(0, MOST_NAMED).join(", ")}${more}`
      : "";
    const state = named || `${features.map(weighted)} ${selector}`;
    if (state === legendShown) return;
    legendShown = state;
    for (const place of legends) {
      place.classList.toggle("just-left", Boolean(named));
      fill(place, named || [legend(features), NOT_BY_RANK[selector]]);
    }
  }
  store.watch(["result"], showLegend);
  store.watch(["sliderIndependent"], () => layOutColumns(store, scroll));
  for (const head of heads) {
    const isDivided = methods.includes(head.column) && !(head.column in store.parts.result.counts);
    if (isDivided) head.title = SCALE;
  }
  const tools = h("div.tools", legends[0], h("div.tools.on-demand", range, pager));
  const extras = h("div.bar.if-enlarged", filter, h("span.quiet", SCALE));
  const region = { role: "region", "aria-label": "Scores" };
  const section = h("section.scored", region, extras, legends[1], scroll);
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
