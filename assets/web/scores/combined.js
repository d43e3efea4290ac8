// @ts-check
// The combined score as a stacked bar of its parts, and the legend that names them.
import { all, h } from "../core/dom.js";

/** @import { Feature } from "../core/messages.js" */
/** @import { Result } from "../core/types.js" */

/**
 * A feature's name after its weight, unless that is 1.
 * @param {{name: string, weight: number}} feature
 */
export const weighted = ({ name, weight }) => (weight === 1 ? name : `${weight} × ${name}`);

/**
 * A feature's name beside its colour. The colours go by the features' order, as in the bar.
 * @param {number} at
 * @param {string} label
 */
export const swatch = (at, label) => h(`span.feature.feature-${at}`, label);

/** @param {Feature[]} features */
export function legend(features) {
  const terms = features.flatMap((feature, at) => {
    const label = weighted(feature) + (feature.isScaled ? " scaled 0 to 1" : "");
    return feature.weight ? [swatch(at, label)] : [];
  });
  if (!terms.length) return ["All weights are 0, so all tie"];
  return terms.flatMap((term, at) => [at ? " + " : "Combined = ", term]);
}

/**
 * Draw one sentence's parts in a `span.stack`. The bar is full at the sum of the weights.
 * @param {HTMLElement} bar
 * @param {Result} result
 * @param {number} index
 */
export function drawStack(bar, { features, combined }, index) {
  // Only the first part moves with the sliders. It is what the others leave of the sum.
  const others = features.slice(1).map(({ adds }) => adds?.[index] ?? 0);
  const parts = [combined[index] - sum(others), ...others];
  const full = sum(features.map(({ weight }) => weight)) || 1;
  if (bar.childElementCount !== parts.length) {
    bar.replaceChildren(...parts.map((_, at) => h(`i.feature-${at}`)));
  }
  for (const [at, piece] of all(bar, "i").entries()) {
    piece.style.width = `${Math.max(0, (100 * parts[at]) / full).toFixed(1)}%`;
  }
}

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
