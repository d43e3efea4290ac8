// @ts-check
// A live page: its store, and its view, which is built again for each new corpus.
import { all, fill, focused, h } from "./dom.js";
import { Store } from "./store.js";
import { readTheme } from "./theme.js";

/**
 * @param {HTMLElement} root
 * @param {string} page
 * @param {(store: Store) => HTMLElement} view
 * @param {?import("./channel.js").Channel} channel Null in a saved live page.
 */
export function showPage(root, page, view, channel) {
  const store = new Store(page, channel);
  /** @type {?string} The key of the corpus that the view was built on. */
  let showing = null;

  function takeTheme() {
    store.setTheme(readTheme(root));
    root.classList.toggle("dark", store.theme.dark);
  }
  // The root's colour has a brief transition, which is how a change of theme is noticed.
  root.addEventListener("transitionend", ({ target }) => target === root && takeTheme());
  // JupyterLab hides a saved page's frame while it changes the theme, so no transition runs there.
  if (!channel) matchMedia("(prefers-color-scheme: dark)").addEventListener("change", takeTheme);
  for (const type of ["pointerleave", "focusout"]) root.addEventListener(type, () => store.flush());

  store.onReply = ({ keys, problem }) => {
    const corpusKey = problem ? null : (keys.corpus ?? "");
    if (showing !== corpusKey) store.dropWatchers(); // the old view cannot read the new parts
    if (showing !== corpusKey) showing = null;
    if (problem) fill(root, h("p.message.problem", { role: "alert" }, problem));
    if (problem || showing !== null || !store.complete) return;
    const name = focused(root)?.getAttribute("aria-label");
    showing = corpusKey;
    takeTheme();
    root.replaceChildren(view(store));
    if (name) all(root, `[aria-label="${CSS.escape(name)}"]`)[0]?.focus();
  };
  return store;
}
