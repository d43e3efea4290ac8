// @ts-check
// A table with a row for each sentence, which scrolls and follows the selection. Its rows come in
// groups, and only the groups near the view are built, so a long text costs no more than a short.
import { all, clamp, fill, h } from "../core/dom.js";
import { toggleSelection } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

const GROUP = 25;
/** @type {Record<string, number>} */
const ARROWS = { ArrowUp: -1, ArrowDown: 1 };

/**
 * @typedef {object} TableSpec
 * @property {string} name
 * @property {HTMLElement[]} head The rows that stay in view above the sentences.
 * @property {number} rowHeight An estimate in pixels, for the rows that have yet to be built.
 * @property {(index: number) => HTMLElement[]} cells
 */

/**
 * Gives the scrolling element. Its `rows()` lists the rows that are built at present.
 * @param {Store} store
 * @param {TableSpec} spec
 */
export function sentenceTable(store, { name, head, rowHeight, cells }) {
  const total = store.parts.corpus.texts.length;
  /** @param {number} group */
  const indicesIn = (group) =>
    Array.from({ length: Math.min(GROUP, total - group * GROUP) }, (_, at) => group * GROUP + at);
  const groups = Array.from({ length: Math.ceil(total / GROUP) }, (_, group) =>
    h("tbody", { style: `height: ${rowHeight * indicesIn(group).length}px` }),
  );
  const heading = h("thead", head);
  const attributes = { tabindex: 0, role: "group", "aria-label": `${name}. Arrow keys select.` };
  const scroll = h("div.scroll.sentence-table", attributes, h("table", heading, groups));
  const rows = () => all(scroll, "tr[data-index]");

  /** @param {HTMLElement} row */
  function mark(row) {
    const index = Number(row.dataset.index);
    const selected = index === store.view.selected || index === store.view.other;
    row.dataset.relation = selected ? "selected" : "";
    row.setAttribute("aria-current", `${selected}`);
    return row;
  }

  /** @param {number} group */
  function build(group) {
    if (groups[group].rows.length) return;
    const built = indicesIn(group).map((index) => {
      const onclick = () => toggleSelection(store, index);
      return mark(h("tr", { "data-index": index, onclick }, cells(index)));
    });
    fill(groups[group], built).style.height = "";
  }

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting, boundingClientRect } of entries) {
        const group = groups.indexOf(/** @type {HTMLTableSectionElement} */ (target));
        if (isIntersecting) build(group);
        else if (boundingClientRect.height && groups[group].rows.length) {
          fill(groups[group]).style.height = `${boundingClientRect.height}px`;
        }
      }
    },
    { root: scroll, rootMargin: "300px" },
  );
  for (const group of groups) observer.observe(group);
  store.onDrop(() => observer.disconnect());

  /** @param {number} index Only the table scrolls to it, and the page stays where it is. */
  function reveal(index) {
    const group = Math.floor(index / GROUP);
    for (const near of [group - 1, group, group + 1]) if (groups[near]) build(near);
    const row = groups[group].rows[index % GROUP].getBoundingClientRect();
    const top = heading.getBoundingClientRect().bottom;
    const { bottom } = scroll.getBoundingClientRect();
    if (row.top >= top - 1 && row.bottom <= bottom + 1) return;
    scroll.scrollTop += row.top - top - Math.max(0, bottom - top - row.height) / 2;
  }

  scroll.onkeydown = (event) => {
    if (!(event.key in ARROWS) || event.target !== scroll) return;
    event.preventDefault();
    store.select(clamp((store.view.selected ?? -1) + ARROWS[event.key], 0, total - 1));
  };
  store.watch(["selected", "other"], () => {
    for (const row of rows()) mark(row);
    if (store.view.selected !== null) reveal(store.view.selected);
  });
  store.watch([], () => build(0));
  return Object.assign(scroll, { rows });
}
