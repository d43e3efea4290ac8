// @ts-check
// Uploads and downloads, which go by HTTP (lexrank/ui/live/routes.py).
import { newName } from "../keep/storage.js";
import { channel } from "./channel.js";
import { h } from "./dom.js";

/** @import { Upload } from "./messages.js" */

const AT_ONCE = 4;
const CUT = "its transfer was cut short. Please upload it again.";
let transfers = new AbortController();

/** Stop whatever is under way, here and on the server. */
export function cancel() {
  transfers.abort();
  transfers = new AbortController();
  channel.send({ type: "cancel" });
}

/**
 * Send files for an action. One that fails is listed with its cause, so it cannot vanish.
 * @param {File[]} files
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
 * @param {File} file
 * @param {AbortSignal} signal
 */
async function send(file, signal) {
  const [id, most] = [newName(), channel.state?.mostFileBytes ?? Infinity];
  const problem =
    file.size > most
      ? `it is larger than the limit of ${most / 2 ** 20} MB.`
      : await channel.post(`files/${id}`, file, signal).then(
          () => "",
          (error) => (error instanceof TypeError ? CUT : error.message),
        );
  return { name: file.name, id, problem };
}

/**
 * A file that Python builds from the visit and the view as they are now.
 * @param {string} name
 * @returns {Promise<?Blob>} Null after a refusal, which is shown.
 */
export async function fetchFile(name) {
  await channel.command("wait");
  try {
    const view = JSON.stringify(channel.page?.viewForPython() ?? {});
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
