// @ts-check
// The two ways beyond the paper to steer a summary: a fit to the kind of text, and a focus.
import { h, menu, segmented, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Store } from "../core/store.js" */

/** The fit is pointed to once: not again after the user has tried it or waved it away. */
let hintIsSpent = false;

/** @param {Store} store */
export function fitSwitch(store) {
  const { fit } = store.parts.basis;
  if (!fit) return null;
  const options = { paper: "As in the paper", fitted: "Fitted to this text" };
  const choice = segmented("Fit", options, (value) => {
    hintIsSpent = true;
    store.set("genre", value === "fitted" ? "auto" : null);
  });
  const kinds = { auto: `${fit.genres[fit.detected]} (detected)`, ...fit.genres };
  const kind = menu("Kind of text", kinds, (genre) => store.set("genre", genre));
  const [effect, reason] = [h("p.quiet"), h("span")];
  const fitted = h("div.fitted", h("div.bar", "Taken as", kind), effect);
  const dismiss = toolButton(icon("close"), "Dismiss the hint", () => {
    hintIsSpent = true;
    hint.hidden = true;
  });
  const hint = h("p.banner.hint", reason, dismiss);

  store.watch(["genre", "basis"], () => {
    const [{ genre }, now] = [store.settings, store.parts.basis.fit];
    choice.show(genre ? "fitted" : "paper");
    fitted.hidden = !genre;
    kind.value = genre ?? "auto";
    const does = now?.effect.split(": ")[1] ?? "";
    write(effect, does && `Beyond the paper: ${does}`);
    write(reason, `${now?.hint} Try “${options.fitted}”.`);
    hint.hidden = hintIsSpent || !now?.hint;
  });
  return [choice, fitted, hint];
}

/**
 * Shown while a question or a choice of sentences is set, even one that matches nothing.
 * @param {Store} store
 */
export function focusBanner(store) {
  const label = h("span", { title: "Beyond the paper: the walker jumps to these sentences." });
  const clear = toolButton(icon("close"), "Clear the focus", () => {
    store.setAll({ query: null, about: [] });
    store.shine(null);
  });
  const banner = h("p.banner.focus", { role: "status" }, label, !store.offline && clear);
  store.watch(["basis", "query", "about"], () => {
    const [{ focus }, { query, about }] = [store.parts.basis, store.settings];
    if (store.stale) return;
    banner.hidden = !query && !about;
    write(label, focus || "Nothing matches, so this is the ordinary summary.");
  });
  return banner;
}
