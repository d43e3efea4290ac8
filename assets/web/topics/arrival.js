// @ts-check
// The topics and the layout may come after the scores (Python's end is ui/app/topic_search.py).
// The panels that need them keep their places meanwhile, so nothing moves when they are filled.
import { all, h, panel, write } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

const POLL_MS = 200;
const FAILED = "This could not be worked out. The scores and the summary do not depend on it.";

/**
 * Ask Python again for as long as it is finding the topics.
 * @param {Store} store
 */
export function pollForTopics(store) {
  if (store.offline) return;
  const polling = setInterval(() => {
    if (store.parts.arrangement.topicsStatus === "pending") store.poll();
  }, POLL_MS);
  store.onDrop(() => clearInterval(polling));
}

/**
 * Call `arrived` when the topics come. It is never called if the page was built with them.
 * @param {Store} store
 * @param {() => unknown} arrived
 */
export function onLateTopics(store, arrived) {
  let awaited = store.parts.corpus.topicsStatus !== "ready";
  store.watch(["arrangement"], () => {
    if (!awaited || store.parts.corpus.topicsStatus !== "ready") return;
    awaited = false;
    arrived();
  });
}

/**
 * A panel that says what is being done until the topics are ready, and is then filled.
 * @param {Store} store
 * @param {string} name
 * @param {string} doing
 * @param {(element: HTMLElement) => {tools: unknown[], content: unknown[]}} build
 */
export function panelWithTopics(store, name, doing, build) {
  const { corpus } = store.parts;
  const note = h("p.quiet.awaiting-topics", { role: "status" });
  const element = panel(name, null, note);
  const nodes = (/** @type {unknown[]} */ children) => h("div", children).childNodes;
  function fillPanel() {
    const { tools, content } = build(element);
    // The page may have added buttons to the header by now. The one that enlarges stays last.
    const last = all(element, "header > :not(.enlarge)").at(-1);
    last?.after(...nodes(tools));
    note.replaceWith(...nodes(content));
  }
  if (corpus.topicsStatus === "ready") fillPanel();
  onLateTopics(store, fillPanel);
  store.watch(["arrangement"], () =>
    write(note, corpus.topicsStatus === "failed" ? FAILED : doing),
  );
  return element;
}
