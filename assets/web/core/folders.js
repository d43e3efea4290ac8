// @ts-check
// The files of chosen or dropped folders. Each is named by its path, from which Python tells
// whether the folders are a set of clusters (lexrank/reading/containers/clusters.py).
import { h } from "./dom.js";

/** @typedef {{name: string, file: File}} NamedFile */

/** Such as .git, which may hold thousands of files. @param {string} name */
const isHidden = (name) => name.startsWith(".");

/**
 * @param {HTMLInputElement} input
 * @returns {NamedFile[]}
 */
export const chosenFiles = (input) =>
  [...(input.files ?? [])]
    .filter((file) => !file.webkitRelativePath.split("/").slice(1).some(isHidden))
    .map((file) => ({ name: file.webkitRelativePath || file.name, file }));

/**
 * Open the browser's own chooser of a folder.
 * @param {(files: NamedFile[]) => unknown} use
 */
export function chooseFolder(use) {
  const input = h("input", { type: "file", webkitdirectory: "" });
  input.onchange = () => use(chosenFiles(input));
  input.click();
}

/**
 * All the files of a drop that holds a folder; or null, if it holds only files.
 * @param {DragEvent} event
 */
export function droppedFolders({ dataTransfer }) {
  const entries = [...(dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory) ? filesUnder(entries) : null;
}

/**
 * @param {FileSystemEntry[]} entries
 * @returns {Promise<NamedFile[]>}
 */
async function filesUnder(entries) {
  const found = await Promise.all(
    entries.map(async (entry) => {
      if (entry.isDirectory) return filesUnder(await entriesIn(entry));
      const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
      const file = await new Promise((resolve, reject) => fileEntry.file(resolve, reject));
      return { name: entry.fullPath.slice(1), file };
    }),
  );
  return found.flat();
}

/** @param {FileSystemEntry} folder The browser lists it in batches, of which the last is empty. */
async function entriesIn(folder) {
  const reader = /** @type {FileSystemDirectoryEntry} */ (folder).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return entries.filter(({ name }) => !isHidden(name));
    entries.push(...batch);
  }
}
