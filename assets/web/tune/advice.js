// @ts-check
// The suggested value and the best one. Pointing at either previews it, and its button takes it.
import { h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */
/** @import { Sweep } from "../core/messages.js" */
/** @import { Slider } from "../core/types.js" */

/**
 * @typedef {object} Advice
 * @property {"suggested" | "best"} kind
 * @property {number} value
 * @property {string} reason
 * @property {number} [rouge] The ROUGE-1 that the summary then has.
 */

const WORDS = { suggested: ["Suggested", "Use it"], best: ["Best", "Use the best"] };

/**
 * @param {Store} store
 * @param {Slider} slider
 * @param {Sweep} [sweep]
 * @returns {Advice[]}
 */
export function adviceOn({ parts: { corpus }, applied }, slider, sweep) {
  /** @type {Advice[]} */
  const advice = [];
  if (
    slider === "threshold" &&
    corpus.suggestion &&
    corpus.methods[applied.method].uses.threshold
  ) {
    advice.push({ kind: "suggested", value: corpus.suggestion[0], reason: corpus.suggestion[1] });
  }
  if (sweep && sweep.best !== null) {
    const reason = "the highest ROUGE-1 on these references, which is partly luck";
    const [rouge] = sweep.rouge[sweep.values.indexOf(sweep.best)];
    advice.push({ kind: "best", value: sweep.best, reason, rouge });
  }
  return advice;
}

/** @param {Advice} advice */
export const explained = ({ kind, value, reason }) => `${WORDS[kind][0]}: ${value}, ${reason}.`;

/**
 * @param {Store} store
 * @param {Slider} slider
 * @param {Advice} advice
 */
export function offer(store, slider, advice) {
  const { kind, value, rouge } = advice;
  const [name, action] = WORDS[kind];
  const onclick = () => {
    store.set(slider, value);
    store.commit();
  };
  const pointing = {
    title: explained(advice),
    // Not on entering: opening the tab can put an offer under a pointer that is at rest.
    onpointermove: () => store.preview({ [slider]: value }),
    onpointerleave: () => store.preview(null),
  };
  const button = h("button", { onclick, "data-key": kind }, action);
  const promise = rouge !== undefined && h("span.quiet", `ROUGE-1 ${rouge.toFixed(3)}`);
  return h(`span.offer.${kind}`, pointing, h("b", `${name}: ${value}`), promise, button);
}
