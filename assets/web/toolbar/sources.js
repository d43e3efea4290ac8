// @ts-check
// The dialogs that bring text in (Python's end is lexrank/ui/controls/sources.py).
import { channel } from "../core/channel.js";
import { asyncButton, dialog, draftBox } from "../core/dialog.js";
import { count, fill, h } from "../core/dom.js";
import { nextCancel } from "../core/files.js";
import { clustersIn, clustersQuestion } from "./clusters.js";
import { filePicker } from "./controls.js";

export const PRIVACY =
  "Your text is kept in this browser tab until you close it, and in the server's memory for up " +
  "to 15 minutes after you leave. “Forget my documents” clears both. No link contains your text.";
// tests/reading/test_format_lists.py checks that this names every format that can be read.
const FORMATS =
  "Text, PDF, Word (DOCX), PowerPoint (PPTX), RTF, ODT, EPUB, web pages, Markdown, LaTeX, " +
  "notebooks, e-mail, chats, subtitles, transcripts, news exports, SGML, CSV, TSV, " +
  "spreadsheets, JSON, a similarity matrix or a saved workspace; or a ZIP of these.";

export function pasteDialog() {
  const placeholder = "Paste one article, or several with a line of --- between them.";
  const box = draftBox("paste", { "aria-label": "Text", placeholder, autofocus: "" });
  const add = addSwitch();
  const use = () => channel.act("paste_text", { text: box.value, add: add.box.checked });
  const element = dialog(
    "Paste text",
    box,
    h("p.quiet", `A line of --- starts a new document. ${PRIVACY}`),
    h(
      "footer",
      add.label,
      h("button", { onclick: () => discard("paste", element) }, "Discard"),
      asyncButton("Use this text", async () => (await use()) || element.close(), true),
    ),
  );
  element.classList.add("wide");
}

export function uploadDialog() {
  const add = addSwitch();
  const picker = filePicker("Choose files, or drop them here", true, async (files) => {
    const together = () => channel.act("open_files", { add: add.box.checked }, files);
    const oneByOne = () => channel.act("open_clusters", {}, files);
    const cancel = nextCancel();
    const names = add.box.checked ? [] : await clustersIn(files);
    if (cancel.aborted) return;
    if (names.length < 2) return finish(together);
    const open = { oneByOne: () => finish(oneByOne), together: () => finish(together) };
    fill(step, clustersQuestion(names, open)).querySelector("button")?.focus();
  });
  const folders = h(
    "p.folder-choice",
    h("button", { onclick: picker.chooseFolder }, "Choose a folder"),
    h("span.quiet", "Several folders, dropped here or inside one, can be a set of clusters."),
  );
  const choosing = [add.label, picker, folders, h("p.quiet", FORMATS), h("p.quiet", PRIVACY)];
  const step = h("div.upload-step", choosing);
  const element = dialog("Upload files", step);

  /** @param {() => Promise<string>} open It uses up the uploads, even if it is refused. */
  async function finish(open) {
    if (!(await open())) element.close();
    else if (!picker.isConnected) fill(step, choosing);
  }
}

export async function referencesDialog() {
  await channel.command("wait");
  const label = "Summaries, with a line of three dashes between";
  const inUse = channel.state?.references.join("\n---\n");
  const box = draftBox("references", { "aria-label": label, autofocus: "" }, inUse);
  const picker = filePicker("Or add files, one summary in each", true, async (files) => {
    if (await channel.act("draft_references", { text: box.value }, files)) return;
    await channel.command("wait");
    box.value = channel.drafts.all.references ?? "";
  });
  const use = () => channel.act("set_references", { text: box.value });
  const element = dialog(
    "Reference summaries",
    h("p", "Give one or more summaries that you trust. Summaries are then scored with ROUGE."),
    h("label.field", label, box),
    picker,
    h(
      "footer",
      h("button", { onclick: () => discard("references", element) }, "Cancel"),
      asyncButton("Use these references", async () => (await use()) || element.close(), true),
    ),
  );
}

/** Whether new documents join the user's present ones. */
function addSwitch() {
  const own = channel.state?.ownDocuments ?? 0;
  const box = h("input", { type: "checkbox" });
  const otherwise = h("span.quiet", "Otherwise they are replaced, which Undo can take back.");
  const label =
    own > 0 && h("p.add", h("label", box, `Add to your ${count(own, "document")}`), otherwise);
  return { box, label };
}

/**
 * @param {string} draft
 * @param {HTMLDialogElement} element
 */
function discard(draft, element) {
  channel.drafts.type(draft, "");
  channel.drafts.flush();
  element.close();
}
