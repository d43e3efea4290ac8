// @ts-check
// A summary that is kept, to compare other settings with it.
import { fill, h, write } from "../core/dom.js";
import { idOf, prose } from "../core/sentences.js";

/** @import { Store } from "../core/store.js" */
/** @import { PinnedSummary } from "../core/messages.js" */

const MOST_LISTED = 300;

export class Pin {
  button = h("button", { title: "Remember this summary, to see what other settings change" });
  comparison = h("div.comparison");
  #store;
  /** @type {Map<string, string>} */
  #sentences = new Map();
  /** A saved live page has no Python, but its references cannot change either. */
  #rougeOffline = /** @type {?number[]} */ (null);

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    this.button.onclick = () => this.#toggle();
    store.watch(["result", "pin", "pinned"], () => {
      if (store.view.pin && !this.isSet) store.save({ pin: null });
      this.#sentences = new Map(this.#pinned?.sentences);
      write(this.button, this.isSet ? "Unpin" : "Pin");
      fill(this.comparison, this.#differences());
    });
  }

  /** @returns {?PinnedSummary} A pin holds only for the documents on which it was made. */
  get #pinned() {
    const { view, parts } = this.#store;
    return view.pin?.material === parts.corpus.material ? view.pin : null;
  }

  get isSet() {
    return Boolean(this.#pinned);
  }

  /** @param {number} index */
  badgeFor(index) {
    const { corpus } = this.#store.parts;
    const entered = this.isSet && this.#sentences.get(idOf(corpus, index)) !== corpus.texts[index];
    return entered && h("span.badge.entered", "+ entered");
  }

  /** @returns {[string, string][]} */
  #shown() {
    const { corpus, result } = this.#store.parts;
    return result.summary.map((index) => [idOf(corpus, index), corpus.texts[index]]);
  }

  #toggle() {
    const { parts, settings } = this.#store;
    const { method, threshold, damping, selector, rouge } = parts.result;
    const name =
      parts.corpus.methods[method].title + (settings.similarity === "meaning" ? " by meaning" : "");
    const sliders = `threshold ${threshold}, damping ${damping}`;
    const label = `${name}, ${sliders}, selector ${selector}`;
    const { material } = parts.corpus;
    const pin = { material, label, sentences: this.#shown(), budget: settings.budget };
    this.#rougeOffline = rouge;
    this.#store.save({ pin: this.isSet ? null : pin });
  }

  /** @param {PinnedSummary} pinned */
  #rouge({ sentences }) {
    const { offline, parts } = this.#store;
    if (offline) return this.#rougeOffline;
    return `${parts.pinned?.ids}` === `${sentences.map(([id]) => id)}` ? parts.pinned?.rouge : null;
  }

  #differences() {
    const pinned = this.#pinned;
    if (!pinned) return null;
    const now = new Map(this.#shown());
    const left = pinned.sentences.filter(([id, text]) => now.get(id) !== text);
    const entered = now.size - (pinned.sentences.length - left.length);
    const changed = `${entered} entered, ${left.length} left`;
    const difference = h("b", left.length || entered ? changed : "Same sentences");
    const gone = left
      .slice(0, MOST_LISTED)
      .map(([id, text]) => [h("div.meta", id, h("span.badge", "− left")), prose(text)]);
    const rouge = this.#rouge(pinned);
    const scored = rouge ? `; ROUGE-1 ${rouge[0].toFixed(3)}` : "";
    return [
      h("p.quiet", difference, ` since the pin (${pinned.label}${scored}).`),
      gone.map((content) => h("div.sentence.left", content)),
    ];
  }
}
