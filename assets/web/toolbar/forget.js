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
  channel.watch(() => {
    button.hidden = !channel.copy.holdsText;
    button.classList.toggle("floating", channel.restoration.cancelled);
  }, removed);
  return button;
}

function confirmForget() {
  const buttons = [
    asyncButton("Save a workspace first", saveWorkspace),
    h("button", { autofocus: "", onclick: () => box.close() }, "Cancel"),
    h("button.primary", { onclick: () => channel.copy.forget() }, "Forget"),
  ];
  const warning =
    "This erases your documents, reference summaries, questions and drafts, in this tab and " +
    "on the server. It cannot be undone.";
  const box = dialog("Forget your documents?", h("p", warning), h("footer", buttons));
}

/** The server writes the workspace, so it must have the documents again. */
function saveWorkspace() {
  if (channel.restoration.cancelled) channel.restore();
  return download("workspace.lexrank.json");
}
