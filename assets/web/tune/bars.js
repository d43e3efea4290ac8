// @ts-check
// A row for each sentence: its opening words, and a bar wherever it is in the summary.
import { all, count, h, refill } from "../core/dom.js";
import { chip, colourOf, markSentences, prose, selects, shorten } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { Axis } from "./axis.js" */
/** @import { Membership } from "../core/messages.js" */

/**
 * Fill `list` with at most `room` rows. If more sentences come and go, the last row is shared
 * by those with the shortest bars that are not in the summary at `applied`.
 * @param {Store} store
 * @param {HTMLElement} list
 * @param {Axis} axis
 * @param {Membership[]} memberships
 * @param {{room: number, applied: number}} fit
 */
export function drawBars(store, list, axis, memberships, { room, applied }) {
  /** @param {Membership} membership */
  const isIn = ({ spans }) =>
    Number(spans.some(([low, high]) => low <= applied && applied <= high));
  /** @param {Membership} membership */
  const width = ({ spans }) => spans.reduce((sum, span) => sum + axis.widthOf(span), 0);
  const byPriority = memberships.toSorted((a, b) => isIn(b) - isIn(a) || width(b) - width(a));
  const brief = new Set(memberships.length > room ? byPriority.slice(room - 1) : []);
  const rows = memberships
    .filter((membership) => !brief.has(membership))
    .map((membership) => row(store, axis, membership));
  refill(list, rows, brief.size > 0 && sharedRow(store, axis, [...brief]));
  list.style.setProperty("--rows", `${list.children.length}`);
  markSentences(store, list);
  markChosen(store, list);
}

/**
 * Bring out the rows of the summary that is on show.
 * @param {Store} store
 * @param {HTMLElement} list
 */
export function markChosen({ parts: { result, corpus } }, list) {
  const unseen = new Set(result.summary);
  for (const label of all(list, "[data-index]")) {
    label.parentElement?.classList.toggle("chosen", unseen.delete(Number(label.dataset.index)));
  }
  // The shared row names whichever of its sentences is in that summary.
  const [first] = unseen;
  for (const now of all(list, ".shared .now")) {
    now.closest("li")?.classList.toggle("chosen", unseen.size > 0);
    refill(now, unseen.size > 0 && [chip(corpus, first), prose(shorten(corpus.texts[first]))]);
  }
}

/**
 * @param {Store} store
 * @param {Axis} axis
 * @param {Membership} membership
 */
function row(store, axis, membership) {
  const { corpus } = store.parts;
  const text = corpus.texts[membership.index];
  const attributes = {
    ...selects(store, membership.index),
    role: "button",
    title: shorten(text, 400),
  };
  const label = h("div.label", attributes, chip(corpus, membership.index), prose(shorten(text)));
  const spans = membership.spans.map(([low, high]) => (low < high ? `${low} to ${high}` : low));
  const described = { role: "img", "aria-label": `In the summary at ${spans.join(", ")}` };
  return h("li.track", label, h("div.plot", described, bars(store, axis, membership)));
}

/**
 * @param {Store} store
 * @param {Axis} axis
 * @param {Membership[]} memberships
 */
function sharedRow(store, axis, memberships) {
  const sentences = count(memberships.length, "sentence");
  const title = `${sentences} in one row. Enlarged, Tune has more rows.`;
  const label = h(
    "div.label",
    { title },
    h("span.more", `${memberships.length} more`),
    h("div.now"),
  );
  const plot = h("div.plot");
  for (const membership of memberships) plot.append(...bars(store, axis, membership));
  return h("li.track.shared", label, plot);
}

/**
 * They carry `data-chip`, and so follow a change of what the colours stand for.
 * @param {Store} store
 * @param {Axis} axis
 * @param {Membership} membership
 */
function bars({ parts: { corpus } }, axis, { index, spans }) {
  const colour = `--colour: ${colourOf(corpus, index)}`;
  return spans.map((span) =>
    h("span.interval", { style: `${axis.over(span)}; ${colour}`, "data-chip": index }),
  );
}
