// @ts-check
// Editing a document. What is typed is a draft of the visit until it is saved or cancelled.
import { asyncButton, dialog, draftBox } from "../core/dialog.js";
import { all, h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */
/** @import { Editing } from "../core/messages.js" */
/** @import { Move } from "./types.js" */

/** @param {string} key */
const draftsOf = (key) => [`name of ${key}`, `text of ${key}`];

/** @type {(store: Store, key: string) => boolean} */
export const hasDraft = (store, key) => draftsOf(key).some((name) => name in store.drafts);

/**
 * Open the dialog once Python has sent the text that an Edit button asked for.
 * @param {Store} store
 * @param {Move} move
 * @param {HTMLElement} page
 */
export function editDialogs(store, move, page) {
  store.watch(["editing", "documents"], () => {
    const editing = store.parts.editing;
    if (!editing || editing.key !== store.view.documents?.editing) return;
    move({ editing: null });
    editDialog(store, editing).addEventListener("close", () => {
      const button = all(page, "[data-edits]").find((each) => each.dataset.edits === editing.key);
      button?.classList.toggle("has-draft", hasDraft(store, editing.key));
    });
  });
}

/**
 * @param {Store} store
 * @param {Editing} document
 */
function editDialog(store, { key, name, text, hides }) {
  const [nameDraft, textDraft] = draftsOf(key);
  const nameBox = h("input", { type: "text", dir: "auto", value: store.drafts[nameDraft] ?? name });
  nameBox.oninput = () => store.draft(nameDraft, nameBox.value);
  const textBox = draftBox(textDraft, { "aria-label": "Text", autofocus: "" }, text);
  textBox.setSelectionRange(0, 0);

  function discard() {
    for (const draft of draftsOf(key)) if (draft in store.drafts) store.draft(draft, "", true);
    element.close();
  }
  async function save() {
    // A text box turns every line ending into \n, which is no edit.
    const edited = textBox.value === text.replace(/\r\n?/g, "\n") ? text : textBox.value;
    if (!(await store.act("edit_document", { key, name: nameBox.value, text: edited }))) discard();
  }
  const element = dialog(
    "Edit document",
    h("label.field", "Name", nameBox),
    h("label.field", "Text", textBox),
    hasDraft(store, key) && h("p.quiet", "This is your unsaved draft. Cancel discards it."),
    hides && h("p.quiet", "The parts that are set aside are not shown here, and stay as they are."),
    h("footer", h("button", { onclick: discard }, "Cancel"), asyncButton("Save", save, true)),
  );
  element.classList.add("wide");
  return element;
}
