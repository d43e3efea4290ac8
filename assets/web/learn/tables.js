// @ts-check
// The blocks that are tables: sentences with their scores, a matrix, and the paper's tables.
import { clamp, h } from "../core/dom.js";
import { buttonFor, chip, quotation, standsFor } from "./marks.js";

/** @import { LessonState } from "./state.js" */
/** @import { Column, Matrix, Rows, Comparison } from "../core/messages.js" */

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** A longer id is wider than a cell of the matrix, so "d1s10" is headed "d1" over "s10". */
const LONGEST_ID_ON_A_LINE = 4;

/** @param {string} name */
const unseen = (name) => h("th", h("span.unseen", name));

/**
 * A column's name, over the scale of its scores.
 * @param {Column} column
 */
export const headingOf = ({ name, scale }) => h("th", name, scale && [" ", h("small", scale)]);

/**
 * A number beside its bar.
 * @param {Column} column
 * @param {number} row
 */
export function scoreOf({ texts, bars, marks }, row) {
  const stack = bars?.[row].map((share) => h("i", { style: `width: ${100 * share}%` }));
  const mark = marks && h("u", { style: `left: ${100 * marks[row]}%` });
  const widest = Math.max(...texts.map((text) => text.length));
  const number = h("span", { style: bars && `min-width: ${0.47 * widest}em` }, texts[row]);
  return h("span.amount", stack && h("span.gauge", stack, mark), number);
}

/**
 * A table whose rows share the height that there is.
 * @param {string} name Its class.
 * @param {string} widths Its grid's columns.
 * @param {unknown} head
 * @param {unknown} body
 */
export const ledger = (name, widths, head, body) =>
  h(`table.ledger.${name}`, { style: `--columns: ${widths}` }, h("thead", head), h("tbody", body));

/**
 * @param {LessonState} state
 * @param {Rows} block
 */
export function rows(state, { heads, columns, strong }) {
  const body = heads.map((head, row) => {
    const cells = columns.map((column) => h("td", scoreOf(column, row)));
    if (typeof head === "string") {
      const label = h("th", { scope: "row" }, h("bdi", head));
      return h("tr", { "data-strong": strong.includes(row) }, label, cells);
    }
    const words = quotation(state, head);
    const shown = state.lesson.presses ? h("button", buttonFor(state, head), words) : words;
    const attributes = { ...standsFor(state, head), "data-strong": strong.includes(head) };
    return h("tr", attributes, h("th.worded", { scope: "row" }, shown), cells);
  });
  const labelled = typeof heads[0] === "string";
  const share = labelled ? "1fr" : `${Math.min(30, 56 / columns.length)}%`;
  const widths = columns.map(({ bars }) => (bars ? share : "auto")).join(" ");
  const head = h("tr", unseen(labelled ? "Word" : "Sentence"), columns.map(headingOf));
  const first = labelled ? "fit-content(35%)" : "minmax(0, 1fr)";
  return ledger(columns.length > 2 ? "crowded" : "roomy", `${first} ${widths}`, head, body);
}

/**
 * The matrix is one stop for Tab. The arrow keys move within it, and Enter presses.
 * @param {LessonState} state
 * @param {Matrix} block
 */
export function matrix(state, { texts, shades, columns }) {
  const { sentences, pressed } = state.lesson;
  const [stopRow, stopColumn] = pressed.length ? pressed : [0];
  /** @type {(row: number, column?: number) => object} */
  const stop = (row, column) => ({
    tabindex: row === stopRow && column === stopColumn ? 0 : -1,
    "data-key": `cell-${row}-${column}`,
  });
  const body = texts.map((line, row) => {
    const cells = line.map((text, column) => {
      const style = `--shade: ${Math.round(100 * Math.sqrt(shades[row][column]))}%`;
      const attributes = { ...standsFor(state, row, column), ...stop(row, column), style };
      // The zero-width space lets a fraction take two lines in a narrow cell.
      return h("td.pair", attributes, text.replace("/", "/\u200b"));
    });
    const head = { ...standsFor(state, row), ...stop(row), scope: "row" };
    const vectors = columns.map(({ texts }) => h("td.vector", standsFor(state, row), texts[row]));
    return h("tr", h("th.worded", head, quotation(state, row)), cells, vectors);
  });
  const stacked = sentences.some(({ id }) => id.length > LONGEST_ID_ON_A_LINE);
  const ids = sentences.map(({ id }, index) => {
    const [first, ...rest] = id.split(/(?=s\d+$)/);
    return h("th.upright", { "data-of": index }, h("span", first, h(stacked ? "br" : "wbr"), rest));
  });
  const head = h("tr", unseen("Sentence"), ids, columns.map(headingOf));
  const cellWidth = clamp(25 / sentences.length, 2.1, 3.4);
  const pairs = `repeat(${sentences.length}, minmax(0, ${cellWidth}em))`;
  const extras = "max-content ".repeat(columns.length);
  const widths = `minmax(var(--id-width, 4.2em), 1fr) ${pairs} ${extras}`;
  const table = ledger("square", widths, head, body);
  table.role = "grid";
  table.onkeydown = (event) => {
    const cell = /** @type {HTMLTableCellElement} */ (event.target);
    if (event.key === "Enter" || event.key === " ") cell.click();
    else if (event.key in ARROWS) {
      const [down, across] = ARROWS[event.key];
      const row = body.findIndex((line) => line.contains(cell));
      const line = body[clamp(row + down, 0, sentences.length - 1)];
      line.cells[clamp(cell.cellIndex + across, 0, sentences.length)].focus();
    } else return;
    event.preventDefault();
  };
  return table;
}

/**
 * @param {LessonState} state
 * @param {Comparison} block
 */
export function comparison(state, { names, cells, worded }) {
  const body = cells.map((line, row) => {
    const pairs = line.flatMap(([printed, now, agrees]) => [
      h("td.quiet", printed),
      h("td", h(agrees ? "b" : "b.mismatch", now)),
    ]);
    const head = h("th.worded", { scope: "row" }, (worded ? quotation : chip)(state, row));
    return h("tr", standsFor(state, row), head, pairs);
  });
  const head = [
    h("tr", h("td"), ...names.map((name) => h("th", { colspan: 2 }, name))),
    h("tr", unseen("Sentence"), ...names.map(() => [h("th", "paper"), h("th", "now")])),
  ];
  const widths = `minmax(4em, 1fr) repeat(${2 * names.length}, auto)`;
  return ledger("twinned", widths, head, body);
}
