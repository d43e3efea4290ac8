// @ts-check
// One suggestion at a time for a better summary. Each is made until it is tried or dismissed.
import { h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Store } from "../core/store.js" */

const SHORT_TEXTS = "Short texts share few words, even when they say the same thing.";

/** @type {Set<string>} */
const used = new Set();

/** @param {Store} store */
export const tryMeaning = (store) =>
  h("button", { onclick: () => store.set("similarity", "meaning") }, "Try Meaning");

/** @param {Store} store */
export function hintBanner(store) {
  const [text, meaning] = [h("span.grow"), tryMeaning(store)];
  const dismiss = toolButton(icon("close"), "Dismiss the hint", () => {
    used.add("fit").add("meaning");
    render();
  });
  const banner = h("p.banner.hint", text, meaning, dismiss);

  function render() {
    const { sliderIndependent, corpus } = store.parts;
    if (store.settings.genre) used.add("fit");
    if (store.settings.similarity === "meaning") used.add("meaning");
    /** @type {Record<string, string | false | undefined>} */
    const hints = {
      meaning: corpus.shortDocuments && !sliderIndependent.asked && SHORT_TEXTS,
      fit:
        sliderIndependent.fit?.hint && `${sliderIndependent.fit.hint} Try “Fitted to this text”.`,
    };
    const current = Object.keys(hints).find((name) => hints[name] && !used.has(name)) ?? "";
    banner.hidden = !current;
    meaning.hidden = current !== "meaning";
    write(text, hints[current] || "");
  }
  store.watch(["genre", "sliderIndependent"], render);
  return banner;
}
