// @ts-check
// Controls that carry the user's text, for which Streamlit's own cannot be used.
import { channel } from "../core/channel.js";
import { asyncButton } from "../core/dialog.js";
import { fill, focused, h } from "../core/dom.js";
import { download, upload } from "../core/files.js";

/** @import { Upload } from "../core/messages.js" */

/**
 * A place to choose files or drop them. They are uploaded, and then handed to `use`.
 * @param {string} label
 * @param {boolean} several
 * @param {(files: Upload[]) => unknown} use
 */
export function filePicker(label, several, use) {
  const input = h("input", { type: "file", multiple: several ? "" : null, "aria-label": label });
  input.onchange = async () => {
    const chosen = [...(input.files ?? [])];
    input.disabled = true;
    const files = chosen.length ? await upload(chosen) : null;
    if (files) await use(files);
    Object.assign(input, { disabled: false, value: "" });
  };
  return h("label.picker", input, h("span", label));
}

/** @param {{label: string, action: "open_set" | "open_policy"}} options */
export const uploadButton = ({ label, action }) =>
  filePicker(label, false, (files) => channel.act(action, {}, files));

/** @param {{label: string, name: string}} options */
export const downloadButton = ({ label, name }) => asyncButton(label, () => download(name));

/**
 * @param {unknown} _options
 * @param {AbortSignal} removed
 */
export function stopWordsField(_options, removed) {
  const input = h("input", { type: "text" });
  input.onchange = () => channel.act("set_stop_words", { words: input.value });
  let shown = "";
  channel.watch(() => {
    const words = channel.state?.stopWords.join(", ") ?? "";
    if (words !== shown && focused(input) !== input) input.value = words;
    shown = words;
  }, removed);
  return h("label.field", "Your own stop words", input);
}

/**
 * HTML in which Python has escaped the user's words. It goes in a slot, to take the page's styles.
 * @param {HTMLElement} root
 * @param {string} name
 */
export async function showHtml(root, name) {
  const { host } = /** @type {ShadowRoot} */ (root.getRootNode());
  fill(root, h("slot"));
  const fetched = channel.post(`downloads/${name}`, "{}").then((response) => response.text());
  host.innerHTML = await fetched.catch(() => "");
}
