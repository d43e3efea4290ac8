// @ts-check
// The button "Filter" and its form: choose a field, then tick values or give a range.
import { fill, grouped, h } from "../core/dom.js";
import { dropdown } from "./dropdown.js";

/** @import { Store } from "../core/store.js" */
/** @import { Condition, FieldChoices } from "../core/messages.js" */

/** More values than this get a box to find them by. */
const FEW_VALUES = 12;

/**
 * Nothing is recomputed until Apply, so several values cost one wait.
 * @param {Store} store
 */
export function filterEditor(store) {
  /** @type {?ReturnType<typeof conditionForm>} */
  let form = null;
  const field = h("select", { "aria-label": "Field", onchange: () => open(field.value) });
  const body = h("div.offered");
  const element = dropdown(store, "Filter by a field", [field, body], {
    open: () => open(field.value),
    apply: () => form && store.set("where", form.where()),
  });
  element.button.setAttribute("aria-label", "Filter");
  fill(element.button, "Filter");

  /** @param {string} name A workspace may spell it in another case. */
  function open(name) {
    const fields = store.parts.filter.fields;
    const alike = fields.find((each) => each.toLowerCase() === name.toLowerCase());
    fill(
      field,
      fields.map((each) => h("option", { value: each }, each)),
    );
    field.value = fields.includes(name) ? name : (alike ?? store.parts.filter.firstField);
    form = null;
    fill(body);
    element.show();
    field.focus();
    store.setView({ filtering: { field: field.value, typed: "" } });
  }

  store.watch(["field", "filtering"], () => {
    const choices = store.parts.field;
    const where = JSON.stringify(store.parts.filter?.where);
    if (!choices || choices.name !== store.view.filtering?.field) return;
    if (JSON.stringify(choices.where) !== where) return; // counted under an earlier filter
    if (!form) {
      form = conditionForm(choices, (typed) =>
        store.setView({ filtering: { field: choices.name, typed } }),
      );
      fill(body, form.elements);
    }
    form.list(choices);
  });
  return Object.assign(element, { open });
}

/**
 * The controls for one field. Ticked values are remembered while typing changes the list.
 * @param {FieldChoices} choices
 * @param {(typed: string) => void} find
 */
function conditionForm({ name, kind, distinct, ends, own, others }, find) {
  const ticked = new Set(own?.[1]);
  const search = h("input", { type: "search", "aria-label": "Find a value" });
  search.placeholder = "Find a value";
  search.oninput = () => find(search.value);
  const values = h("div.values.scroll", { role: "group", "aria-label": "Values" });
  const more = h("p.quiet");
  const bounds = (ends ?? []).map((end, at) =>
    h("input", { type: kind, step: "any", value: own?.[2 + at] || end }),
  );

  /** @param {FieldChoices} now */
  const list = (now) => {
    const most = Math.max(1, ...now.values.map(([, count]) => count));
    fill(
      values,
      now.values.map(([value, count]) => valueRow(value, count, most, ticked)),
    );
    const unlisted = now.found - now.values.length;
    fill(more, unlisted ? `${grouped(unlisted)} more. Type to find them.` : null);
    if (!now.found) fill(more, "No value holds that.");
  };

  /** An end that is left as it was stays open. */
  const where = () => {
    const [low = "", high = ""] = bounds.map(({ value }, at) =>
      value === ends?.[at] ? "" : value,
    );
    /** @type {Condition} */
    const condition = [name, [...ticked], low, high];
    return ticked.size || low || high ? [...others, condition] : others;
  };

  const range = h("div.range", h("label", "From", bounds[0]), h("label", "To", bounds[1]));
  const elements = [ends && range, distinct > FEW_VALUES && search, distinct > 0 && [values, more]];
  return { elements, list, where };
}

/**
 * @param {string} value
 * @param {number} count
 * @param {number} most The largest count, which gets the longest bar.
 * @param {Set<string>} ticked
 */
function valueRow(value, count, most, ticked) {
  const shown = value || "(blank)";
  const box = h("input", { type: "checkbox", "aria-label": shown });
  box.checked = ticked.has(value);
  box.disabled = !count && !box.checked;
  box.onchange = () => (box.checked ? ticked.add(value) : ticked.delete(value));
  const row = h("label", { title: shown }, box, h("bdi", shown), h("span.quiet", grouped(count)));
  row.style.setProperty("--share", `${(100 * count) / most}%`);
  return row;
}
