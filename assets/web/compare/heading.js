// @ts-check
// The top of a column: the summary's name, its length and its ROUGE.
import { count, h } from "../core/dom.js";

const ROUGE =
  "ROUGE-1 and ROUGE-2: the share of the reference summaries' words, and of their pairs of " +
  "words, that this summary has. A longer summary has more, so set the length in words to " +
  "compare fairly.";

/**
 * @param {string} name
 * @param {string} about
 * @param {Pick<import("../core/messages.js").Pasted, "words" | "rouge">} measures
 */
export function heading(name, about, { words, rouge }) {
  const recalls = rouge
    ?.slice(0, 2)
    .map((recall) => recall.toFixed(3))
    .join(" / ");
  const measures = [words !== undefined && count(words, "word"), recalls && `ROUGE ${recalls}`];
  return h(
    "header",
    h("h3", { title: about }, name),
    h("p.quiet", { title: recalls && ROUGE }, measures.filter(Boolean).join(" · ")),
  );
}
