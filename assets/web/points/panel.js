// @ts-check
// Who says what: the points that most documents make, each in its sources' own sentences, and the
// weightiest that only one makes (inspection/points.py).
import { count, fill, grouped, h } from "../core/dom.js";
import { markSentences, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { citationLabel } from "../summary/citation.js";
import { tryMeaning } from "../summary/hint.js";

/** @import { Store } from "../core/store.js" */

/**
 * What a high cosine allows us to say of some sentences. It never shows that their sources agree.
 * @param {Store} store
 */
function likeness({ settings, parts }) {
  if (!parts.corpus.hasText) return "are close";
  return settings.similarity === "words" ? "share several words" : "are close in meaning";
}

/** @param {Store} store */
export function pointsPanel(store) {
  const element = h("section.points", { "aria-label": "Who says what" });

  /** @param {number[]} sentences */
  const sideBySide = (sentences) =>
    h(
      "ol.sentences",
      sentences.map((index) => sentenceItem(store, index, [citationLabel(store, index)])),
    );

  store.watch(["points"], () => {
    const points = store.parts.points;
    if (!points) return;
    const { shared, unique, documents } = points;
    const close = likeness(store);
    const sections = shared.map(({ total, sentences }) => {
      const some = total > sentences.length && h("span.quiet", ` (${sentences.length} shown)`);
      const title = h("h3", `${grouped(total)} of ${count(documents, "document")}`, some);
      return [title, sideBySide(sentences)];
    });
    const about = shared.length
      ? `Side by side are sentences that ${close}. They may still disagree.`
      : `No two documents have sentences that ${close}. `;
    const byWords = store.settings.similarity === "words";
    fill(
      element,
      h("p.quiet", about, !shared.length && byWords && tryMeaning(store)),
      sections,
      unique.length > 0 && [
        h("h3", "In one document only"),
        h("p.quiet", "The weightiest sentences with a low cosine to all of the other documents."),
        sideBySide(unique),
      ],
    );
    markSentences(store, element);
  });
  store.watch([...SELECTION, "highlighted"], () => markSentences(store, element));
  return element;
}
