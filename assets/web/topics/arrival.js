// @ts-check
// The topics and the layout may come after the scores (Python's end is ui/app/topic_search.py).
// The panels that need them keep their places meanwhile, so nothing moves when they are filled.
import { all, h, panel, write } from "../core/dom.js";

/** @import { Store } from "../core/store.js" */

const POLL_MS = 200;
/** A shorter wait is not worth a Cancel button. */
const CANCEL_AFTER_MS = 1000;
const FAILED = "This could not be worked out. The scores and the summary do not depend on it.";
const CANCELLED = "Cancelled. The topics were not found, and the graph was not laid out.";

/**
 * Ask Python again for as long as it is finding the topics. A Cancel holds for this corpus only.
 * @param {Store} store
 */
export function pollForTopics(store) {
  if (store.offline) return;
  const polling = setInterval(() => {
    const isPending = store.parts.arrangement.topicsStatus === "pending";
    if (isPending && !store.view.topicsCancelled) store.poll();
  }, POLL_MS);
  // The topics may already have been on their way when the user pressed Cancel.
  onLateTopics(store, () => {
    if (store.view.topicsCancelled) store.setView({ topicsCancelled: false });
  });
  store.onDrop(() => {
    clearInterval(polling);
    store.view.topicsCancelled = false;
  });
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
  const note = waitingNote(store, doing);
  const element = panel(name, null, note);
  const nodes = (/** @type {unknown[]} */ children) => h("div", children).childNodes;
  function fillPanel() {
    const { tools, content } = build(element);
    // The page may have added buttons to the header by now. The one that enlarges stays last.
    const last = all(element, "header > :not(.enlarge)").at(-1);
    last?.after(...nodes(tools));
    note.replaceWith(...nodes(content));
  }
  if (store.parts.corpus.topicsStatus === "ready") fillPanel();
  onLateTopics(store, fillPanel);
  return element;
}

/**
 * What a panel holds without the topics. One button cancels the wait or starts it again, so that
 * it keeps the keyboard's focus.
 * @param {Store} store
 * @param {string} doing
 */
function waitingNote(store, doing) {
  const text = h("p.quiet", { role: "status" });
  const onclick = () => store.setView({ topicsCancelled: !store.view.topicsCancelled });
  const button = h("button.too-early", { onclick });
  setTimeout(() => button.classList.remove("too-early"), CANCEL_AFTER_MS);
  store.watch(["arrangement", "topicsCancelled"], () => {
    const { topicsCancelled } = store.view;
    const hasFailed = store.parts.corpus.topicsStatus === "failed";
    const waiting = topicsCancelled ? CANCELLED : doing;
    write(text, hasFailed ? FAILED : waiting);
    write(button, topicsCancelled ? "Find topics" : "Cancel");
    button.setAttribute("aria-label", topicsCancelled ? "Find topics" : "Cancel finding topics");
    button.hidden = hasFailed;
  });
  return h("div.awaiting-topics", text, button);
}
