// @ts-check
// The two ways beyond the paper to steer a summary: a fit to the kind of text, and a focus.
import { h, menu, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import { tryMeaning } from "./hint.js";

/** @import { Store } from "../core/store.js" */
/** @import { FocusBanner } from "../core/messages.js" */

const NONE_CHOSEN =
  "None of the chosen sentences is in these documents, so this is the ordinary summary.";

/** @param {Store} store */
export function fitSwitch(store) {
  const { fit } = store.parts.sliderIndependent;
  if (!fit) return null;
  const toggle = h("button", {
    onclick: () => store.set("genre", store.settings.genre ? null : "auto"),
  });
  const kinds = { auto: `${fit.genres[fit.detected]} (detected)`, ...fit.genres };
  const kind = menu("Kind of text", kinds, (genre) => store.set("genre", genre));
  const state = h("span");

  store.watch(["genre", "sliderIndependent"], () => {
    const { genre } = store.settings;
    write(state, genre ? "Fitted to" : "Also try:");
    write(toggle, genre ? "As in the paper" : "Fitted to this text");
    kind.hidden = !genre;
    kind.value = genre ?? "auto";
  });
  return h("div.bar.fit", { role: "group", "aria-label": "Fit" }, state, kind, toggle);
}

/**
 * Shown while a question or a choice of sentences is set, even if nothing is close to it.
 * @param {Store} store
 */
export function focusBanner(store) {
  const label = h("b", { title: "Beyond the paper: the walker jumps to these sentences." });
  const [note, meaning] = [h("span"), tryMeaning(store)];
  const widen = h("button", { onclick: () => store.setAll({ about: [] }) }, "Use the whole text");
  const clear = toolButton(icon("close"), "Clear the focus", () => {
    store.setAll({ query: null, about: [] });
    store.highlight(null);
  });
  const content = h("div.grow", label, " ", note, !store.offline && [" ", meaning, " ", widen]);
  const banner = h("div.banner.focus", { role: "status" }, content, !store.offline && clear);
  // These parts can arrive while a later move still awaits its reply, so "stale" is watched too.
  store.watch(["sliderIndependent", "focusBanner", "query", "about", "find", "stale"], () => {
    if (store.stale) return;
    const [{ asked }, { query, about }] = [store.parts.sliderIndependent, store.settings];
    const told = store.parts.focusBanner;
    banner.hidden = !query && !about;
    write(label, told.label || (asked ? "" : NONE_CHOSEN));
    // A saved page has no list of the closest sentences, which is where the caveat stands.
    const caveat = store.offline && asked && told.label && told.caveat;
    write(note, [asked?.note, caveat].filter(Boolean).join(" "));
    meaning.hidden = !asked?.offersMeaning;
    // While Find holds something, the line under its box offers the same.
    widen.hidden = !(query && about) || Boolean(store.view.find);
    if (!store.offline) keepName(store, told);
  });
  return banner;
}

/**
 * Save the name of the chosen sentences, for when they are no longer a topic of their own.
 * @param {Store} store
 * @param {FocusBanner} told
 */
function keepName(store, { name, sentences }) {
  const saved = store.view.focusName;
  if (name && (saved?.name !== name || saved.sentences !== sentences)) {
    store.save({ focusName: { name, sentences } });
  }
}
