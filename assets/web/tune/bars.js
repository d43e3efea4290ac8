// @ts-check
// A row for each sentence: its opening words, and a bar wherever it is in the summary.
import { all, count, h, refill } from "../core/dom.js";
import { chip, colourOf, highlight, prose, selects, shorten } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { Axis } from "./axis.js" */
/** @import { Stay } from "./types.js" */

/**
 * Fill `list` with at most `room` rows. If more sentences come and go, the last row is shared
 * by those that stay the shortest and are not in the summary at `taken`.
 * @param {Store} store
 * @param {HTMLElement} list
 * @param {Axis} axis
 * @param {Stay[]} stays
 * @param {{room: number, taken: number}} fit
 */
export function drawBars(store, list, axis, stays, { room, taken }) {
  /** @param {Stay} stay */
  const isIn = ({ spans }) => Number(spans.some(([low, high]) => low <= taken && taken <= high));
  /** @param {Stay} stay */
  const width = ({ spans }) => spans.reduce((sum, span) => sum + axis.widthOf(span), 0);
  const byClaim = stays.toSorted((a, b) => isIn(b) - isIn(a) || width(b) - width(a));
  const brief = new Set(stays.length > room ? byClaim.slice(room - 1) : []);
  const rows = stays.filter((stay) => !brief.has(stay)).map((stay) => row(store, axis, stay));
  refill(list, rows, brief.size > 0 && sharedRow(store, axis, [...brief]));
  list.style.setProperty("--rows", `${list.children.length}`);
  highlight(store, list);
  markChosen(store, list);
}

/**
 * Bring out the rows of the summary that is on show.
 * @param {Store} store
 * @param {HTMLElement} list
 */
export function markChosen({ parts: { result, scene } }, list) {
  const unseen = new Set(result.summary);
  for (const label of all(list, "[data-index]")) {
    label.parentElement?.classList.toggle("chosen", unseen.delete(Number(label.dataset.index)));
  }
  // The shared row names whichever of its sentences is in that summary.
  const [first] = unseen;
  for (const now of all(list, ".shared .now")) {
    now.closest("li")?.classList.toggle("chosen", unseen.size > 0);
    refill(now, unseen.size > 0 && [chip(scene, first), prose(shorten(scene.texts[first]))]);
  }
}

/**
 * @param {Store} store
 * @param {Axis} axis
 * @param {Stay} stay
 */
function row(store, axis, stay) {
  const { scene } = store.parts;
  const text = scene.texts[stay.index];
  const attributes = { ...selects(store, stay.index), role: "button", title: shorten(text, 400) };
  const label = h("div.label", attributes, chip(scene, stay.index), prose(shorten(text)));
  const spans = stay.spans.map(([low, high]) => (low < high ? `${low} to ${high}` : low));
  const told = { role: "img", "aria-label": `In the summary at ${spans.join(", ")}` };
  return h("li.track", label, h("div.plot", told, bars(store, axis, stay)));
}

/**
 * @param {Store} store
 * @param {Axis} axis
 * @param {Stay[]} stays
 */
function sharedRow(store, axis, stays) {
  const title = `${count(stays.length, "sentence")} in one row. Enlarged, Tune has more rows.`;
  const label = h("div.label", { title }, h("span.more", `${stays.length} more`), h("div.now"));
  const plot = h("div.plot");
  for (const stay of stays) plot.append(...bars(store, axis, stay));
  return h("li.track.shared", label, plot);
}

/**
 * They carry `data-chip`, and so follow a change of what the colours stand for.
 * @param {Store} store
 * @param {Axis} axis
 * @param {Stay} stay
 */
function bars({ parts: { scene } }, axis, { index, spans }) {
  const colour = `--colour: ${colourOf(scene, index)}`;
  return spans.map((span) =>
    h("span.stay", { style: `${axis.over(span)}; ${colour}`, "data-chip": index }),
  );
}
