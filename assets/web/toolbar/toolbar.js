// @ts-check
// The buttons above Explore and Documents.
import { channel } from "../core/channel.js";
import { h, write } from "../core/dom.js";
import { clusterSwitcher } from "./clusters.js";
import { exportDialog } from "./export.js";
import { pasteDialog, referencesDialog, uploadDialog } from "./sources.js";

/**
 * @param {{withResults: boolean}} options
 * @param {AbortSignal} removed
 */
export function toolbar({ withResults }, removed) {
  const description = h("p.quiet");
  const steps = /** @type {const} */ (["undo", "redo"]).map((name) => {
    const label = name === "undo" ? "Undo" : "Redo";
    return { name, label, button: h("button", { onclick: () => channel.command(name) }, label) };
  });
  channel.watch(() => {
    const { state } = channel;
    write(description, channel.description);
    description.title = channel.description;
    for (const { name, label, button } of steps) {
      // Both keep their places while either has a step, so a second click hits the same button.
      button.hidden = !(state?.undo || state?.redo);
      button.setAttribute("aria-disabled", `${!state?.[name]}`);
      button.title = state?.[name] ? `${label}: ${state[name]}` : `Nothing to ${name}`;
    }
  }, removed);
  addEventListener("keydown", undoByKeyboard, { signal: removed });
  return h(
    "div.toolbar",
    clusterSwitcher(removed),
    h("button", { onclick: pasteDialog }, "Paste text"),
    h("button", { onclick: uploadDialog }, "Upload files"),
    description,
    steps.map(({ button }) => button),
    withResults && h("button", { onclick: referencesDialog }, "Reference summaries"),
    withResults && h("button", { onclick: exportDialog }, "Export"),
  );
}

/** @param {KeyboardEvent} event In a text box, the keys keep their usual meaning. */
function undoByKeyboard(event) {
  const [target] = event.composedPath();
  const textBoxes = "textarea, input:not([type=range], [type=checkbox], [type=radio])";
  const typing = target instanceof Element && target.matches(textBoxes);
  if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  event.preventDefault();
  channel.command(event.shiftKey ? "redo" : "undo");
}
