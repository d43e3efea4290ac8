// @ts-check
// The button that names a table's text column, and the form that changes it, with a preview.
import { all, fill, h } from "../core/dom.js";
import { dropdown } from "./dropdown.js";

const HELP =
  "Tick the columns to summarize. The others become fields. The file is read again, which " +
  "replaces any edits to its text.";
const FIXED =
  "A workspace holds the rows but not the file. Upload the file to choose other columns.";

/** @param {import("../core/store.js").Store} store */
export function columnChooser(store) {
  const table = h("select", { "aria-label": "Table", onchange: () => open(table.value) });
  const list = h("div.columns.scroll", { role: "group", "aria-label": "Columns" });
  const help = h("p.quiet");
  /** @returns {string[]} */
  const ticked = () => all(list, ":checked").map((box) => box.getAttribute("value") ?? "");
  const element = dropdown(store, "Choose the text", [table, help, list], {
    open: () => open(table.value || store.parts.filter.tables[0].name),
    apply: () => store.act("set_columns", { name: table.value, columns: ticked() }),
  });
  list.onchange = () => {
    element.apply.disabled = !ticked().length;
  };

  /** @param {string} name */
  function open(name) {
    table.value = name;
    element.apply.disabled = true;
    fill(list);
    element.show();
    store.setView({ filtering: { table: name } });
  }

  store.watch(["filter"], () => {
    const tables = store.parts.filter?.tables ?? [];
    const chosen = [...new Set(tables.flatMap((each) => each.chosen))];
    element.hidden = !tables.length;
    element.button.title = chosen.join("\n");
    const label = chosen.length > 1 ? `${chosen.length} text columns: ` : "Text column: ";
    fill(element.button, h("span.quiet", label), h("bdi", chosen.join(", ")));
    table.hidden = tables.length < 2;
    fill(
      table,
      tables.map(({ name }) => h("option", { value: name }, name)),
    );
  });
  store.watch(["columns", "filtering"], () => {
    const now = store.parts.columns;
    if (!now || now.name !== store.view.filtering?.table) return;
    fill(
      list,
      now.columns.map(([name, cells]) => columnRow(name, cells, now.chosen.includes(name))),
    );
    fill(help, now.changeable ? HELP : FIXED);
    element.apply.disabled = !now.changeable;
    for (const box of list.querySelectorAll("input")) box.disabled = !now.changeable;
    const first = all(list, ":checked")[0];
    first?.focus({ preventScroll: true });
    list.scrollTop = (first?.parentElement?.offsetTop ?? 0) - list.clientHeight / 3;
  });
  element.classList.add("text-column");
  return element;
}

/**
 * @param {string} name
 * @param {string[]} cells
 * @param {boolean} chosen
 */
function columnRow(name, cells, chosen) {
  const box = h("input", { type: "checkbox", value: name, "aria-label": name });
  box.checked = chosen;
  const preview = h("span.quiet", { dir: "auto" }, cells.join("  ·  ") || "(empty)");
  return h("label", box, h("b", { dir: "auto" }, name), preview);
}
