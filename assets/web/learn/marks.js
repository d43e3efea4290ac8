// @ts-check
// How an element stands for a sentence or a pair, the same in every block.
import { h } from "../core/dom.js";
import { directionOf } from "../core/sentences.js";

/** @import { LessonState } from "./state.js" */

/** @param {?Element} element */
export const sentencesOf = (element) =>
  element?.getAttribute("data-of")?.split(" ").map(Number) ?? [];

/**
 * The attributes of an element that is highlighted with its sentences. It can be pressed if the
 * step takes presses.
 * @param {LessonState} state
 * @param {...number} indices
 */
export const standsFor = (state, ...indices) => ({
  "data-of": indices.join(" "),
  "data-presses": state.lesson.presses ? "" : null,
  onclick: () => state.press(indices),
});

/**
 * The attributes of the button inside such an element, by which the keyboard presses it.
 * @param {LessonState} state
 * @param {number} index
 */
export const buttonFor = ({ lesson }, index) => ({
  "data-key": `sentence-${index}`,
  "aria-pressed": lesson.pressed.includes(index),
});

/**
 * @param {LessonState} state
 * @param {number} index
 */
export function chip({ lesson }, index) {
  const { id, colour } = lesson.sentences[index];
  return h("span.chip", { style: `--colour: ${colour}` }, id);
}

/**
 * A sentence's id and words.
 * @param {LessonState} state
 * @param {number} index
 * @param {unknown} [content] Its words, marked up.
 */
export function quotation(state, index, content) {
  const { text } = state.lesson.sentences[index];
  const words = h("span.wording", { dir: directionOf(text) }, content ?? text);
  return h("span.quotation", chip(state, index), " ", words);
}
