// @ts-check
// The call of `summarize` that gives the summary on show (Python's end is
// lexrank/library/explorer.py).
import { copyButton } from "../core/copy.js";
import { h, write } from "../core/dom.js";

/**
 * @param {import("../core/store.js").Store} store
 * @param {{start: string, end: string}} call What stands before and after the sliders' values.
 */
export function callBar(store, { start, end }) {
  const code = h("code", { tabindex: 0 });
  store.watch(["result"], () => {
    const { threshold, damping } = store.parts.result;
    // With two decimals the call keeps its length, so its lines do not wrap anew during a drag.
    const sliders = `threshold=${threshold.toFixed(2)}, damping=${damping.toFixed(2)}`;
    write(code, `${start}, ${sliders}${end}`);
  });
  const copy = copyButton("Copy Python", () => code.textContent ?? "");
  return h("div.python-call", { role: "group", "aria-label": "Python call" }, code, copy);
}
