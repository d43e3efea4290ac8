// @ts-check
// One line on what is ranked: the text column, the filter, repeated rows and the sample.
import { count, grouped, h, refill, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { columnChooser } from "./columns.js";
import { filterEditor } from "./editor.js";

/** @import { Store } from "../core/store.js" */
/** @import { Filter } from "../core/messages.js" */

/**
 * It takes no room while it has nothing to say. A saved live page has its words without controls.
 * @param {Store} store
 */
export function filterBar(store) {
  const editor = store.offline ? null : filterEditor(store);
  const columns = store.offline ? null : columnChooser(store);
  const facts = h("div.facts");
  const bar = h("div.filter", { hidden: "" }, columns, editor, facts);
  store.watch(["filter"], () => {
    const filter = store.parts.filter;
    if (!filter) return;
    if (editor) editor.hidden = !filter.fields.length;
    refill(
      facts,
      conditions(store, filter, editor),
      repeats(store, filter),
      filter.sample && h("span.sample", filter.sample),
    );
    const hasControls = editor && filter.fields.length + filter.tables.length > 0;
    bar.hidden = !hasControls && !facts.hasChildNodes();
  });
  return bar;
}

/**
 * @param {Store} store
 * @param {Filter} filter
 * @param {?ReturnType<typeof filterEditor>} editor
 */
function conditions(store, { where, conditions, tallies, hidden, blank }, editor) {
  /** @param {Filter["where"]} rest */
  const keepOnly = (rest) => {
    editor?.button.focus();
    store.set("where", rest);
  };
  const chips = conditions.map((text, at) => {
    const label = h("bdi", { title: text }, text);
    if (!editor) return h("span.condition", label);
    const remove = () => keepOnly(where.filter((_, other) => other !== at));
    return h(
      "span.condition",
      h("button", { onclick: () => editor.hidden || editor.open(where[at][0]) }, label),
      where.length > 1 && toolButton(icon("close"), `Remove: ${text}`, remove),
    );
  });
  const counts = tallies.map((of) => `${grouped(of.matching)} of ${count(of.total, of.noun)}`);
  const kept = h("b", { role: "status" }, counts.join(" and "));
  const clear = editor && h("button", { onclick: () => keepOnly([]) }, "Clear filter");
  if (chips.length) return [chips, kept, clear, hidden && h("span.hidden-files", hidden)];
  return blank > 0 && h("span.quiet", `${count(blank, "row")} without text left out`);
}

/**
 * @param {Store} store
 * @param {Filter} filter
 */
function repeats(store, { repeats, distinct, noun }) {
  if (!repeats) return null;
  const repeated = `${count(repeats, noun)} with repeated text`;
  const title = `Each has the same text as an earlier ${noun}, whatever its other fields.`;
  const label = distinct ? "Count all" : "Count each once";
  const onclick = () => store.set("distinct", !distinct);
  return h(
    "span.repeats",
    h("span.quiet", { title }, distinct ? `${repeated} left out` : repeated),
    !store.offline && h("button", { onclick, "data-key": "distinct" }, label),
  );
}
