// @ts-check
// The sandbox as a text file, with its sentences. It is written and read in the browser alone.
import { fill, h } from "../core/dom.js";

/** @import { LessonState } from "./state.js" */
/** @import { Graph } from "../core/messages.js" */

const TITLE = "LexRank sandbox";
const LARGEST_FILE = 50_000;
/** The student's name is a draft of the visit, like all typed text, so no link holds it. */
const NAME = "student name";
const LONGEST_NAME = 60;

/** A number to keep typed words under. It is random, so that no classmate's link names it. */
export const newSlot = () => `${1 + Math.floor(Math.random() * 999_999_999)}`;

/** @param {LessonState} state */
export function fileButtons(state) {
  const problem = h("span.refusal", { role: "alert" });
  const attributes = { placeholder: "Your name", maxlength: LONGEST_NAME, dir: "auto" };
  const name = h("input.student", { "aria-label": "Your name", ...attributes });
  name.value = state.typed[NAME] ?? "";
  name.oninput = () => state.type(NAME, name.value);
  const picker = h("input", { type: "file", accept: ".txt", hidden: "" });
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    const opened = !file || (file.size < LARGEST_FILE && open(state, await file.text(), name));
    fill(problem, !opened && [h("bdi", file.name), " is not a file that Hand in has saved."]);
    picker.value = "";
  };
  const about = "Save a file with the graph, your sentences and your name";
  return [
    name,
    h("button", { onclick: () => save(state, name.value), title: about }, "Hand in"),
    h("button", { onclick: () => picker.click(), title: "Open such a file" }, "Open…"),
    picker,
    problem,
  ];
}

/**
 * @param {LessonState} state
 * @param {string} typedName
 */
function save({ lesson: { sentences, panels, challenges, observation } }, typedName) {
  const name = typedName.replace(/\s+/g, " ").trim();
  const { edges } = /** @type {Graph} */ (panels[0].blocks[0]);
  const met = Object.entries(challenges).filter(([, reason]) => reason);
  const lines = [
    TITLE,
    ...(name ? [`Name: ${name}`] : []),
    ...sentences.map(({ id, text }) => `${id}: ${text}`),
    `Edges: ${edges.map(([from, to]) => sentences[from].id + sentences[to].id).join(" ")}`,
    observation,
    ...met.map(([challenge, reason]) => `Met: ${challenge} ${reason}`),
  ];
  const href = URL.createObjectURL(new Blob([`${lines.join("\n")}\n`], { type: "text/plain" }));
  // With the name in the file's name, a class's files do not overwrite each other.
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  h("a", { href, download: `${["sandbox", ...words].join("-")}.txt` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/**
 * @param {LessonState} state
 * @param {string} file
 * @param {HTMLInputElement} nameField It shows whose work the file is, if the file says so.
 * @returns {boolean} Whether it was a sandbox.
 */
function open(state, file, nameField) {
  const texts = [...file.matchAll(/^[A-L]: ?(.*)$/gm)].map((match) => match[1]);
  const edges = /^Edges:(.*)$/m.exec(file)?.[1];
  if (!file.startsWith(TITLE) || !texts.length || texts.length > 12 || edges === undefined)
    return false;
  const nodes = texts.map((text) => {
    if (!text) return "_";
    const slot = newSlot();
    state.type(slot, text);
    return slot;
  });
  nameField.value = /^Name: (.+)$/m.exec(file)?.[1].slice(0, LONGEST_NAME) ?? nameField.value;
  state.type(NAME, nameField.value);
  const pairs = edges.match(/\b[A-L]{2}\b/g) ?? [];
  state.set({ nodes: nodes.join("."), edges: pairs.join("."), edits: "", held: "" });
  return true;
}
