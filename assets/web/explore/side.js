// @ts-check
// The column beside the pictures: Find, the summary, and under it one of two panels. The
// explanation of a selection opens in the place that the user is not working in.
import { focused, h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

/**
 * @param {Store} store
 * @param {HTMLElement} find
 * @param {HTMLElement} summary
 * @param {HTMLElement} explanation
 * @param {Record<string, HTMLElement>} stacked Two panels by their titles. One shows at a time.
 */
export function sideColumn(store, find, summary, explanation, stacked) {
  const titles = Object.keys(stacked);
  const pane = h("div.pane", Object.values(stacked));
  const side = h("div.side", find, summary, explanation, pane);
  const switches = titles.map((title, at) => {
    const other = titles[1 - at];
    const button = h("button.switch", { onclick: () => store.save({ pane: other }) }, other);
    stacked[title].querySelector("h2")?.after(button);
    return button;
  });
  store.watch(["pane"], () => {
    const shown = Math.max(0, titles.indexOf(store.view.pane ?? ""));
    const hadFocus = focused(pane) === switches[1 - shown];
    for (const [at, title] of titles.entries()) stacked[title].hidden = at !== shown;
    side.classList.toggle("switched", shown === 1);
    if (hadFocus) switches[shown].focus();
  });

  // Noted on the way down, before the click or the key has selected anything.
  let inPane = false;
  const listening = new AbortController();
  const note = (/** @type {Event} */ event) => {
    const path = event.composedPath();
    if (!path.includes(explanation)) inPane = path.includes(pane);
  };
  for (const type of ["pointerdown", "keydown"]) {
    document.addEventListener(type, note, { capture: true, signal: listening.signal });
  }
  store.onDrop(() => listening.abort());
  store.watch(["selected", "other", "pane"], () => {
    const explaining = store.view.selected !== null && !store.offline;
    side.dataset.explanation = !explaining ? "closed" : inPane ? "above" : "below";
  });
  return side;
}
