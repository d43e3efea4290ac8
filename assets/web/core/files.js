// @ts-check
// Uploads and downloads, which go by HTTP (lexrank/ui/live/routes.py).
import { newName } from "../keep/storage.js";
import { channel, toJson } from "./channel.js";
import { h } from "./dom.js";

/** @import { NamedFile } from "./folders.js" */
/** @import { Upload } from "./messages.js" */

const AT_ONCE = 4;
let transfers = new AbortController();

/** A signal that the next Cancel aborts. */
export const nextCancel = () => transfers.signal;

/** Stop whatever is under way, here and on the server. */
export function cancel() {
  transfers.abort();
  transfers = new AbortController();
  channel.cancel();
}

/**
 * Send files for an action. One that fails is still listed, so Python names it.
 * @param {NamedFile[]} files
 * @returns {Promise<?Upload[]>} Null if the user cancelled.
 */
export async function upload(files) {
  const { signal } = transfers;
  /** @type {Upload[]} */
  const sent = [];
  const waiting = [...files];
  async function sendEach() {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      channel.update({ sending: { label: "Uploading", share: sent.length / files.length } });
      sent.push(await send(file, signal));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, sendEach));
  channel.update({ sending: null });
  return signal.aborted ? null : sent;
}

/**
 * @param {NamedFile} named
 * @param {AbortSignal} signal
 */
async function send({ name, file }, signal) {
  const sent = { name, id: newName(), size: file.size, problem: "" };
  if (file.size > (channel.state?.mostFileBytes ?? Infinity)) return sent;
  try {
    await channel.post(`uploads/${sent.id}`, file, signal);
  } catch (error) {
    if (!(error instanceof TypeError)) sent.problem = Object(error).message;
  }
  return sent;
}

/**
 * A file that Python builds from the visit and the view as they are now.
 * @param {string} name
 * @returns {Promise<?Blob>} Null after a refusal, which is shown.
 */
export async function fetchFile(name) {
  await channel.command("wait");
  try {
    const view = toJson(channel.page?.viewForPython() ?? {});
    return await (await channel.post(`downloads/${name}`, view)).blob();
  } catch (error) {
    const failed = "The file could not be fetched. Please try again.";
    channel.update({ refusal: error instanceof TypeError ? failed : Object(error).message });
    return null;
  }
}

/** @param {string} name */
export async function download(name) {
  const content = await fetchFile(name);
  if (!content) return;
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
