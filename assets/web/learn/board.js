// @ts-check
// A step's picture: its panels and blocks. Pointing at a sentence or a pair in one block
// highlights it in all of them.
import { fill, h, panel, refill } from "../core/dom.js";
import { editorOf } from "./editor.js";
import { graphOf } from "./graph.js";
import { quotation, sentencesOf } from "./marks.js";
import { reportsOf } from "./reports.js";
import { comparison, matrix, rows } from "./tables.js";
import { lines, questions } from "./texts.js";

/** @import { LessonState } from "./state.js" */
/** @import { Block, Lesson } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */

/**
 * For a block that is simply drawn anew each time.
 * @param {(state: LessonState, block: any) => unknown} draw
 * @returns {(state: LessonState) => Piece<Block>}
 */
const redrawn = (draw) => (state) => {
  const element = h("div.block");
  return { element, show: (block) => refill(element, draw(state, block)) };
};

/** @type {Record<Block["kind"], (state: LessonState) => Piece<any>>} */
const BLOCKS = {
  graph: graphOf,
  editor: editorOf,
  rows: redrawn(rows),
  matrix: redrawn(matrix),
  comparison: redrawn(comparison),
  lines: redrawn(lines),
  reports: reportsOf,
  questions: redrawn(questions),
};

/**
 * @param {LessonState} state
 * @returns {Piece<Lesson>}
 */
export function boardOf(state) {
  const panels = state.lesson.panels.map(({ title, width, blocks }) => {
    const [hint, pieces] = [h("span.quiet"), blocks.map(({ kind }) => BLOCKS[kind](state))];
    const element = panel(title, hint, ...pieces.map((piece) => piece.element));
    element.style.setProperty("--width", `${width}`);
    return { element, hint, pieces };
  });
  const below = BLOCKS.lines(state);
  const [reader, observation] = [h("div.pointed"), h("p.observation", { role: "status" })];
  const side = h("div.abreast", ...panels.map(({ element }) => element));
  const element = h("div.board", side, reader, below.element, observation);
  /** @type {number[]} */
  let pointed = [];

  /** @param {?EventTarget} target */
  function point(target) {
    const { sentences, pressed } = state.lesson;
    if (target) pointed = sentencesOf(/** @type {Element} */ (target).closest("[data-of]"));
    pointed = pointed.filter((index) => index in sentences);
    highlight(element, pointed.length ? pointed : pressed);
    const read = [...new Set(pointed)].map((index) => quotation(state, index));
    fill(reader, read.length ? read : h("span.quiet", "Point at a sentence to read all of it."));
  }
  element.onpointerover = (event) => point(event.target);
  // A finger leaves as soon as it is lifted, and what it has opened must stay open.
  element.onpointerleave = (event) => event.pointerType === "touch" || point(element);
  element.addEventListener("focusin", (event) => point(event.target));

  return {
    element,
    show(lesson) {
      lesson.panels.forEach(({ hint, key, blocks }, at) => {
        fill(
          panels[at].hint,
          hint,
          key?.map((name) => h("span.swatch", name)),
        );
        for (const [order, block] of blocks.entries()) panels[at].pieces[order].show(block);
      });
      if (lesson.below) below.show(lesson.below);
      if (observation.textContent !== lesson.observation) fill(observation, lesson.observation);
      below.element.hidden = !lesson.below;
      observation.hidden = !lesson.observation;
      point(null);
    },
  };
}

/**
 * For a sentence, highlight its node, its row and its edges, and its neighbours faintly. For a
 * pair, highlight its edge, its cells and both of its sentences.
 * @param {HTMLElement} board
 * @param {number[]} chosen
 */
function highlight(board, chosen) {
  const marked = [...board.querySelectorAll("[data-of]")];
  /** @param {Element} element */
  const isHighlighted = (element) => {
    const own = sentencesOf(element);
    if (own.length === 1) return chosen.includes(own[0]);
    if (chosen.length === 2) return `${own.toSorted()}` === `${chosen.toSorted()}`;
    return element.matches("td") ? own[0] === chosen[0] : own.includes(chosen[0]);
  };
  const near = new Set(
    marked.filter((one) => one.matches("g") && isHighlighted(one)).flatMap(sentencesOf),
  );
  for (const element of marked) {
    const own = sentencesOf(element);
    const faint = own.length === 1 && near.has(own[0]);
    element.setAttribute("data-highlight", isHighlighted(element) ? "full" : faint ? "faint" : "");
  }
}
