// @ts-check
// Where the student is: a link, which is the lesson's whole state, and any text that they typed.
// A move changes the link and sends it to Python, which answers with the step and a tidied link.

/** @import { Store } from "../core/store.js" */

/** The drafts of the visit that belong to the lesson start so. */
const DRAFT = "lesson ";
/** Browsers limit how often the address may be rewritten. */
const ADDRESS_AFTER_MS = 120;

export class LessonState {
  link = new URLSearchParams();

  #store;
  #path = location.pathname;
  /** @type {?string} */
  #move = null;
  #addressTimer = 0;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    this.adopt();
    // Back and Forward never change the documents, nor undo the pick or the sandbox.
    const revisit = () => location.pathname === this.#path && this.#carryTo(location.search);
    addEventListener("popstate", revisit);
    store.onDrop(() => {
      removeEventListener("popstate", revisit);
      clearTimeout(this.#addressTimer);
    });
  }

  get lesson() {
    return this.#store.parts.lesson;
  }

  /** @returns {Record<string, string>} */
  get typed() {
    const own = Object.entries(this.#store.drafts).filter(([name]) => name.startsWith(DRAFT));
    return Object.fromEntries(own.map(([name, text]) => [name.slice(DRAFT.length), text]));
  }

  /** Whether Python has answered the last move. */
  get settled() {
    return this.#move === null || this.lesson.move === this.#move;
  }

  /** Take over Python's link, unless the student has moved on. */
  adopt() {
    if (!this.settled) return;
    this.link = new URLSearchParams(this.lesson.link);
    // Where to go on from after a visit to another page.
    const kept = [...this.link].filter(([name]) =>
      ["step", "sample", ...this.lesson.carried].includes(name),
    );
    const bookmark = `${new URLSearchParams(kept)}`;
    if (bookmark !== this.#store.view.bookmark) this.#store.save({ bookmark });
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => this.#writeAddress(), ADDRESS_AFTER_MS);
  }

  /** @param {Record<string, string | number>} changes */
  set(changes) {
    for (const [name, value] of Object.entries(changes)) this.link.set(name, `${value}`);
    this.#send();
  }

  /** @param {string} name */
  unset(name) {
    this.link.delete(name);
    this.#send();
  }

  /**
   * Edits to the sandbox add up until Python has carried them out, so none is lost.
   * @param {string} edit
   */
  edit(edit) {
    const waiting = this.link.get("edits") ?? "";
    const repeats = edit.startsWith("word") && waiting.endsWith(edit);
    this.set({ edits: repeats ? waiting : `${waiting}.${edit}` });
  }

  /** @param {number[]} sentences One, or a pair. */
  press(sentences) {
    const numbers = sentences.map((index) => index + 1).join("-");
    const { presses } = this.lesson;
    if (presses === "edits") this.edit(`press-${numbers}`);
    else if (presses) this.set({ [presses]: numbers });
  }

  /**
   * Note some text, for the next move to take along.
   * @param {string} name
   * @param {string} text
   */
  type(name, text) {
    this.#store.draft(DRAFT + name, text, true);
  }

  /** @param {string} step */
  turn(step) {
    if (step === this.link.get("step")) return;
    if (this.settled) this.#writeAddress();
    this.#carryTo(`step=${step}&${this.lesson.base}`);
    history.pushState(history.state, "", `?${this.link}`);
  }

  /** Open this step again, without the settings that its link gave it. */
  reset() {
    this.#carryTo(`step=${this.lesson.step.key}&${this.lesson.base}`);
  }

  /** @param {string} source The documents to use, here and on the other pages. */
  use(source) {
    this.#store.act("choose_source", { source });
    this.set({ sample: source, pick: "", sentence: "", pair: "", sum: "" });
  }

  /** @param {string} query */
  #carryTo(query) {
    clearTimeout(this.#addressTimer);
    const link = new URLSearchParams(query);
    for (const name of this.lesson.carried) {
      const value = this.link.get(name);
      if (value) link.set(name, value);
      else link.delete(name);
    }
    this.link = link;
    this.#send();
  }

  #writeAddress() {
    const address = `?${this.lesson.link}`;
    // A needless rewrite would cancel a Back or Forward that is under way.
    if (location.pathname !== this.#path || location.search === address) return;
    history.replaceState(history.state, "", address);
  }

  #send() {
    this.#move = Math.random().toString(36).slice(2);
    const lesson = { id: this.#move, link: `${this.link}` };
    this.#store.setView({ lesson });
  }
}
