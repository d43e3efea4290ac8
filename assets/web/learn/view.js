// @ts-check
// The lesson: a row of steps, the words on the left and the picture on the right. It knows no step
// by name; each is defined in lexrank/ui/learn/steps.
import { fill, focused, h } from "../core/dom.js";
import { boardOf } from "./board.js";
import { controlsOf } from "./controls.js";
import { footer, formulaAndCode, lectureOf } from "./lecture.js";
import { LessonState } from "./state.js";

/** @import { Store } from "../core/store.js" */
/** @import { Lesson } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */

/** What a presenter's remote sends. @type {Record<string, number>} */
const PAGING = { PageUp: -1, PageDown: 1 };

/** @param {Store} store */
export function learnView(store) {
  const state = new LessonState(store);
  const [steps, foot] = [stepsOf(store, state), footer(state)];
  const [left, right] = [h("div.lecture"), h("div.exhibit")];
  const element = h("div.learn", steps.element, left, right, foot.element);
  /** @type {Piece<Lesson>[]} */
  let pieces = [];
  let titles = "";

  store.watch(["lesson"], () => {
    state.adopt();
    const { lesson } = state;
    const hadFocus = [left, right].some((side) => side.contains(focused(element)));
    if (element.dataset.step !== lesson.step.key || titles !== titlesOf(lesson)) {
      element.dataset.step = lesson.step.key;
      titles = titlesOf(lesson);
      const [lecture, controls, board] = [lectureOf(state), controlsOf(state), boardOf(state)];
      const formula = formulaAndCode(lesson.step);
      fill(left, lecture.element);
      fill(right, controls.element, board.element, formula.element);
      pieces = [steps, foot, lecture, controls, board, formula];
      if (hadFocus) left.querySelector("h2")?.focus({ preventScroll: true });
    }
    for (const piece of pieces) piece.show(lesson);
    element.dataset.link = lesson.link;
  });
  return element;
}

/** @param {Lesson} lesson */
const titlesOf = ({ panels }) => panels.map(({ title }) => title).join();

/**
 * Back, a tab for each step, and Next.
 * @param {Store} store
 * @param {LessonState} state
 * @returns {Piece<Lesson>}
 */
function stepsOf(store, state) {
  const keys = state.lesson.steps.map(([key]) => key);
  /** @param {number} by */
  function turnBy(by) {
    const key = keys[keys.indexOf(state.link.get("step") ?? "") + by];
    if (key) state.turn(key);
  }
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (!(event.key in PAGING) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    turnBy(PAGING[event.key]);
  }
  document.addEventListener("keydown", onKey, true);
  store.onDrop(() => document.removeEventListener("keydown", onKey, true));

  const tabs = state.lesson.steps.map(([key, tab, optional]) => {
    const title = optional ? "Optional: beyond the paper" : null;
    return h(
      optional ? "button.optional" : "button",
      { onclick: () => state.turn(key), title },
      tab,
    );
  });
  const back = h("button", { title: "PageUp", onclick: () => turnBy(-1) }, "Back");
  const next = h("button.onward", { title: "PageDown", onclick: () => turnBy(1) }, "Next");
  return {
    element: h("nav.turner", { "aria-label": "Steps" }, back, h("div", tabs), next),
    show({ step }) {
      const here = keys.indexOf(step.key);
      tabs.forEach((tab, at) => {
        tab.setAttribute("aria-current", at === here ? "step" : "false");
      });
      const active = focused(back);
      [back.disabled, next.disabled] = [here === 0, here === keys.length - 1];
      if (active?.matches(":disabled")) tabs[here].focus();
    },
  };
}
