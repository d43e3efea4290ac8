// @ts-check
// The Documents page (Python's end is lexrank/ui/documents/page.py). It is built once, and a card
// is drawn again only when it changes, so an action leaves the reader where they were.
import { all, fill, h, refill } from "../core/dom.js";
import { ignoreSecondClicks } from "../core/double-click.js";
import { filterBar } from "../filter/bar.js";
import { cardView } from "./card.js";
import { editDialogs } from "./edit.js";
import { pager } from "./pager.js";
import { sidePanel } from "./side.js";

/** @import { Store } from "../core/store.js" */
/** @import { DocumentsView } from "../core/messages.js" */
/** @import { Move } from "./types.js" */

/** @param {Store} store */
export function documentsView(store) {
  /** @type {Required<DocumentsView>} */
  const view = {
    page: null,
    within: {},
    target: null,
    onlyAside: false,
    typed: null,
    editing: null,
  };
  store.view.documents = view;
  /** @type {Move} */
  const move = (changes) => store.setView({ documents: Object.assign(view, changes) });

  const problem = h("p.message.problem", { role: "alert" });
  const list = h("div.cards", { tabindex: -1 });
  const pagers = [h("div"), h("div")];
  const main = h("div.main", filterBar(store), problem, pagers[0], list, pagers[1]);
  const page = h("div.documents", sidePanel(store, move), main);
  ignoreSecondClicks(page);
  editDialogs(store, move, page);

  /** @param {number} number */
  function turn(number) {
    move({ page: number, target: null });
    if (main.getBoundingClientRect().top < 0) main.scrollIntoView();
  }

  /** @type {Map<string, ReturnType<typeof cardView>>} */
  let views = new Map();
  store.watch(["cards"], () => {
    const now = store.parts.cards;
    const [isFirst, hadFocus] = [!views.size, list.matches(":focus-within")];
    views = new Map(now.cards.map(({ key }) => [key, views.get(key) ?? cardView(store, move)]));
    arrange(list, [...views.values()]);
    for (const card of now.cards) views.get(card.key)?.show(card);
    for (const box of pagers) refill(box, pager("documents", now, turn));
    if (hadFocus && !list.matches(":focus-within")) list.focus({ preventScroll: true });
    markSelection(store, list);

    const sought = view.page === null && view.target !== null;
    if (sought)
      reveal(all(list, "[data-document]").find((e) => e.dataset.document === view.target));
    else if (isFirst) all(list, "[aria-current]")[0]?.scrollIntoView({ block: "center" });
    // Fix the page numbers, so that a later selection does not turn the pages.
    view.page ??= now.page;
    for (const card of now.cards) view.within[card.key] ??= card.page;
  });
  store.watch(["selected"], () => markSelection(store, list));
  let listed = store.parts.about.listed;
  store.watch(["about"], () => {
    if (listed !== store.parts.about.listed) move({ page: 0, within: {}, target: null });
    listed = store.parts.about.listed;
    problem.hidden = !store.parts.about.problem;
    fill(problem, store.parts.about.problem);
  });
  return page;
}

/**
 * Make these the children. One that stays is not moved, which would reset its scrolling.
 * @param {HTMLElement} list
 * @param {Element[]} cards
 */
function arrange(list, cards) {
  for (const child of [...list.children]) if (!cards.includes(child)) child.remove();
  cards.forEach((card, at) => {
    if (list.children[at] !== card) list.insertBefore(card, list.children[at] ?? null);
  });
}

/**
 * @param {Store} store
 * @param {HTMLElement} list
 */
function markSelection(store, list) {
  all(list, "[aria-current]")[0]?.removeAttribute("aria-current");
  all(list, `[data-sentence="${store.view.selected}"]`)[0]?.setAttribute("aria-current", "true");
}

/** @param {HTMLElement} [element] */
function reveal(element) {
  element?.scrollIntoView({ block: element.matches("tr") ? "center" : "start" });
  element?.focus({ preventScroll: true });
  element?.animate({ backgroundColor: ["#e0b40060", "transparent"] }, 1500);
}
