// @ts-check
// The Topics panel: the list of topics, under the comparison of groups if there is one. A topic's
// rows open in its place.
import { all, count, fill, focused, h, refill } from "../core/dom.js";
import { markHighlightedGroup, markSentences } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { panelWithTopics } from "./arrival.js";
import { coverageList } from "./coverage.js";
import { countControl, fixedNote } from "./editing.js";
import { comparison, groupByMenu } from "./groups.js";
import { sortMenu } from "./order.js";
import { rowsKey, rowsReader } from "./rows.js";
import { sharesList } from "./shares.js";

/** @import { Store } from "../core/store.js" */

/**
 * An edit builds the panel anew, so the list's scroll position and keyboard focus are kept here.
 * @type {?{sentences: string, top: number, key: string | undefined}}
 */
let lastPlace = null;

/** @param {Store} store */
export function topicsPanel(store) {
  return panelWithTopics(store, "Topics", "Finding topics…", (element) => build(store, element));
}

/**
 * @param {Store} store
 * @param {HTMLElement} element
 */
function build(store, element) {
  const { corpus, topicCounts } = store.parts;
  const [facts, groups, list] = [h("span.quiet.grow"), h("div"), h("div")];
  const choice = !store.offline && topicCounts.fields.length > 0 && groupByMenu(store);
  const scroller = h("div.scroll", fixedNote(store), groups, list);
  const sorting = topicCounts.means.length > 0 && sortMenu(store);
  const bar = h("div.bar.topics-bar", facts, sorting, choice);
  const overview = h("div.topics-body", bar, scroller);
  const reader = h("div.topics-body");

  store.watch(["topicCounts", "topicOrder"], () => {
    fill(facts, aboutTheCounts(store));
    fill(list, corpus.shortDocuments ? sharesList(store) : coverageList(store));
  });
  store.watch(["groups", "topicOrder"], () => {
    fill(groups, store.parts.groups && comparison(store, store.parts.groups));
    scroller.scrollTop = 0;
  });
  keepPlace(store, scroller);
  showRows(store, overview, reader);
  const redrawn = /** @type {const} */ (["topicCounts", "groups", "topicRows", "topicOrder"]);
  store.watch([...SELECTION, "highlighted", ...redrawn], () => markSentences(store, element));
  store.watch(["highlighted", ...redrawn], () => markHighlightedGroup(store, element));
  store.watch(["colour"], () => element.classList.toggle("plain", corpus.grouping !== "topic"));
  return { tools: [!store.offline && countControl(store)], content: [overview, reader] };
}

/**
 * Go back to that place, if the list is of the same sentences.
 * @param {Store} store
 * @param {HTMLElement} scroller
 */
function keepPlace(store, scroller) {
  const { material, texts } = store.parts.corpus;
  const sentences = `${material} ${texts.length}`;
  const place = lastPlace?.sentences === sentences ? lastPlace : null;
  store.onDrop(() => {
    lastPlace = { sentences, top: scroller.scrollTop, key: focused(scroller)?.dataset.key };
  });
  if (!place) return;
  requestAnimationFrame(() => {
    scroller.scrollTop = place.top;
    all(scroller, `[data-key="${place.key}"]`)[0]?.focus();
  });
}

/** @param {Store} store */
function aboutTheCounts(store) {
  const { total, estimated } = store.parts.topicCounts;
  if (estimated) {
    const onclick = () => store.setView({ countAll: estimated });
    const title = "The model reads every row outside the sample, which can take minutes";
    const button = h("button.text-button", { onclick, title }, "Count every row");
    return ["≈ estimated from the sample. ", !store.offline && button];
  }
  if (!store.parts.corpus.shortDocuments) return "beyond the paper";
  return `${count(total, "document")}; each can be in several topics`;
}

/**
 * @param {Store} store
 * @param {HTMLElement} overview
 * @param {HTMLElement} reader
 */
function showRows(store, overview, reader) {
  store.view.topicRows = null; // the topics are numbered afresh in each corpus payload
  let open = "";
  store.watch(["topicRows"], () => {
    const [wanted, rows, before] = [store.view.topicRows, store.parts.topicRows, open];
    const shown = wanted && rows && rowsKey(rows) === rowsKey(wanted) ? rows : null;
    open = shown ? rowsKey(shown) : "";
    [overview.hidden, reader.hidden] = [Boolean(shown), !shown];
    refill(reader, shown && rowsReader(store, shown, () => store.setView({ topicRows: null })));
    if (open === before) return;
    all(shown ? reader : overview, `[data-key="${shown ? "back" : before}"]`)[0]?.focus();
  });
}
