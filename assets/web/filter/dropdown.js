// @ts-check
// A button with a form under it. Python sends what the form needs for the view's `filtering`.
import { h } from "../core/dom.js";

/**
 * @param {import("../core/store.js").Store} store
 * @param {string} name
 * @param {unknown[]} content
 * @param {{open: () => unknown, apply: () => unknown}} on
 */
export function dropdown(store, name, content, on) {
  const button = h("button", { "aria-expanded": "false" });
  const cancel = h("button", { type: "button", onclick: close }, "Cancel");
  const apply = h("button.primary", "Apply");
  const attributes = { hidden: "", tabindex: -1, "aria-label": name };
  const form = h("form.dropdown", attributes, ...content, h("footer", cancel, apply));
  const element = h("div", button, form);

  function show(shown = true) {
    form.hidden = !shown;
    button.setAttribute("aria-expanded", `${shown}`);
    if (!shown) store.view.filtering = null;
  }

  function close() {
    show(false);
    button.focus();
  }

  /** @param {Event} event */
  function hideIfOutside(event) {
    if (!form.hidden && !event.composedPath().includes(element)) show(false);
  }

  button.onclick = () => (form.hidden ? on.open() : close());
  form.onsubmit = (event) => {
    event.preventDefault();
    close();
    on.apply();
  };
  element.onkeydown = (event) => {
    if (event.key !== "Escape" || form.hidden) return;
    event.preventDefault();
    close();
  };
  // Focus that moves within one shadow root is not reported outside it.
  element.addEventListener("focusout", ({ relatedTarget: next }) => {
    if (!form.hidden && next instanceof Node && !element.contains(next)) show(false);
  });
  document.addEventListener("pointerdown", hideIfOutside);
  store.onDrop(() => document.removeEventListener("pointerdown", hideIfOutside));
  return Object.assign(element, { button, apply, show });
}
