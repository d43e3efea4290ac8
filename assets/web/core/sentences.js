// How a sentence is named and shown, the same in every panel.
import { h, pressable } from "./dom.js";

/** @typedef {import("./types.js").Scene} Scene */

/** @param {Scene} scene */
export const idOf = (scene, index) => `d${scene.document[index] + 1}s${scene.number[index] + 1}`;

/** @param {Scene} scene */
export const colourOf = (scene, index) => scene.colours[scene.document[index] % scene.colours.length];

/** The sentence's id beside its document's colour. */
export const chip = (scene, index) =>
  h("span.chip", { style: `--colour: ${colourOf(scene, index)}`, title: scene.names[scene.document[index]] },
    idOf(scene, index));

/** By the majority of letters, since an Arabic sentence may well begin with a Latin name. */
export function directionOf(text) {
  const rightToLeft = text.match(/[\p{Script=Arabic}\p{Script=Hebrew}]/gu);
  return rightToLeft && 2 * rightToLeft.length > (text.match(/\p{L}/gu)?.length ?? 0) ? "rtl" : "ltr";
}

/** A user's text as a block that runs in its own direction. */
export const prose = (text, content = text) => h("div.prose", { dir: directionOf(text) }, content);

export const shorten = (text, most = 160) => (text.length > most ? `${text.slice(0, most).trimEnd()}…` : text);

/** @param {Scene} scene @param {import("./types.js").Result} result */
export function reasonOf(scene, result, index) {
  const reason = scene.reasons[result.reasons[index]];
  return reason === "repeats" ? `repeats ${idOf(scene, result.nearest[index])}` : reason;
}

/** The attributes of an element that stands for a sentence: pressing it selects, or deselects. */
export function selects(store, index, key = index) {
  const toggle = () => store.select(store.view.selected === index && store.view.other === null ? null : index);
  return { ...pressable(key, toggle), "data-index": index };
}

/** Mark every such element in `container` as the selection, a neighbour of it, or neither. */
export function highlight(store, container) {
  const levels = store.selectedLevels;
  for (const element of container.querySelectorAll("[data-index]")) {
    const relation = store.relation(Number(element.dataset.index), levels);
    if (element.dataset.relation === relation) continue;
    element.dataset.relation = relation;
    element.setAttribute("aria-current", relation === "selected");
  }
}

/** A list item for a sentence, with its id and any badges above the text. */
export function sentenceItem(store, index, badges = [], key = index) {
  const { scene } = store.parts;
  return h("li.sentence", selects(store, index, key), h("div.meta", chip(scene, index), badges), prose(scene.texts[index]));
}
