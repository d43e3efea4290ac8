// @ts-check
// The blocks that are text: quoted sentences and sums, and the closing questions.
import { h } from "../core/dom.js";
import { quotation } from "./marks.js";

/** @import { LessonState } from "./state.js" */
/** @import { Lines, Questions } from "../core/messages.js" */

/**
 * @param {LessonState} state
 * @param {Lines} block
 */
export function lines(state, { lines, reserve, wraps, title, quoted }) {
  const paragraphs = lines.map(({ of, pieces }) => {
    const content = pieces.map(([text, tag]) => (tag ? h(tag, text) : text));
    if (of === null) return h("p", { dir: quoted ? "auto" : null }, content);
    return h("p", { "data-of": of }, quotation(state, of, content));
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
 * @param {LessonState} state
 * @param {Questions} block
 */
export function questions(state, { questions }) {
  const items = questions.map(([step, question, answer]) => {
    const onclick = () => state.turn(step);
    const again = h("button", { onclick, title: "See it again", "data-key": step }, question);
    return h("li", again, h("p", answer));
  });
  return h("ol.settled", { tabindex: 0 }, items);
}
