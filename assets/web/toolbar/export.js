// @ts-check
// The Export dialog (Python's end is lexrank/ui/controls/export.py).
import { channel } from "../core/channel.js";
import { copyButton, linkButton } from "../core/copy.js";
import { asyncButton, dialog } from "../core/dialog.js";
import { fill, h, segmented } from "../core/dom.js";
import { download, fetchFile } from "../core/files.js";
import { PRIVACY } from "./sources.js";

/** @import { Offered, ExportListing } from "../core/messages.js" */

const TABS = { files: "Files", link: "Link", code: "Python and command line" };

export async function exportDialog() {
  const body = h("div.export");
  dialog("Export", body).classList.add("wide");
  const listing = await fetchFile("listing");
  if (!listing) return;
  /** @type {ExportListing} */
  const { files, linkNote, python, command } = JSON.parse(await listing.text());
  const query = () => channel.state?.link ?? "";
  const workspace = files[files.length - 1];
  /** @type {Record<string, () => unknown>} */
  const views = {
    files: () => h("div.files", groupsOf(files, [linkButton(query), h("p.quiet", linkNote)])),
    link: () => [
      h("pre", `${location.origin}${location.pathname}?${query()}`),
      linkButton(query),
      h("p.quiet", `${linkNote} ${PRIVACY} To pass your text on, save a workspace.`),
    ],
    code: () => [
      h(
        "p",
        "The code and the command read a workspace. Save it in the folder where you run them.",
      ),
      asyncButton(workspace.label, () => download(workspace.name)),
      Object.entries({ "Copy Python": python, "Copy command": command }).flatMap(
        ([label, text]) => [h("pre", text), copyButton(label, () => text)],
      ),
    ],
  };
  const content = h("div.tab");
  const tabs = segmented("What to export", TABS, show);
  /** @param {string} tab */
  function show(tab) {
    tabs.show(tab);
    fill(content, views[tab]());
  }
  fill(body, tabs, content);
  show("files");
}

/**
 * @param {Offered[]} files
 * @param {HTMLElement[]} last They end the last group.
 */
function groupsOf(files, last) {
  const groups = [...new Set(files.map(({ group }) => group))].map((title) =>
    h("section", h("h3", title), files.filter(({ group }) => group === title).map(fileButton)),
  );
  groups[groups.length - 1].append(...last);
  return groups;
}

/** @param {Offered} file */
function fileButton({ label, name, note }) {
  const button = asyncButton(label, () => download(name));
  button.disabled = !name;
  return [button, note && h("p.quiet", note)];
}
