// @ts-check
// The entry point: one channel for the whole page, and the element that each component asks for
// (Python's end is lexrank/ui/live/component.py).
import { channel } from "./core/channel.js";
import { h } from "./core/dom.js";
import { showPage } from "./core/page.js";
import { styles } from "./core/styles.js";
import { documentsView } from "./documents/view.js";
import { exploreView } from "./explore/view.js";
import { figuresView } from "./figures/view.js";
import { learnView } from "./learn/view.js";
import { showLink } from "./toolbar/address.js";
import { downloadButton, showHtml, stopWordsField, uploadButton } from "./toolbar/controls.js";
import { forgetButton } from "./toolbar/forget.js";
import { closeMenuOnChoice } from "./toolbar/phone-menu.js";
import { splittingControls } from "./toolbar/splitting.js";
import { showStatus } from "./toolbar/status.js";
import { toolbar } from "./toolbar/toolbar.js";

/**
 * What Streamlit hands a component.
 * @typedef {object} Component
 * @property {ShadowRoot} parentElement
 * @property {Uint8Array} data JSON, with the `kind` of element and its options.
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

const VIEWS = {
  explore: exploreView,
  figures: figuresView,
  documents: documentsView,
  learn: learnView,
};
/** @type {Record<string, (options: any, removed: AbortSignal) => Node>} */
const ELEMENTS = {
  toolbar,
  forget: forgetButton,
  splitting: splittingControls,
  stopWords: stopWordsField,
  upload: uploadButton,
  download: downloadButton,
};
/** @type {WeakMap<ShadowRoot, {root: HTMLElement, removal: AbortController}>} */
const mounted = new WeakMap();

addEventListener("click", closeMenuOnChoice);

/**
 * Streamlit may call this again for a component that is there already, and may call the function
 * that it returns without removing the component.
 * @param {Component} component
 */
export async function mount({ parentElement, data, setTriggerValue }) {
  const options = JSON.parse(new TextDecoder().decode(data));
  if (options.kind === "preload") return void styles(); // The modules have arrived with this one.
  if (options.kind === "status") channel.connect(options.token);
  parentElement.adoptedStyleSheets = [await styles()];
  const found = mounted.get(parentElement);
  const { root, removal } = found ?? { root: h("div.root"), removal: new AbortController() };
  if (!found) {
    mounted.set(parentElement, { root, removal });
    root.dataset.kind = options.kind;
    parentElement.append(root);
    fillRoot(root, options, removal.signal);
  }
  if (options.kind === "status") showStatus(root, () => setTriggerValue("redraw", true));
  if (options.kind === "html") {
    showHtml(root, options.name, (value) => setTriggerValue("pressed", value));
  }
  showLink();
  return () => root.isConnected || removal.abort();
}

/**
 * @param {HTMLElement} root
 * @param {{kind: string, page: keyof typeof VIEWS}} options
 * @param {AbortSignal} removed
 */
function fillRoot(root, options, removed) {
  if (options.kind === "page") {
    const store = showPage(root, options.page, VIEWS[options.page], channel);
    removed.onabort = () => store.close();
    store.open();
  } else if (options.kind in ELEMENTS) root.append(ELEMENTS[options.kind](options, removed));
}
