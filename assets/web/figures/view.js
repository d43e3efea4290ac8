// @ts-check
// The Figures page: the paper's Figures 1 to 3 and Tables 1 and 2, for the documents on show.
import { channel } from "../core/channel.js";
import { h } from "../core/dom.js";
import { followColouring } from "../graph/colouring.js";
import { ColumnCache } from "./columns.js";
import { figure1 } from "./figure-1.js";
import { figure2 } from "./figure-2.js";
import { figure3 } from "./figure-3.js";
import { degreeTable, lexrankTable } from "./tables.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function figuresView(store) {
  const page = h("div.figures", { tabindex: -1 }); // a click on a blank part keeps the keyboard
  followColouring(store, page);
  const cache = new ColumnCache(store);
  page.append(
    introduction(store),
    figure1(store),
    figure2(store),
    figure3(store),
    degreeTable(store, cache),
    lexrankTable(store, cache),
  );
  page.onkeydown = (event) => {
    if (event.key === "Escape") store.select(null);
  };
  return page;
}

/** @param {Store} store */
function introduction(store) {
  const { isPaper, paperSample } = store.parts.figures;
  const subject = isPaper ? "its own matrix" : "these documents";
  const back = channel.state?.ownDocuments
    ? linkTo(store, "documents", "own", "See them for your documents")
    : null;
  return h(
    "p.introduction",
    h("b", `The figures and tables of the LexRank paper, for ${subject}.`),
    " Click a sentence to mark it in all of them. ",
    isPaper ? back : linkTo(store, "sample", paperSample, "See the paper’s own example"),
  );
}

/**
 * A link to this page for other documents. A plain click on it needs no reload.
 * @param {Store} store
 * @param {"sample" | "documents"} key
 * @param {string} source
 * @param {string} label
 */
function linkTo(store, key, source, label) {
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    store.act("choose_source", { source });
  };
  return h("a", { href: `?${key}=${source}`, onclick }, label);
}
