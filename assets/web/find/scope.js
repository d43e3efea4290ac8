// @ts-check
// What is typed while a topic, a document or a lasso is highlighted is looked for within it.
import { fill, h, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { idOf } from "../core/sentences.js";
import { packMask } from "../core/wire.js";

/** @import { Store } from "../core/store.js" */
/** @import { FindScope } from "../core/messages.js" */
/** @import { Highlight } from "../core/types.js" */

/**
 * Python calls sentences that have no name by their number.
 * @param {Highlight} highlight
 * @returns {FindScope}
 */
export function scopeOf({ kind, label, mask }) {
  const isNamed = kind === "topic" || kind === "group" || kind === "document";
  return { sentences: packMask(mask), name: isNamed ? `the ${kind} “${label}”` : "" };
}

/**
 * The ids of the sentences in a mask that `packMask` has packed.
 * @param {Store} store
 * @param {string} packed
 */
export function idsIn({ parts: { corpus } }, packed) {
  const bytes = atob(packed);
  return [...corpus.texts.keys()]
    .filter((index) => bytes.charCodeAt(index >> 3) & (128 >> (index % 8)))
    .map((index) => idOf(corpus, index));
}

/**
 * The line that says where Find looks. Call `.show(name)`; an empty name stands for everywhere.
 * @param {Store} store
 */
export function scopeLine(store) {
  const widen = toolButton(icon("close"), "Look in the whole text", () => {
    store.setView({ findWithin: null });
    if (store.settings.about) store.setAll({ about: [] });
  });
  const name = h("span.grow");
  const element = h("div.bar.find-scope", name, widen);
  /** @param {string} within */
  const show = (within) => {
    element.hidden = !within;
    name.title = `Within ${within}`;
    fill(name, name.title);
  };
  return Object.assign(element, { show });
}
