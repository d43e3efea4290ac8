// @ts-check
// Beside the cards: how the text is split, the files, and the notes on reading them.
import { count, fill, h, menu } from "../core/dom.js";
import { goToBox } from "./go-to.js";

/** @import { Store } from "../core/store.js" */
/** @import { About, Move } from "./types.js" */

const LINES = {
  auto: "Detect",
  wrapped: "Lines are hard-wrapped",
  paragraphs: "Each line is a paragraph",
  sentences: "Each line is a sentence",
};

/**
 * @param {Store} store
 * @param {Move} move
 */
export function sidePanel(store, move) {
  const goTo = goToBox(store, move);
  const languages = { "": "Detect", ...store.parts.about.languages };
  const language = menu("Language", languages, (code) => store.set("language", code || null));
  const lines = menu("Line breaks", LINES, (value) => store.set("lines", value));
  const [everything, onlyAside] = [0, 1].map(() => h("input", { type: "checkbox" }));
  everything.onchange = () => store.set("rank_everything", everything.checked);
  onlyAside.onchange = () => move({ onlyAside: onlyAside.checked });
  const controls = h(
    "div.splitting",
    h("label.field", "Language", language),
    h("label.field", "Line breaks", lines),
    h("label.tick", everything, "Rank everything, not only prose"),
    h("label.tick", onlyAside, "Show only what is set aside"),
    h("p.quiet", "The summary's sentences are highlighted. Click a sentence to select it."),
  );
  const notes = h("div.remarks");

  store.watch(["language", "lines", "rank_everything"], () => {
    language.value = store.settings.language ?? "";
    lines.value = store.settings.lines;
    everything.checked = store.settings.rank_everything;
  });
  store.watch(["about"], () => {
    /** @type {About} */
    const about = store.parts.about;
    goTo.hidden = about.documents < 2;
    controls.hidden = !about.documents;
    fill(
      notes,
      about.files.map(([name, documents]) => fileLine(store, name, documents)),
      about.notes.map((note) => h("p.quiet", note)),
      about.firstRelease && [
        h(
          "p.quiet",
          "Documents from a version 1 workspace are split and ranked as they were then.",
        ),
        h(
          "button",
          { onclick: () => store.act("renew_documents", {}) },
          "Read them by today's rules",
        ),
      ],
    );
  });
  return h("aside", goTo, controls, notes);
}

/**
 * @param {Store} store
 * @param {string} name
 * @param {number} documents
 */
function fileLine(store, name, documents) {
  const onclick = () => store.act("remove_file", { name });
  return h(
    "div.bar",
    h("div.grow", h("bdi", name), h("p.quiet", count(documents, "document"))),
    h("button", { onclick, "aria-label": `Remove file ${name}`, "data-once": "" }, "Remove file"),
  );
}
