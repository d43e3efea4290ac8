// @ts-check
// "Go to a document": a combobox whose options Python finds by id, name or text.
import { fill, h } from "../core/dom.js";

/** @import { Found } from "../core/messages.js" */
/** @import { Move } from "./types.js" */

/**
 * @param {import("../core/store.js").Store} store
 * @param {Move} move
 */
export function goToBox(store, move) {
  const list = h("div.options.scroll", { id: "found", role: "listbox", "aria-label": "Documents" });
  const input = h("input", {
    type: "text",
    role: "combobox",
    placeholder: "Type a name or some words",
    autocomplete: "off",
    "aria-controls": "found",
    "aria-autocomplete": "list",
  });
  /** @type {Found[]} */
  let found = [];
  let active = 0;

  /** @param {Found} document */
  function go({ key }) {
    input.value = "";
    move({ target: key, page: null, within: {}, typed: null });
  }

  function draw() {
    const open = typeof store.view.documents?.typed === "string";
    const options = found.map((each, at) =>
      h(
        "div",
        {
          id: `found-${at}`,
          role: "option",
          "aria-selected": `${at === active}`,
          onclick: () => go(each),
        },
        h("bdi", each.label),
        h("bdi.quiet", each.opening),
      ),
    );
    fill(
      list,
      options,
      !found.length && store.parts.found && h("p.quiet", "No document has that."),
    );
    list.hidden = !open;
    input.setAttribute("aria-expanded", `${open}`);
    input.setAttribute("aria-activedescendant", open && found.length ? `found-${active}` : "");
    if (open) options[active]?.scrollIntoView({ block: "nearest" });
  }

  input.onfocus = input.oninput = () => move({ typed: input.value });
  input.onblur = () => {
    input.value = "";
    move({ typed: null });
  };
  input.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") move({ typed: null });
    if (event.key === "Enter" && found[active]) go(found[active]);
    if (!step || !found.length) return;
    event.preventDefault();
    active = (active + step + found.length) % found.length;
    draw();
  };
  list.onmousedown = (event) => event.preventDefault(); // the box keeps the focus until the click
  store.watch(["found"], () => {
    [found, active] = [store.parts.found ?? [], 0];
  });
  store.watch(["found", "documents"], draw);
  return h("div.go-to", h("label.field", "Go to a document", input), list);
}
