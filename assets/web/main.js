// The entry point: one store for each mounted component, and the view that the page asks for.
import { h } from "./core/dom.js";
import { exploreView } from "./explore/view.js";
import { learnView } from "./learn/view.js";
import { Store } from "./core/store.js";
import { readTheme } from "./core/theme.js";

const VIEWS = { explore: exploreView, learn: learnView };
/** @type {WeakMap<ShadowRoot, {root: HTMLElement, store: Store, showing: string}>} */
const mounted = new WeakMap();
let addressTimer;

/**
 * Take a reply from Python. Returns what Streamlit calls when the component goes away.
 * @param {{parentElement: ShadowRoot, data: import("./core/types.js").Reply, setStateValue: Function}} component
 * @param {CSSStyleSheet} sheet
 */
export function receive({ parentElement, data: reply, setStateValue }, sheet) {
  if (!mounted.has(parentElement)) {
    parentElement.adoptedStyleSheets = [sheet];
    const root = parentElement.appendChild(h("div.root"));
    mounted.set(parentElement, { root, store: new Store(), showing: "" });
  }
  const app = mounted.get(parentElement);
  const { root, store } = app;
  store.setTheme(readTheme(root));
  root.classList.toggle("dark", store.theme.dark);
  store.receive(reply, (request) => setStateValue("request", request));
  if (reply.query !== null) showInAddressBar(reply.query);
  // A reload starts a new visit, so the browser asks first if that would lose documents.
  window.onbeforeunload = reply.unsaved ? (event) => event.preventDefault() : null;

  const wanted = `${reply.keys.scene} ${reply.step}`;
  if (app.showing !== wanted) {
    store.dropWatchers(); // the old view cannot read the new parts
    app.showing = "";
  }
  if (VIEWS[reply.page] && store.complete && !app.showing) {
    const focused = parentElement.activeElement?.getAttribute("aria-label");
    app.showing = wanted;
    root.replaceChildren(VIEWS[reply.page](store, reply.step));
    if (focused) root.querySelector(`[aria-label="${CSS.escape(focused)}"]`)?.focus();
  }
  return () => store.close();
}

/** Replace the URL once things are still. `st.query_params` would add a history entry a move. */
function showInAddressBar(query) {
  const { pathname } = location;
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => {
    if (location.pathname !== pathname) return;
    history.replaceState(history.state, "", query ? `${pathname}?${query}` : pathname);
  }, 250);
}
