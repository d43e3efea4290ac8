// @ts-check
// The suggested threshold and the best setting. Pointing at either previews it, and its button
// takes it.
import { h } from "../core/dom.js";
import { take } from "./gestures.js";
import { inWords } from "./grid.js";

/** @import { Store } from "../core/store.js" */
/** @import { Grid, Setting } from "./grid.js" */

/**
 * @typedef {object} Advice
 * @property {"suggested" | "best"} kind
 * @property {string} title
 * @property {string} reason
 * @property {Partial<Setting>} setting
 */

const ACTIONS = { suggested: "Use it", best: "Use the best" };

/**
 * Python suggests a threshold only where the graph at the present one gives it a reason to.
 * @param {Store} store
 * @returns {?Advice}
 */
export function suggestedAdvice({ parts: { corpus }, applied }) {
  const suggestion = corpus.suggestions[Math.round(100 * applied.threshold)];
  if (!suggestion || !corpus.methods[applied.method].uses.threshold) return null;
  const { threshold, reason } = suggestion;
  return { kind: "suggested", title: `Suggested: ${threshold}`, reason, setting: { threshold } };
}

/**
 * The setting with the highest ROUGE-1 on the map, if it beats the present summary.
 * @param {Grid} grid
 * @param {number} presentRouge
 * @returns {?Advice}
 */
export function bestAdvice(grid, presentRouge) {
  const { best, rouge } = grid.map;
  if (!best || !rouge || Math.max(...rouge) <= presentRouge) return null;
  const setting = grid.settingAt(best);
  return {
    kind: "best",
    title: `Best ROUGE-1: ${Math.max(...rouge).toFixed(3)}`,
    reason: `At ${inWords(setting)}. The gain is partly luck, and may not hold on other text.`,
    setting,
  };
}

/**
 * @param {Store} store
 * @param {Advice} advice
 * @param {HTMLElement} next It gets the focus, since advice goes once it is taken.
 */
export function offer(store, { kind, title, reason, setting }, next) {
  const onclick = () => {
    next.focus({ preventScroll: true });
    take(store, setting);
  };
  const pointing = {
    // Not on entering: opening the tab can put an offer under a pointer that is at rest.
    onpointermove: () => store.preview(setting),
    onpointerleave: () => store.preview(null),
  };
  const button = h("button", { onclick, "data-key": kind }, ACTIONS[kind]);
  return h(`div.offer.${kind}`, h("div", pointing, h("b", title), button), h("p.quiet", reason));
}
