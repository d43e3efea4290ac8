// @ts-check
// "Forget my documents", which asks first.
import { channel } from "../core/channel.js";
import { asyncButton, dialog } from "../core/dialog.js";
import { h } from "../core/dom.js";
import { download } from "../core/files.js";

/**
 * @param {unknown} _options
 * @param {AbortSignal} removed
 */
export function forgetButton(_options, removed) {
  const button = h("button.forget", { onclick: confirmForget }, "Forget my documents");
  channel.watch(() => button.toggleAttribute("hidden", !channel.copy.holdsText), removed);
  return button;
}

function confirmForget() {
  const buttons = [
    asyncButton("Save a workspace first", () => download("workspace.lexrank.json")),
    h("button", { autofocus: "", onclick: () => box.close() }, "Cancel"),
    h("button.primary", { onclick: () => channel.copy.forget() }, "Forget"),
  ];
  const warning =
    "This erases your documents, reference summaries, questions and drafts, in this tab and " +
    "on the server. It cannot be undone.";
  const box = dialog("Forget your documents?", h("p", warning), h("footer", buttons));
}
