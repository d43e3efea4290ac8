// @ts-check
// How a sentence is named, coloured and marked, the same in every panel.
import { all, h, pressable } from "./dom.js";

/** @import { Store } from "./store.js" */
/** @import { Light, Result, Scene } from "./types.js" */

export const NO_TOPIC = "#a3abb6";

/** @type {(scene: Scene, index: number) => string} */
export const idOf = (scene, index) => `d${scene.document[index] + 1}s${scene.number[index] + 1}`;

/**
 * The colour of a document or a topic.
 * @param {{colours: string[]}} scene
 * @param {number} group
 */
export const groupColour = ({ colours }, group) =>
  group < 0 ? NO_TOPIC : colours[group % colours.length];

/**
 * The colour of each value of the grouping that is on show. Past its end, the colours repeat.
 * @param {Scene} scene
 */
export const paletteOf = ({ grouping, groups, colours }) =>
  grouping === "group" && groups ? groups.colours : colours;

/** @type {(scene: Scene, index: number) => string} */
export const colourOf = (scene, index) =>
  groupColour({ colours: paletteOf(scene) }, scene[scene.grouping][index]);

/**
 * The sentence's id beside its colour.
 * @param {Scene} scene
 * @param {number} index
 */
export function chip(scene, index) {
  const [style, title] = [
    `--colour: ${colourOf(scene, index)}`,
    scene.names[scene.document[index]],
  ];
  return h("span.chip", { style, title, "data-chip": index }, idOf(scene, index));
}

/**
 * Bring every chip in `container` up to date after a change of what the colours stand for.
 * @param {Scene} scene
 * @param {Element} container
 */
export function recolour(scene, container) {
  for (const element of all(container, "[data-chip]")) {
    element.style.setProperty("--colour", colourOf(scene, Number(element.dataset.chip)));
  }
}

/**
 * By the majority of letters, since an Arabic sentence may well begin with a Latin name.
 * @param {string} text
 */
export function directionOf(text) {
  const rightToLeft = text.match(/[\p{Script=Arabic}\p{Script=Hebrew}]/gu);
  return rightToLeft && 2 * rightToLeft.length > (text.match(/\p{L}/gu)?.length ?? 0)
    ? "rtl"
    : "ltr";
}

/** @type {(text: string, content?: unknown) => HTMLElement} A user's text, in its own direction. */
export const prose = (text, content = text) => h("div.prose", { dir: directionOf(text) }, content);

/** @param {string} text */
export const shorten = (text, most = 160) =>
  text.length > most ? `${text.slice(0, most).trimEnd()}…` : text;

/**
 * @param {Scene} scene
 * @param {Result} result
 * @param {number} index
 */
export function reasonOf(scene, result, index) {
  if (result.roles?.[index]) return result.roles[index];
  const reason = scene.reasons[result.reasons[index]];
  if (reason === "over budget") return "no room"; // a newcomer has set no budget
  return reason === "repeats" ? `repeats ${idOf(scene, result.repeats[index])}` : reason;
}

/**
 * The attributes of an element that stands for a sentence: pressing it selects, or deselects.
 * @param {Store} store
 * @param {number} index
 * @param {string | number} key
 */
export function selects(store, index, key = index) {
  return { ...pressable(key, () => toggleSelection(store, index)), "data-index": index };
}

/**
 * @param {Store} store
 * @param {number} index
 */
export function toggleSelection(store, index) {
  const isSelected = store.view.selected === index && store.view.other === null;
  store.select(isSelected ? null : index);
}

/**
 * Mark every such element in `container`: the selection, its neighbours, and what is lit.
 * @param {Store} store
 * @param {Element} container
 */
export function highlight(store, container) {
  const levels = store.selectedLevels;
  for (const element of all(container, "[data-index]")) {
    const index = Number(element.dataset.index);
    element.classList.toggle("lit", Boolean(store.light?.mask[index]));
    const relation = store.relation(index, levels);
    if (element.dataset.relation === relation) continue;
    element.dataset.relation = relation;
    element.setAttribute("aria-current", `${relation === "selected"}`);
  }
}

/**
 * A list item for a sentence, with its id and any badges above the text.
 * @param {Store} store
 * @param {number} index
 * @param {unknown[]} badges
 * @param {string | number} key
 */
export function sentenceItem(store, index, badges = [], key = index) {
  const { scene } = store.parts;
  const meta = h("div.meta", chip(scene, index), badges);
  return h("li.sentence", selects(store, index, key), meta, prose(scene.texts[index]));
}

/**
 * Light the sentences that pass a test.
 * @param {Store} store
 * @param {Pick<Light, "kind" | "label" | "which">} what
 * @param {(index: number) => boolean} isLit
 */
export function lightUp(store, what, isLit) {
  const mask = Uint8Array.from(store.parts.scene.texts, (_, index) => Number(isLit(index)));
  store.highlight({ ...what, mask, count: mask.reduce((sum, lit) => sum + lit, 0) });
}

/**
 * A button that lights a topic, a document or a group, or puts it out again.
 * @param {Store} store
 * @param {import("./types.js").Grouping} kind
 * @param {number} which
 * @param {...unknown} content
 */
export function groupButton(store, kind, which, ...content) {
  const { scene } = store.parts;
  const groups = kind === "group" ? scene.groups : null;
  const label =
    kind === "topic" ? scene.topics[which].label : (groups?.labels ?? scene.names)[which];
  const onclick = () => {
    if (store.light?.kind === kind && store.light.which === which) store.highlight(null);
    else lightUp(store, { kind, which, label }, (index) => scene[kind][index] === which);
  };
  const style = `--colour: ${groupColour(groups ?? scene, which)}`;
  const attributes = { onclick, style, title: label, "data-group": `${kind} ${which}` };
  return h("button.group", attributes, ...content);
}

/**
 * Show which of those buttons in `container` is on.
 * @param {Store} store
 * @param {Element} container
 */
export function showLitGroup({ light }, container) {
  for (const button of all(container, "[data-group]")) {
    const on = button.dataset.group === `${light?.kind} ${light?.which}`;
    button.setAttribute("aria-pressed", `${on}`);
  }
}

/**
 * The documents that have sentences, in order.
 * @param {Scene} scene
 */
export const documentsOf = (scene) => [...new Set(scene.document)];
