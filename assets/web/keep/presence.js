// @ts-check
// Which tabs are still there. Each leaves a mark in localStorage: a time, and nothing else.

const MARK = "lexrank-seen-";
const DAY_MS = 24 * 60 * 60 * 1000;
/** The browser may reopen a closed tab long after, and its mark must still be there. */
const MARK_LASTS_MS = 30 * DAY_MS;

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
 * @param {string} owner
 * @returns {{at: number, closed: boolean}}
 */
function markOf(owner) {
  return attempt(() => JSON.parse(localStorage[MARK + owner])) ?? { at: 0, closed: false };
}

/** @param {string} owner */
export function mark(owner, closed = false) {
  attempt(() => localStorage.setItem(MARK + owner, JSON.stringify({ at: Date.now(), closed })));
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
 * A tab that has gone to another site may yet come back, so it is given a day.
 * @param {string} owner
 */
export function isGone(owner) {
  return wasClosed(owner) || markOf(owner).at < Date.now() - DAY_MS;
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
 * @param {(closing: boolean) => void} listener
 */
export function onLeaving(listener) {
  let closing = "onpageswap" in window && navigator.userAgent.includes("Chrome/") && window === top;
  addEventListener("pageswap", () => {
    closing = false;
  });
  addEventListener("pagehide", ({ persisted }) => listener(closing && !persisted));
}
