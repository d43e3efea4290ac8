// @ts-check
// Which tabs are still there. Each leaves a mark in localStorage: a time, and nothing else.

const MARK = "lexrank-seen-";
const DAY_MS = 24 * 60 * 60 * 1000;
/** The browser may reopen a closed tab long after, and its mark must still be there. */
const MARK_LASTS_MS = 30 * DAY_MS;
/** Closing the tab in front hides it too, for a moment. */
const HIDDEN_BY_CLOSING_MS = 2000;

/**
 * Use the browser's storage, which it may refuse.
 * @template Result
 * @param {() => Result} action
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * How a page went. One that went while hidden was either closed or discarded to save memory, and
 * only that tab itself can later tell which.
 * @typedef {{closed?: boolean, hidden?: boolean}} Leaving
 */

/** Whether the browser had discarded this tab, and has now loaded it again. */
export const wasDiscarded = () => "wasDiscarded" in document && document.wasDiscarded === true;

/**
 * @param {string} owner
 * @returns {{at: number} & Leaving}
 */
function markOf(owner) {
  return attempt(() => JSON.parse(localStorage[MARK + owner])) ?? { at: 0 };
}

/**
 * @param {string} owner
 * @param {Leaving} leaving
 */
export function mark(owner, leaving = {}) {
  attempt(() => localStorage.setItem(MARK + owner, JSON.stringify({ at: Date.now(), ...leaving })));
}

/** @param {string} owner */
export function unmark(owner) {
  attempt(() => localStorage.removeItem(MARK + owner));
}

/** @param {string} owner */
export function wasClosed(owner) {
  return markOf(owner).closed;
}

/**
 * A tab that has gone to another site, or been discarded, may yet come back, so it is given a day.
 * @param {string} owner
 */
export function isGone(owner) {
  const { at, closed, hidden } = markOf(owner);
  return (closed && !hidden) || at < Date.now() - DAY_MS;
}

export function dropOldMarks() {
  for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
    const owner = key.slice(MARK.length);
    if (key.startsWith(MARK) && markOf(owner).at < Date.now() - MARK_LASTS_MS) unmark(owner);
  }
}

/**
 * Hear when the page goes away, and whether its tab is surely closing. Chromium fires "pageswap"
 * first whenever the tab lives on. Elsewhere, and in a frame, there is no telling.
 * @param {(leaving: Leaving) => void} listener
 */
export function onLeaving(listener) {
  let closing = "onpageswap" in window && navigator.userAgent.includes("Chrome/") && window === top;
  addEventListener("pageswap", () => {
    closing = false;
  });
  let changedAt = -Infinity;
  document.addEventListener("visibilitychange", () => {
    changedAt = performance.now();
  });
  addEventListener("pagehide", ({ persisted }) => {
    const hidden = document.hidden && performance.now() - changedAt > HIDDEN_BY_CLOSING_MS;
    listener({ closed: closing && !persisted, hidden });
  });
}
