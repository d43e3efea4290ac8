// @ts-check
// The sandbox's sentences. Python carries out each edit (lexrank/ui/learn/sandbox_graph.py).
import { fill, h } from "../core/dom.js";
import { fileButtons, newSlot } from "./hand-in.js";
import { chip } from "./marks.js";
import { headingOf, ledger, scoreOf } from "./tables.js";

/** @import { LessonState } from "./state.js" */
/** @import { Editor } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */
/** @typedef {{nodes: string, edges: string}} SandboxGraph */

/**
 * Each graph so far, with the present one last. Whenever a field is entered, its text goes under a
 * new number, so an earlier graph still names the earlier words.
 * @type {SandboxGraph[]}
 */
const undoStack = [];

/**
 * @param {LessonState} state
 * @returns {Piece<Editor>}
 */
export function editorOf(state) {
  /** @type {(graph: SandboxGraph) => void} */
  const restore = (graph) => state.set({ ...graph, edits: "", held: "" });
  const add = h("button", { onclick: () => state.edit("add") }, "Add sentence");
  const undo = h("button", { onclick: goBack }, "Undo");
  const reset = h("button", { onclick: () => restore({ nodes: "", edges: "" }) }, "Reset");
  const body = h("div.block");
  /** @type {ReturnType<typeof rowOf>[]} */
  const rows = [];
  let typing = false;

  function goBack() {
    if (undoStack.length < 2) return;
    undoStack.pop();
    restore(undoStack[undoStack.length - 1]);
  }

  /** All the keystrokes in one field are one edit to undo. */
  function remember() {
    const now = { nodes: state.link.get("nodes") ?? "", edges: state.link.get("edges") ?? "" };
    const last = undoStack.at(-1);
    if (last?.nodes === now.nodes && (typing || last.edges === now.edges)) undoStack.pop();
    undoStack.push(now);
    typing = false;
  }

  /** @param {Editor} block */
  function show({ columns, full }) {
    const { sentences } = state.lesson;
    if (!rows.length) {
      const names = [h("th", "Words"), ...columns.map(headingOf)];
      const widths = "auto minmax(0, 1fr) 12% 15% auto";
      fill(body, ledger("editor", widths, h("tr", h("td"), names, h("td")), null));
    }
    const grown = sentences.length === rows.length + 1 && add.matches(":focus");
    while (rows.length > sentences.length) {
      const gone = rows.pop()?.element;
      if (gone?.matches(":focus-within")) add.focus();
      gone?.remove();
    }
    while (rows.length < sentences.length) {
      const row = rowOf(state, rows.length, () => (typing = true));
      body.querySelector("tbody")?.append(row.element);
      rows.push(row);
    }
    for (const row of rows) row.show(columns);
    if (grown) rows.at(-1)?.element.querySelector("input")?.focus();
    if (state.settled) remember();
    add.ariaDisabled = `${full}`;
    undo.ariaDisabled = `${undoStack.length < 2}`;
  }

  return {
    element: h("div.block", body, h("div.player", add, undo, reset, fileButtons(state))),
    show,
  };
}

/**
 * A row lasts as long as its sentence, so that typing is never interrupted.
 * @param {LessonState} state
 * @param {number} index
 * @param {() => unknown} onType
 * @returns {Piece<Editor["columns"]>}
 */
function rowOf(state, index, onType) {
  const { id } = state.lesson.sentences[index];
  const attributes = { placeholder: "Type a sentence", maxlength: 300, dir: "auto" };
  const input = h("input", { "aria-label": `Sentence ${id}`, ...attributes });
  let slot = "";
  input.onfocus = () => {
    slot = "";
  };
  input.oninput = () => {
    slot ||= newSlot();
    onType();
    state.type(slot, input.value);
    state.edit(`word-${index + 1}-${slot}`);
  };
  /**
   * The next row moves up under the pointer, so the second click of a double click is not for it.
   * @param {MouseEvent} event
   */
  const onclick = ({ detail }) => {
    if (detail < 2 && !state.link.get("edits")?.includes("remove"))
      state.edit(`remove-${index + 1}`);
  };
  const remove = h("button", { "aria-label": `Remove ${id}`, title: "Remove", onclick }, "✕");
  const scores = [h("td"), h("td")];
  const cells = [h("th", { scope: "row" }, chip(state, index)), h("td", input), scores];
  return {
    element: h("tr", { "data-of": index }, cells, h("td", remove)),
    show(columns) {
      const { text } = state.lesson.sentences[index];
      if (state.settled && input.value !== text) input.value = text;
      for (const [at, cell] of scores.entries()) fill(cell, scoreOf(columns[at], index));
    },
  };
}
