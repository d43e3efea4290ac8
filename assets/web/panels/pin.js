// @ts-check
// A summary that is kept, to compare other settings with it.
import { fill, h, write } from "../core/dom.js";
import { idOf, prose } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */

const MOST_LISTED = 300;

/**
 * Outside any view, so that a pin outlives a change of stemming or of page.
 * @type {?{material: string, label: string, entries: Map<string, string>}}
 */
let pinned = null;

export class Pin {
  button = h("button", { title: "Keep this summary, to compare other settings with it" });
  comparison = h("div.comparison");
  #store;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    if (pinned?.material !== store.parts.scene.material) pinned = null;
    this.button.onclick = () => this.#toggle();
    store.watch(["result", "pin"], () => {
      write(this.button, pinned ? "Unpin" : "Pin");
      fill(this.comparison, this.#differences());
    });
  }

  get isSet() {
    return Boolean(pinned);
  }

  /** @param {number} index */
  badgeFor(index) {
    const { scene } = this.#store.parts;
    const entered = pinned && pinned.entries.get(idOf(scene, index)) !== scene.texts[index];
    return entered && h("span.badge.entered", "+ entered");
  }

  #entries() {
    const { scene, result } = this.#store.parts;
    return new Map(result.summary.map((index) => [idOf(scene, index), scene.texts[index]]));
  }

  #toggle() {
    const { scene, result } = this.#store.parts;
    const { method, threshold, damping, selector, rouge } = result;
    const settings = `${scene.methods[method]}, threshold ${threshold}, damping ${damping}`;
    const label = `${settings}, ${selector}${rouge ? `; ROUGE-1 ${rouge[0].toFixed(3)}` : ""}`;
    pinned = pinned ? null : { material: scene.material, label, entries: this.#entries() };
    this.#store.announce("pin");
  }

  #differences() {
    if (!pinned) return null;
    const now = this.#entries();
    const left = [...pinned.entries].filter(([id, text]) => now.get(id) !== text);
    const entered = now.size - (pinned.entries.size - left.length);
    const changed = `${entered} entered, ${left.length} left`;
    const verdict = h("b", left.length || entered ? changed : "Same sentences");
    const gone = left
      .slice(0, MOST_LISTED)
      .map(([id, text]) => [h("div.meta", id, h("span.badge", "− left")), prose(text)]);
    return [
      h("p.quiet", verdict, ` since the pin (${pinned.label}).`),
      gone.map((content) => h("div.sentence.left", content)),
    ];
  }
}
