// @ts-check
// How an element stands for a sentence or a pair, the same in every block.
import { h } from "../core/dom.js";
import { directionOf } from "../core/sentences.js";

/** @import { Place } from "./place.js" */

/** @param {?Element} element */
export const sentencesOf = (element) =>
  element?.getAttribute("data-of")?.split(" ").map(Number) ?? [];

/**
 * The attributes of an element that lights up, and that can be pressed if the step takes presses.
 * @param {Place} place
 * @param {...number} sentences
 */
export const standsFor = (place, ...sentences) => ({
  "data-of": sentences.join(" "),
  "data-presses": place.lesson.presses ? "" : null,
  onclick: () => place.press(sentences),
});

/**
 * The attributes of the button inside such an element, by which the keyboard presses it.
 * @param {Place} place
 * @param {number} index
 */
export const buttonFor = ({ lesson }, index) => ({
  "data-key": `sentence-${index}`,
  "aria-pressed": lesson.pressed.includes(index),
});

/**
 * @param {Place} place
 * @param {number} index
 */
export function chip({ lesson }, index) {
  const { id, colour } = lesson.cast[index];
  return h("span.chip", { style: `--colour: ${colour}` }, id);
}

/**
 * A sentence's id and words.
 * @param {Place} place
 * @param {number} index
 * @param {unknown} [content] Its words, marked up.
 */
export function quotation(place, index, content) {
  const { text } = place.lesson.cast[index];
  const words = h("span.wording", { dir: directionOf(text) }, content ?? text);
  return h("span.quotation", chip(place, index), " ", words);
}
