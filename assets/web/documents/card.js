// @ts-check
// One card: a document or a table, with its facts and its buttons.
import { all, fill, focused, h, menu, refill, table } from "../core/dom.js";
import { hasDraft } from "./edit.js";
import { pager } from "./pager.js";

/** @import { Store } from "../core/store.js" */
/** @import { Card, CardEncoding, Row, TableCard } from "../core/messages.js" */
/** @import { Move } from "./types.js" */

/**
 * @param {Store} store
 * @param {Move} move
 */
export function cardView(store, move) {
  const [header, pages] = [h("header"), h("div")];
  const box = h("div.reading", { tabindex: 0, role: "group" });
  const element = h("article.card", { tabindex: -1 }, header, box, pages);
  box.onclick = (event) => respond(store, /** @type {HTMLElement} */ (event.target));
  let [drawn, page] = ["", 0];

  /** @param {Card} card */
  function show(card) {
    if (drawn === JSON.stringify(card)) return;
    drawn = JSON.stringify(card);
    if (card.kind === "document") element.dataset.document = card.key;
    box.setAttribute("aria-label", card.label);
    box.classList.toggle("rows", card.kind === "table");
    refill(header, heading(card), tools(store, move, card));
    keepingPlace(box, () => {
      if (card.kind === "table") fill(box, rowsTable(store, move, card));
      else box.innerHTML = card.html;
    });
    if (page !== card.page) box.scrollTop = 0;
    page = card.page;
    /** @param {number} number */
    const turn = (number) =>
      move({ within: { ...store.view.documents?.within, [card.key]: number } });
    refill(pages, pager(card.kind === "table" ? "rows" : "sentences", card, turn));
  }
  return Object.assign(element, { show });
}

/** @param {Card} card */
function heading(card) {
  const fields = card.kind === "document" ? card.fields.filter(([, value]) => value) : [];
  return h(
    "div.grow",
    h("h2", h("bdi", card.title)),
    h("p.quiet", card.facts),
    fields.length > 0 && h("p.quiet.fields", fields.map((pair) => pair.join(": ")).join(" · ")),
  );
}

/**
 * @param {Store} store
 * @param {Move} move
 * @param {Card} card
 */
function tools(store, move, card) {
  const removeFile = () => store.act("remove_file", { name: card.key });
  return h(
    "div.bar",
    card.encoding && encodingMenu(store, card.encoding),
    card.kind === "document" && buttons(store, move, card, ""),
    card.kind === "table" && h("button", { onclick: removeFile, "data-once": "" }, "Remove file"),
  );
}

/**
 * @param {Store} store
 * @param {CardEncoding} encoding The first name is the one in use.
 */
function encodingMenu(store, { file, names }) {
  const options = Object.fromEntries(names.map((name) => [name, name]));
  const select = menu("Encoding", options, async (encoding) => {
    if (await store.act("set_encoding", { name: file, encoding })) select.value = names[0];
  });
  select.title = "Encoding. The file is read again, which replaces any edits to its text.";
  select.dataset.key = "encoding";
  return select;
}

/**
 * @param {Store} store
 * @param {Move} move
 * @param {{key: string, included: boolean}} document
 * @param {string} id Tells the buttons of one row from those of the next.
 */
function buttons(store, move, { key, included }, id) {
  /** @type {[string, () => unknown][]} */
  const choices = [
    ["Edit", () => move({ editing: key })],
    [
      included ? "Exclude" : "Include",
      () => store.act("include_document", { key, included: !included }),
    ],
    ["Remove", () => store.act("remove_document", { key })],
  ];
  const made = choices.map(([label, onclick], at) => {
    const name = id ? `${label} ${id}` : null;
    const marks = { "data-key": `${at} ${encodeURIComponent(key)}`, "data-once": at ? "" : null };
    return h("button", { onclick, "aria-label": name, ...marks }, label);
  });
  made[0].dataset.edits = key;
  made[0].classList.toggle("has-draft", hasDraft(store, key));
  return made;
}

/**
 * @param {Store} store
 * @param {Move} move
 * @param {TableCard} card
 */
function rowsTable(store, move, { textColumn, columns, rows }) {
  /** @param {Row} row */
  const line = (row) =>
    h(
      "tr",
      { "data-document": row.key, tabindex: -1, class: row.state ? "left-out" : null },
      h("th", { scope: "row" }, row.id),
      h("td.quiet", row.number),
      h(
        "td.text",
        Object.assign(h("div"), { innerHTML: row.html }),
        row.state && h("i", row.state),
      ),
      row.cells.map((cell) => h("td", h("div.cell", { dir: "auto", title: cell }, cell))),
      h("td.buttons", buttons(store, move, row, row.id)),
    );
  const names = ["Id", "Row", textColumn, ...columns].map((name) =>
    h("div.cell", { title: name }, name),
  );
  return table("table", [...names, h("span.unseen", "Actions")], rows.map(line));
}

/**
 * Draw new content. Open folds and the keyboard's place are kept.
 * @param {HTMLElement} box
 * @param {() => void} draw
 */
function keepingPlace(box, draw) {
  /** @param {?Element} [button] */
  const identity = (button) =>
    button instanceof HTMLElement &&
    `${documentOf(button)} ${button.dataset.key ?? button.dataset.first}`;
  /**
   * Folds inside each other may start at the same part, so their depth tells them apart.
   * @param {Element} fold
   */
  const partOf = (fold) => {
    const isInner = Boolean(fold.parentElement?.closest("details"));
    return `${identity(fold.closest(".part")?.querySelector("button"))} ${isInner}`;
  };
  const open = new Set(all(box, "details[open]").map(partOf));
  const inFocus = box.querySelector("button:focus") && identity(focused(box));
  draw();
  for (const fold of box.querySelectorAll("details")) fold.open = open.has(partOf(fold));
  const again = all(box, "button").find((button) => identity(button) === inFocus);
  if (inFocus) (again ?? box).focus({ preventScroll: true });
}

/** @param {Element} element */
const documentOf = (element) =>
  element.closest("[data-document]")?.getAttribute("data-document") ?? "";

/**
 * A click on a part's button or on a sentence.
 * @param {Store} store
 * @param {HTMLElement} target
 */
function respond(store, target) {
  const { first, last, sentence } = target.dataset;
  if (target instanceof HTMLButtonElement && first) {
    const parts = { first: Number(first), last: Number(last), ranked: target.value === "rank" };
    target.focus({ preventScroll: true });
    store.act("rank_parts", { key: documentOf(target), ...parts });
  } else if (sentence && getSelection()?.isCollapsed) {
    store.select(Number(sentence) === store.view.selected ? null : Number(sentence));
  }
}
