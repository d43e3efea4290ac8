// @ts-check
// The notes under the summary. One on weak scores comes with a change of settings that helps.
import { fill, h } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */
/** @import { WeakScores } from "../core/messages.js" */

const NEEDS_TEXT = "More text is needed: these sentences are too few, or too loosely related.";
const OR_MEANING = " Switching Similarity to Meaning may link those that share no words.";

/** @param {Store} store */
export function summaryNotes(store) {
  const element = h("div.notes", { role: "status" });
  let noted = "";
  store.watch(["result"], () => {
    const { weakScores, notes, fit } = store.parts.result;
    const state = JSON.stringify([weakScores, notes, fit?.effect]);
    if (noted === state) return;
    noted = state;
    fill(
      element,
      weakScores && h("p.weak-scores", weakScores.note, " ", remedy(store, weakScores)),
      notes.map((note) => h("p", note)),
      fit?.effect && h("div.quiet", `Beyond the paper: ${fit.effect}`),
    );
  });
  return element;
}

/**
 * @param {Store} store
 * @param {WeakScores} weakScores
 */
function remedy(store, { remedy: { threshold, method } }) {
  const { hasText, methods } = store.parts.corpus;
  if (threshold !== null) {
    const onclick = () => {
      store.set("threshold", threshold);
      store.commit();
    };
    return h("button", { onclick }, `Use threshold ${threshold}`);
  }
  const byWords = !store.offline && store.settings.similarity === "words";
  if (method === null) return hasText && NEEDS_TEXT + (byWords ? OR_MEANING : "");
  const onclick = () => store.set("method", method);
  const title = "This method weighs each link by its cosine, and needs no threshold.";
  return !store.offline && h("button", { onclick, title }, `Use ${methods[method].title}`);
}
