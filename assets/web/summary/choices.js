// @ts-check
// The user overrides the selector: keep a sentence, drop it, or take the next best in its place.
import { fill, h } from "../core/dom.js";
import { idOf, selects } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

const MOST_LISTED = 12;

/**
 * Set what was chosen for some sentences. Null gives a sentence back to the selector.
 * @param {Store} store
 * @param {Record<string, "keep" | "drop" | null>} choices By id.
 */
function choose(store, choices) {
  /** @param {"keep" | "drop"} name */
  const ids = (name) => [
    ...store.settings[name].filter((id) => !(id in choices)),
    ...Object.keys(choices).filter((id) => choices[id] === name),
  ];
  store.setAll({ keep: ids("keep"), drop: ids("drop") });
}

/**
 * Keep and Drop, and for a sentence of the summary Next best. Pressing one again takes it back.
 * @param {Store} store
 * @param {number} index
 */
export function choiceButtons(store, index) {
  if (store.offline) return null;
  const id = idOf(store.parts.corpus, index);
  /** @type {(label: string, title: string, onclick: () => void, on?: boolean) => HTMLElement} */
  const button = (label, title, onclick, on) => {
    const marks = { "aria-pressed": on, "data-key": `${label} ${id}`, "data-once": "" };
    return h("button", { title, onclick, ...marks }, label);
  };
  /** @type {(name: "keep" | "drop", label: string, title: string) => HTMLElement} */
  const toggle = (name, label, title) => {
    const on = store.settings[name].includes(id);
    return button(label, title, () => choose(store, { [id]: on ? null : name }), on);
  };
  // The count makes each request a new one, even for the same sentence after an Undo.
  const replace = () =>
    store.setView({ replacing: index, replacements: (store.view.replacements ?? 0) + 1 });
  /** @param {Event} event They may stand in a row that selects its sentence. */
  const stop = (event) => event.stopPropagation();
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => event.key === "Escape" || stop(event);
  return h(
    "span.choices",
    { role: "group", "aria-label": `Choose for ${id}`, onclick: stop, onkeydown },
    toggle("keep", "Keep", "Have it in the summary, wherever the sliders are"),
    toggle("drop", "Drop", "Leave it out, and let the summary refill"),
    store.parts.result.reasons[index] === 0 &&
      button("Next best", "Drop it, and keep the next best in its place", replace),
  );
}

/**
 * A line on what was kept and dropped. It also carries out Next best, once Python has named it.
 * @param {Store} store
 */
export function choicesMade(store) {
  const { corpus } = store.parts;
  const line = h("p.quiet.choices-made");
  const onclick = () => store.setAll({ keep: [], drop: [] });
  const reset = h("button", { onclick, title: "Take back every Keep and Drop" }, "Reset choices");
  const refusal = h("span", { role: "status" });
  let shown = "";

  store.watch(["replacement", "replacing"], () => {
    const { replacement } = store.parts;
    if (!replacement || replacement.index !== store.view.replacing) return;
    store.parts.replacement = undefined;
    store.setView({ replacing: null });
    const [id, { by }] = [idOf(corpus, replacement.index), replacement];
    if (by !== null) choose(store, { [id]: "drop", [idOf(corpus, by)]: "keep" });
    else {
      fill(refusal, `No other sentence could take the place of ${id}.`);
      show();
    }
  });
  store.watch(["result"], () => {
    const { keep, drop } = store.settings;
    if (shown === `${keep};${drop}` && !refusal.textContent) return;
    shown = store.stale ? "" : `${keep};${drop}`;
    fill(refusal);
    show();
  });

  function show() {
    const { result } = store.parts;
    const chosen = !store.offline && store.settings.keep.length + store.settings.drop.length > 0;
    const dropped = [...(chosen ? result.reasons.keys() : [])]
      .filter((index) => result.reasons[index] === corpus.reasonCodes.dropped)
      .map((index) => h("span.chip", selects(store, index), idOf(corpus, index)));
    const more = dropped.splice(MOST_LISTED).length;
    const listed = dropped.length > 0 && ["Dropped:", dropped, more > 0 && `and ${more} more`];
    fill(line, refusal.textContent && refusal, listed, chosen && reset);
  }
  return line;
}
