// @ts-check
// A step's picture: its panels and blocks. Pointing at a sentence or a pair in one lights it in all.
import { fill, h, panel, refill } from "../core/dom.js";
import { editorOf } from "./editor.js";
import { graphOf } from "./graph.js";
import { quotation, sentencesOf } from "./marks.js";
import { reportsOf } from "./reports.js";
import { comparison, matrix, rows } from "./tables.js";
import { lines, questions } from "./texts.js";

/** @import { Place } from "./place.js" */
/** @import { Block, Lesson, Piece } from "./types.js" */

/**
 * For a block that is simply drawn anew each time.
 * @param {(place: Place, block: any) => unknown} draw
 * @returns {(place: Place) => Piece<Block>}
 */
const redrawn = (draw) => (place) => {
  const element = h("div.block");
  return { element, show: (block) => refill(element, draw(place, block)) };
};

/** @type {Record<Block["kind"], (place: Place) => Piece<any>>} */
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
 * @param {Place} place
 * @returns {Piece<Lesson>}
 */
export function boardOf(place) {
  const panels = place.lesson.panels.map(({ title, width, blocks }) => {
    const [hint, pieces] = [h("span.quiet"), blocks.map(({ kind }) => BLOCKS[kind](place))];
    const element = panel(title, hint, ...pieces.map((piece) => piece.element));
    element.style.setProperty("--width", `${width}`);
    return { element, hint, pieces };
  });
  const below = BLOCKS.lines(place);
  const [reader, observation] = [h("div.pointed"), h("p.observation", { role: "status" })];
  const side = h("div.abreast", ...panels.map(({ element }) => element));
  const element = h("div.board", side, reader, below.element, observation);
  /** @type {number[]} */
  let pointed = [];

  /** @param {?EventTarget} target */
  function point(target) {
    const { cast, pressed } = place.lesson;
    if (target) pointed = sentencesOf(/** @type {Element} */ (target).closest("[data-of]"));
    pointed = pointed.filter((index) => index in cast);
    light(element, pointed.length ? pointed : pressed);
    const read = [...new Set(pointed)].map((index) => quotation(place, index));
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
 * A sentence lights its node, its row and its edges, and its neighbours faintly. A pair lights its
 * edge, its cells and both of its sentences.
 * @param {HTMLElement} board
 * @param {number[]} chosen
 */
function light(board, chosen) {
  const marked = [...board.querySelectorAll("[data-of]")];
  /** @param {Element} element */
  const isLit = (element) => {
    const own = sentencesOf(element);
    if (own.length === 1) return chosen.includes(own[0]);
    if (chosen.length === 2) return `${own.toSorted()}` === `${chosen.toSorted()}`;
    return element.matches("td") ? own[0] === chosen[0] : own.includes(chosen[0]);
  };
  const near = new Set(marked.filter((one) => one.matches("g") && isLit(one)).flatMap(sentencesOf));
  for (const element of marked) {
    const own = sentencesOf(element);
    const faint = own.length === 1 && near.has(own[0]);
    element.setAttribute("data-light", isLit(element) ? "full" : faint ? "faint" : "");
  }
}
