// @ts-check
// How a sentence's scores become its combined score, which is what the selector ranks by.
import { h } from "../core/dom.js";
import { swatch, weighted } from "../scores/combined.js";
import { fixed, numbers } from "./arithmetic.js";

/** @import { Store } from "../core/store.js" */
/** @import { FeatureValue, SentenceExplanation } from "../core/messages.js" */

/**
 * The sum in one line, and under it the step from each score in the table to its term.
 * @param {SentenceExplanation} sentence
 */
export function explainCombined({ features, combined }) {
  const terms = features.flatMap(({ name, weight, value, scaling }, at) => {
    const label = weighted({ name: scaling ? `scaled ${name}` : name, weight });
    return weight ? [swatch(at, `${label} ${fixed(value)}`)] : [];
  });
  const sum = terms.flatMap((term, at) => [at > 0 && " + ", term]);
  const total = [terms.length ? " = " : "All weights are 0, so it is ", h("b", fixed(combined))];
  return [
    h("p.sum.combined", sum, total),
    ...features.map((feature) => feature.weight > 0 && scalingStep(feature)),
  ];
}

/** @param {FeatureValue} feature */
function scalingStep({ name, value, scaling }) {
  if (!scaling) return null;
  const { score, lowest, highest, digits } = scaling;
  if (lowest === highest) return h("p.quiet", `All ${name} scores tie, so each counts as 1.`);
  const [own, low, high] = [score, lowest, highest].map((number) => fixed(number, digits));
  if (own === fixed(value)) return null;
  return h(
    "p.quiet",
    `Its ${name} in Scores, ${own}, is scaled so that the lowest is 0 and the highest 1: `,
    h("span.scaling", `(${own} − ${low}) / (${high} − ${low}) = ${fixed(value)}.`),
  );
}

/**
 * The combiner as a table, and what the selector made of its result.
 * @param {Store} _store
 * @param {SentenceExplanation} sentence
 */
export function explainChoice(_store, { features, combined, choice }) {
  const rows = features.map(({ name, value, weight }) => {
    return [name, fixed(value), weight, fixed(value * weight)];
  });
  const total = ["Combined score", "", "", fixed(combined)];
  return [
    numbers(["Feature", "From 0 to 1", "× weight", "Adds"], rows, total),
    choice && h("p", choice),
  ];
}
