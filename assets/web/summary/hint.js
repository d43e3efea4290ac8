// @ts-check
// One suggestion at a time for a better summary. Each is made until it is tried or waved away.
import { h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Store } from "../core/store.js" */

const SHORT_TEXTS = "Short texts share few words, even when they say the same.";

/** @type {Set<string>} */
const spent = new Set();

/** @param {Store} store */
export const tryMeaning = (store) =>
  h("button", { onclick: () => store.set("similarity", "meaning") }, "Try Meaning");

/** @param {Store} store */
export function hintBanner(store) {
  const [text, meaning] = [h("span.grow"), tryMeaning(store)];
  const dismiss = toolButton(icon("close"), "Dismiss the hint", () => {
    spent.add("fit").add("meaning");
    render();
  });
  const banner = h("p.banner.hint", text, meaning, dismiss);

  function render() {
    const { basis, scene } = store.parts;
    if (store.settings.genre) spent.add("fit");
    if (store.settings.similarity === "meaning") spent.add("meaning");
    /** @type {Record<string, string | false | undefined>} */
    const hints = {
      meaning: scene.shortDocuments && !basis.asked && SHORT_TEXTS,
      fit: basis.fit?.hint && `${basis.fit.hint} Try “Fitted to this text”.`,
    };
    const current = Object.keys(hints).find((name) => hints[name] && !spent.has(name)) ?? "";
    banner.hidden = !current;
    meaning.hidden = current !== "meaning";
    write(text, hints[current] || "");
  }
  store.watch(["genre", "basis"], render);
  return banner;
}
