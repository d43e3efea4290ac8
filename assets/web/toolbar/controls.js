// @ts-check
// Controls that carry the user's text, for which Streamlit's own cannot be used.
import { channel } from "../core/channel.js";
import { asyncButton } from "../core/dialog.js";
import { fill, focused, h } from "../core/dom.js";
import { download, upload } from "../core/files.js";
import { chooseFolder, chosenFiles, droppedFolders } from "../core/folders.js";

/** @import { NamedFile } from "../core/folders.js" */
/** @import { Upload } from "../core/messages.js" */

const NO_FILES = "That folder has no files.";
const UNREADABLE = "The browser could not read that folder. Please upload it as a ZIP.";

/**
 * A place to choose files, or to drop files and folders. They are uploaded, and then handed to
 * `use`. Its `.chooseFolder()` does the same for a folder that the user chooses.
 * @param {string} label
 * @param {boolean} several
 * @param {(files: Upload[]) => unknown} use
 */
export function filePicker(label, several, use) {
  const input = h("input", { type: "file", multiple: several ? "" : null, "aria-label": label });
  /** @param {NamedFile[]} chosen */
  async function take(chosen) {
    if (!chosen.length) return channel.update({ refusal: NO_FILES });
    input.disabled = true;
    const files = await upload(chosen);
    if (files) await use(files);
    Object.assign(input, { disabled: false, value: "" });
  }
  input.onchange = () => input.files?.length && take(chosenFiles(input));
  input.ondrop = (event) => {
    const dropped = several && droppedFolders(event);
    if (!dropped) return;
    event.preventDefault();
    dropped.then(take, () => channel.update({ refusal: UNREADABLE }));
  };
  const picker = h("label.picker", input, h("span", label));
  return Object.assign(picker, { chooseFolder: () => input.disabled || chooseFolder(take) });
}

/** @param {{label: string, action: "open_set" | "open_policy"}} options */
export const uploadButton = ({ label, action }) =>
  filePicker(label, action === "open_set", (files) => channel.act(action, {}, files));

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
 * @param {(value: number) => void} onPress Is given the value of a button in the HTML.
 */
export async function showHtml(root, name, onPress) {
  const { host } = /** @type {ShadowRoot} */ (root.getRootNode());
  fill(root, h("slot"));
  root.onclick = ({ target }) => {
    if (target instanceof HTMLButtonElement) onPress(Number(target.value));
  };
  const fetched = channel.post(`downloads/${name}`, "{}").then((response) => response.text());
  host.innerHTML = await fetched.catch(() => "");
}
