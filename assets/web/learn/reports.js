// @ts-check
// The sentences to pick from, a card for each document, all on one screen.
import { h, refill } from "../core/dom.js";
import { buttonFor, quotation, standsFor } from "./marks.js";

/** @import { LessonState } from "./state.js" */
/** @import { Reports } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */

/** The type's size in em and the most lines of a sentence, from the roomiest to the tightest. */
const FITS = [
  ...[1.06, 1, 0.94, 0.88, 0.82].map((size) => [size, 99]),
  ...[5, 4, 3, 2, 1].map((lines) => [0.82, lines]),
];

/**
 * @param {LessonState} state
 * @returns {Piece<Reports>}
 */
export function reportsOf(state) {
  const element = h("div.reports");

  function fit() {
    for (const [size, lines] of FITS) {
      element.style.cssText = `font-size: ${size}em; --lines: ${lines}`;
      if (element.scrollHeight <= element.clientHeight + 1) return;
    }
  }
  new ResizeObserver(fit).observe(element);

  /** @param {number} index */
  function sentence(index) {
    const attributes = { ...standsFor(state, index), ...buttonFor(state, index) };
    return h(
      "button",
      { ...attributes, title: state.lesson.sentences[index].text },
      quotation(state, index),
    );
  }

  return {
    element,
    show({ reports }) {
      const cards = reports.map(({ name, sentences }) =>
        h("div", h("h3", h("bdi", name)), sentences.map(sentence)),
      );
      refill(element, h("div", cards));
      fit();
    },
  };
}
