// @ts-check
// What the colours stand for, in every panel: documents, topics, or the groups of "Group by".
import { recolour } from "../core/sentences.js";
import { onLateTopics } from "../topics/arrival.js";

/**
 * Keep `corpus.grouping` true. Call it before building a panel, so that it is the first to hear.
 * @param {import("../core/store.js").Store} store
 * @param {HTMLElement} page
 */
export function followColouring(store, page) {
  const { corpus } = store.parts;
  const settle = () => {
    const [{ colour }, { groups }] = [store.view, store.parts];
    const chosen = colour === "document" || colour === "topic" ? colour : null;
    corpus.grouping = chosen ?? (groups ? "group" : corpus.usualGrouping);
    corpus.groups = groups ?? null;
    corpus.group = groups?.group ?? new Int32Array();
    recolour(corpus, page);
  };
  settle();
  let field = store.parts.groups?.field;
  onLateTopics(store, () => {
    field = store.parts.groups?.field; // The groups come with the topics, and are no new choice.
    settle();
    store.announce("colour");
  });
  store.watch(["colour"], settle);
  store.watch(["groups"], () => {
    const now = store.parts.groups?.field;
    if (now && now !== field && store.view.colour) store.save({ colour: null });
    field = now;
    settle();
    store.announce("colour");
  });
}
