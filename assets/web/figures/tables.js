// @ts-check
// Tables 1 and 2: degree and LexRank at the three thresholds, beside the paper's where it has them.
import { all, grouped, h, write } from "../core/dom.js";
import { chip, idOf, prose } from "../core/sentences.js";
import { dampingSlider } from "../sliders/sliders.js";
import { COLUMNS } from "./columns.js";
import { section } from "./section.js";
import { sentenceTable } from "./sentence-table.js";

/** @import { TableValues } from "../core/messages.js" */
/** @import { Store } from "../core/store.js" */
/** @import { ColumnCache } from "./columns.js" */

/** @typedef {{heading: string, column: TableValues}} Column */

const ROW_HEIGHT = 26;

/**
 * @param {Store} store
 * @param {ColumnCache} cache
 */
export function degreeTable(store, cache) {
  const columns = () =>
    cache.shown.map(({ threshold, degree }) => ({ heading: threshold.toFixed(2), column: degree }));
  const table = valuesTable(store, cache, "Degrees", columns, grouped);
  const comparison = h("b");
  store.watch(COLUMNS, () => {
    const agrees = cache.shown.flatMap(({ degree }) => degree.published?.agrees ?? []);
    const equal = `${agrees.filter(Boolean).length} of ${agrees.length}`;
    write(comparison, agrees.length ? `${equal} values equal the paper’s. ` : "");
  });
  const { captions } = store.parts.figures;
  return section({ kind: "Table", number: 1, title: "Degree" }, table, comparison, captions.table1);
}

/**
 * @param {Store} store
 * @param {ColumnCache} cache
 */
export function lexrankTable(store, cache) {
  const { captions, paperDamping } = store.parts.figures;
  const columns = () => {
    const centroid = store.parts.centroidColumn;
    const lexranks = cache.shown.map(({ threshold, lexrank }) => ({
      heading: threshold.toFixed(2),
      column: lexrank,
    }));
    return centroid ? [...lexranks, { heading: "Centroid", column: centroid }] : lexranks;
  };
  const table = valuesTable(store, cache, "LexRank scores", columns, (value) => value.toFixed(4));
  const [comparison, jump, remark] = [h("b"), h("span"), h("span")];
  store.watch(COLUMNS, () => {
    const differences = cache.shown.flatMap(({ lexrank }) => lexrank.published?.difference ?? []);
    const largest = Math.max(...differences).toFixed(4);
    const told = `The paper’s values, at damping ${paperDamping}, differ by at most ${largest}. `;
    write(comparison, differences.length ? told : "");
    const converged = cache.shown.every((columns) => columns.converged);
    write(remark, converged ? whyScoresTie(store, cache) : ` ${captions.notConverged}`);
    const { damping } = store.settings;
    const d = `1 − ${damping.toFixed(2)} = ${(1 - damping).toFixed(2)}`;
    const meaning = "The damping is the chance of following a link.";
    write(jump, ` ${meaning} Equation 8’s d is the chance of a jump: ${d}.`);
  });
  const tool = h("div.controls", dampingSlider(store));
  const heading = /** @type {const} */ ({ kind: "Table", number: 2, title: "LexRank", tool });
  return section(heading, table, comparison, captions.table2, jump, remark);
}

/**
 * Why a column holds nothing but ones, if any does.
 * @param {Store} store
 * @param {ColumnCache} cache
 */
function whyScoresTie({ parts, settings }, { shown, stale }) {
  const total = parts.corpus.texts.length;
  const tying = shown.filter(({ lexrank }) => lexrank.tied === total);
  if (stale || total === 1 || !tying.length) return "";
  if (!settings.damping) return " At damping 0 no link is followed, so all scores tie.";
  const thresholds = new Set(tying.map(({ threshold }) => threshold.toFixed(2)));
  const where = new Intl.ListFormat("en-GB").format(thresholds);
  return ` At ${where} all scores tie, because no edge joins sentences of different degrees.`;
}

/**
 * The cells stay, and their text follows the sliders.
 * @param {Store} store
 * @param {ColumnCache} cache
 * @param {string} name
 * @param {() => Column[]} columns
 * @param {(value: number) => string} format
 */
function valuesTable(store, cache, name, columns, format) {
  const { corpus, figures } = store.parts;
  /** @type {(ours: () => HTMLElement, paper: () => HTMLElement) => HTMLElement[]} */
  const across = (ours, paper) =>
    columns().flatMap(() => (figures.isPaper ? [ours(), paper()] : [ours()]));
  const headings = h(
    "tr",
    h("th", { scope: "col" }, "Threshold"),
    across(
      () => h("th.ours", { scope: "col" }),
      () => h("th.paper", { scope: "col" }, "paper"),
    ),
  );
  const highest = h(
    "tr.highest",
    h("th", { scope: "row" }, "Highest"),
    across(
      () => h("td.ours", h("button")),
      () => h("td.paper"),
    ),
  );

  /** @type {(cells: HTMLElement[], index: number) => HTMLElement[]} */
  function fillCells(cells, index) {
    columns().forEach(({ column: { values, best, tied, published } }, at) => {
      const [ours, paper] = figures.isPaper ? cells.slice(2 * at) : [cells[at]];
      write(ours, format(values[index]));
      ours.style.setProperty("--share", `${values[index] / (values[best] || 1)}`);
      ours.classList.toggle("best", values[index] === values[best] && tied < values.length);
      ours.classList.toggle("differs", published?.agrees[index] === false);
      if (paper) write(paper, published ? format(published.values[index]) : "–");
    });
    return cells;
  }

  /** @param {number} index */
  function cells(index) {
    const text = corpus.texts[index];
    const label = h("th", { scope: "row", title: text }, chip(corpus, index), prose(text));
    const values = across(
      () => h("td.ours"),
      () => h("td.paper"),
    );
    return [label, ...fillCells(values, index)];
  }

  const head = [headings, highest];
  const table = sentenceTable(store, { name, head, rowHeight: ROW_HEIGHT, cells });
  table.classList.add("values");
  table.classList.toggle("compared", figures.isPaper);
  store.watch([...COLUMNS, "centroidColumn"], () => {
    table.setAttribute("aria-busy", `${cache.stale}`);
    columns().forEach(({ heading, column: { best, tied } }, at) => {
      write(all(headings, ".ours")[at], heading);
      const button = all(highest, "button")[at];
      write(button, tied > 1 ? `${grouped(tied)} tied` : idOf(corpus, best));
      button.onclick = () => store.select(best);
    });
    for (const row of table.rows()) fillCells(all(row, "td"), Number(row.dataset.index));
  });
  return table;
}
