// @ts-check
// Find and ask share one box. Typing lights the matches, and one more action summarizes about
// them. A topic, a document or a lasso is reported here too, with the same action.
import { count, fill, h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { idOf, lightUp } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

const LONGEST_QUESTION = 1000;

/** @param {Store} store */
export function findBox(store) {
  const input = h("input", { type: "search", "aria-label": "Find", dir: "auto" });
  Object.assign(input, { placeholder: "Find words, or ask a question", hidden: store.offline });
  Object.assign(input, { maxLength: LONGEST_QUESTION, value: store.view.find });
  input.oninput = () => {
    const find = input.value.trim();
    if (find) store.look({ find });
    else store.shine(null);
  };
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) summarizeAbout(store);
  };

  const [what, howMany] = [h("bdi.name"), h("span")];
  const ask = h("button.primary", { onclick: () => summarizeAbout(store) }, "Summarize about this");
  const clear = toolButton(icon("close"), "Clear the highlight", () => store.shine(null));
  const status = h("span.found", { role: "status" }, what, howMany);

  store.watch(["matches", "find"], () => {
    const { matches } = store.parts;
    if (!store.view.find) input.value = input.value.trim() && "";
    else if (matches?.typed === store.view.find && store.light?.label !== matches.typed) {
      const found = new Set(matches.sentences);
      lightUp(store, { kind: "find", label: matches.typed }, (index) => found.has(index));
    }
  });
  store.watch(["lit"], () => {
    const { light } = store;
    ask.hidden = !light?.count || store.offline;
    clear.hidden = !light;
    status.classList.toggle("quiet", !light);
    fill(what, light && light.kind !== "find" && light.label);
    what.title = what.textContent ?? "";
    write(howMany, told(store));
  });
  return h("div.find", input, h("div.bar", status, ask, clear));
}

/** @param {Store} store */
function told({ light, parts, offline }) {
  if (!light) return offline ? "" : "Click a sentence, cell or edge to see its arithmetic.";
  if (light.kind !== "find") return `· ${light.count}`;
  if (!light.count) return "No sentence matches.";
  return count(light.count, parts.matches.whole ? "sentence" : "partial hit");
}

/**
 * Make the question, or else whatever is lit, the summary's focus.
 * @param {Store} store
 */
function summarizeAbout(store) {
  const { light, view, parts } = store;
  const lit = [...(light?.mask.keys() ?? [])].filter((index) => light?.mask[index]);
  const ids = lit.map((index) => idOf(parts.scene, index));
  const asked = view.find && !ids.includes(view.find);
  if (asked) store.setAll({ query: view.find, about: [] });
  else if (ids.length) store.setAll({ query: null, about: ids });
}
