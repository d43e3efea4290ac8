// @ts-check
// Which sentences have just entered or left the summary.

/** @import { Store } from "../core/store.js" */

/** The marks stay this long after the last move, so that they can be read once a drag has ended. */
const SHOWN_MS = 3000;

/**
 * Compare each summary with the one from before the present run of moves.
 * @param {Store} store
 * @param {() => unknown} expired Called when the marks are to go.
 * @returns {(index: number) => "entered" | "left" | ""}
 */
export function summaryChanges(store, expired) {
  let before = new Set(store.parts.result.summary);
  let now = before;
  let timer = 0;
  store.watch(["result"], () => {
    now = new Set(store.parts.result.summary);
    clearTimeout(timer);
    timer = setTimeout(() => {
      before = now;
      expired();
    }, SHOWN_MS);
  });
  store.onDrop(() => clearTimeout(timer));
  return (index) => {
    if (now.has(index) === before.has(index)) return "";
    return now.has(index) ? "entered" : "left";
  };
}
