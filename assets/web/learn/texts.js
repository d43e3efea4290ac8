// @ts-check
// The blocks that are text: quoted sentences and sums, and the closing questions.
import { h } from "../core/dom.js";
import { quotation } from "./marks.js";

/** @import { Place } from "./place.js" */
/** @import { Lines, Questions } from "./types.js" */

/**
 * @param {Place} place
 * @param {Lines} block
 */
export function lines(place, { lines, reserve, wraps, title }) {
  const paragraphs = lines.map(({ of, pieces }) => {
    const content = pieces.map(([text, tag]) => (tag ? h(tag, text) : text));
    return of === null ? h("p", content) : h("p", { "data-of": of }, quotation(place, of, content));
  });
  const attributes = {
    style: `--reserve: ${reserve}`,
    tabindex: wraps ? 0 : null,
    role: title && "region",
    "aria-label": title,
  };
  const spec = wraps ? "div.passage.wraps" : "div.passage";
  return h(spec, attributes, title && h("b", title), h("div", paragraphs));
}

/**
 * @param {Place} place
 * @param {Questions} block
 */
export function questions(place, { questions }) {
  const items = questions.map(([step, question, answer]) => {
    const onclick = () => place.turn(step);
    const again = h("button", { onclick, title: "See it again", "data-key": step }, question);
    return h("li", again, h("p", answer));
  });
  return h("ol.settled", { tabindex: 0 }, items);
}
