// @ts-check
// Beside the cards: how the text is split, the files, and the notes on reading them.
import { count, fill, h } from "../core/dom.js";
import { splittingControls } from "../toolbar/splitting.js";
import { goToBox } from "./go-to.js";

/** @import { Store } from "../core/store.js" */
/** @import { Move } from "./types.js" */

/**
 * @param {Store} store
 * @param {Move} move
 */
export function sidePanel(store, move) {
  const goTo = goToBox(store, move);
  const removal = new AbortController();
  store.onDrop(() => removal.abort());
  const onlyAside = h("input", { type: "checkbox" });
  onlyAside.onchange = () => move({ onlyAside: onlyAside.checked });
  const controls = h(
    "div.splitting",
    splittingControls({ controls: store.parts.about.splitting }, removal.signal),
    h("label.tick", onlyAside, "Show only what is set aside"),
    h("p.quiet", "The summary's sentences are highlighted. Click a sentence to select it."),
  );
  const notes = h("div.remarks");

  store.watch(["about"], () => {
    const about = store.parts.about;
    goTo.hidden = about.documents < 2;
    controls.hidden = !about.documents;
    fill(
      notes,
      about.files.map(([name, documents]) => fileLine(store, name, documents)),
      about.notes.map((note) => h("p.quiet", note)),
      about.earlierRules && [
        h(
          "p.quiet",
          "Documents that an earlier release saved keep the sentences that they had then.",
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
