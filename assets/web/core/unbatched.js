// @ts-check
// Streamlit gathers the changes of all widgets until a timer fires, and then reruns only the first
// one's fragment. A click or an upload that came just after a request of ours would be lost.

/**
 * One of Streamlit's setters, made to send at once: its timer is taken and run on the spot.
 * @param {(name: string, value: unknown) => void} set
 * @returns {(name: string, value: unknown) => void}
 */
export const unbatched = (set) => (name, value) => {
  const { setTimeout } = globalThis;
  /** @type {(() => void)[]} */
  const timers = [];
  Object.assign(globalThis, { setTimeout: (/** @type {() => void} */ run) => timers.push(run) });
  try {
    set(name, value);
  } finally {
    Object.assign(globalThis, { setTimeout });
  }
  for (const run of timers) run();
};
