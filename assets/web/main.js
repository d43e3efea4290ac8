// @ts-check
// The entry point: one store for each mounted component, and the view that the page asks for.
import { linkButton } from "./core/copy.js";
import { all, focused, h } from "./core/dom.js";
import { Recovery } from "./core/recovery.js";
import { Store } from "./core/store.js";
import { readTheme } from "./core/theme.js";
import { unbatched } from "./core/unbatched.js";
import { exploreView } from "./explore/view.js";
import { Keeper } from "./keep/keeper.js";
import { learnView } from "./learn/view.js";

/**
 * What Streamlit hands a component.
 * @typedef {object} Component
 * @property {ShadowRoot} parentElement
 * @property {import("./core/types.js").Reply} data
 * @property {(name: string, value: unknown) => void} setStateValue
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

/** @type {Record<string, (store: Store) => HTMLElement>} */
const VIEWS = { explore: exploreView, learn: learnView };
/** @type {WeakMap<ShadowRoot, {root: HTMLElement, store: Store, showing: string}>} */
const mounted = new WeakMap();
/** @type {Keeper | undefined} One for the whole page. A saved live page has none. */
let keeper;
let addressTimer = 0;
const recovery = new Recovery(() => keeper?.say("redraw", true));

/**
 * Take a reply from Python. Streamlit calls the function that this returns when the component goes
 * away, but also when the next reply comes before this one has been taken.
 * @param {Component} component
 * @param {CSSStyleSheet} sheet
 */
export function receive(component, sheet) {
  const { parentElement, data: reply, setStateValue } = component;
  if (reply.page === "link") return mountLink(component, sheet);
  if (reply.page === "keeper") mountKeeper(component, sheet);
  if (reply.keep) keeper?.take(reply.keep);
  if (reply.page === "keeper") return;

  const app = mounted.get(parentElement) ?? mount(parentElement, sheet);
  const { root, store } = app;
  store.setTheme(readTheme(root));
  root.classList.toggle("dark", store.theme.dark);
  store.receive(reply, (request) => unbatched(setStateValue)("request", request));
  recovery.drawn(store, reply);
  if (reply.query !== null) showInAddressBar(reply.query);

  if (app.showing !== reply.keys.scene) {
    store.dropWatchers(); // the old view cannot read the new parts
    app.showing = "";
  }
  // A page without a view mounts the component only for the address bar and the warning above.
  if (store.complete && !app.showing && reply.page in VIEWS) {
    const name = focused(root)?.getAttribute("aria-label");
    app.showing = reply.keys.scene;
    Object.assign(store.view, reply.view);
    root.replaceChildren(VIEWS[reply.page](store));
    if (name) all(root, `[aria-label="${CSS.escape(name)}"]`)[0]?.focus();
  }
  return () => {
    if (root.isConnected) return;
    store.close();
    recovery.removed(store, reply);
  };
}

/**
 * @param {ShadowRoot} parent
 * @param {CSSStyleSheet} sheet
 */
function mount(parent, sheet) {
  parent.adoptedStyleSheets = [sheet];
  const app = { root: parent.appendChild(h("div.root")), store: new Store(), showing: "" };
  for (const type of ["pointerleave", "focusout"]) {
    app.root.addEventListener(type, () => app.store.flush());
  }
  mounted.set(parent, app);
  return app;
}

/**
 * @param {Component} component
 * @param {CSSStyleSheet} sheet
 */
function mountKeeper({ parentElement, data, setTriggerValue }, sheet) {
  keeper ??= new Keeper();
  keeper.say = unbatched(setTriggerValue);
  parentElement.adoptedStyleSheets = [sheet];
  if (keeper.element.parentNode !== parentElement) parentElement.append(keeper.element);
  if (data.hello) keeper.hello(data.hello);
}

/**
 * @param {Component} component
 * @param {CSSStyleSheet} sheet
 */
function mountLink({ parentElement, data }, sheet) {
  const button = linkButton(() => data.query ?? "");
  parentElement.adoptedStyleSheets = [sheet];
  parentElement.querySelector(".root")?.remove();
  parentElement.append(h("div.root.link", button));
}

/**
 * Replace the URL once things are still. `st.query_params` would add a history entry a move.
 * @param {string} query
 */
function showInAddressBar(query) {
  const { pathname } = location;
  const search = query && `?${query}`;
  clearTimeout(addressTimer);
  if (location.search === search) return;
  addressTimer = setTimeout(() => {
    if (location.pathname === pathname) history.replaceState(history.state, "", pathname + search);
  }, 30);
}
