// @ts-check
// Keeps the visit in this tab, and hands it back to a new session (lexrank/ui/live/keeper.py).
import { h, write } from "../core/dom.js";
import { Locker } from "./locker.js";
import { onLeaving } from "./presence.js";

/**
 * What Python wants kept (lexrank/ui/app/keeping.py).
 * @typedef {object} Note
 * @property {string} visit
 * @property {number} number Notes come by two components, so they may come out of order.
 * @property {string} link
 * @property {import("./locker.js").Items} items
 * @property {Record<string, string>} sealed The items that have not been sent before, by id.
 * @property {boolean} drafting Whether the server holds text that has been pasted.
 * @property {string} notice
 */

const FORGET = "#forget=";
const REFUSED =
  "This browser refuses to store your documents. Save a workspace (Take away) before you leave.";
const TIDY_EVERY_MS = 60_000;
const ASK_AFTER_MS = 500;
const ASK_AGAIN_MS = 10_000;

export class Keeper {
  /** @type {(name: string, value: unknown) => void} Sends Python a value, once. */
  say = () => {};

  #notice = h("p", { role: "status" });
  #forgetButton = h("button", { hidden: "", onclick: () => this.#forget() }, "Forget my documents");
  element = h("div.keeper", this.#notice, this.#forgetButton);

  #locker = new Locker();
  /** Storage is used one job at a time. */
  #jobs = this.#locker.open();
  /** @type {?Note} The latest. */
  #note = null;
  /** @type {?Note} The latest that is wholly in storage. */
  #saved = null;
  #refused = false;
  #forgetting = false;
  #greeted = "";
  #askTimer = 0;

  constructor() {
    addEventListener("beforeunload", (event) => this.#atRisk && event.preventDefault());
    onLeaving((closing) => this.#locker.leave(closing));
    // A page that the browser has kept frozen may show what has since been forgotten or replaced.
    addEventListener("pageshow", (event) => event.persisted && !this.#refused && location.reload());
    setInterval(() => this.#tidy(), TIDY_EVERY_MS);
  }

  /**
   * Answer a new session with all that the tab has kept.
   * @param {string} question Streamlit may show the same one twice.
   */
  hello(question) {
    if (question === this.#greeted) return;
    const first = !this.#greeted;
    this.#greeted = question;
    const forget = location.hash.startsWith(FORGET) && location.hash.slice(FORGET.length);
    if (forget) history.replaceState(null, "", location.pathname);
    const [load] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    this.#queue(() => {
      const { contents, sealed } = this.#locker;
      const items = Object.entries(contents.items).map(([name, { id, secret }]) => {
        return [name, { secret, sealed: sealed.get(id) }];
      });
      const followed = !this.#note && load?.type === "navigate";
      const { tab, link } = contents;
      this.say("hello", { tab, link, items: Object.fromEntries(items), followed, forget });
    });
    if (first) this.#tidy();
  }

  /** @param {Note} note */
  take(note) {
    if (this.#forgetting) return;
    const stale = note.visit === this.#note?.visit && note.number <= this.#note.number;
    if (!stale) this.#note = note;
    for (const [id, item] of Object.entries(note.sealed)) this.#locker.sealed.set(id, item);
    this.#queue(() => this.#save());
  }

  /** Whether leaving now would lose anything. */
  get #atRisk() {
    const ids = idsIn(this.#note);
    return !this.#forgetting && ids.length > 0 && `${ids}` !== `${idsIn(this.#saved)}`;
  }

  /** @param {() => unknown} job */
  #queue(job) {
    this.#jobs = this.#jobs.then(job, job).then(() => this.#show());
  }

  async #save() {
    const note = this.#note;
    if (!note || this.#forgetting) return;
    const [ids, { sealed }] = [idsIn(note), this.#locker];
    const lacks = ids.filter((id) => !sealed.has(id));
    clearTimeout(this.#askTimer);
    if (lacks.length) return this.#ask(lacks, ASK_AFTER_MS);
    for (const id of sealed.keys()) if (!ids.includes(id)) sealed.delete(id);
    const tried = `${ids}` === `${idsIn(this.#locker.contents)}`;
    if (this.#refused && tried) {
      this.#locker.contents.link = note.link; // a move of a slider does not try the documents again
      return;
    }
    try {
      await this.#locker.save(note.link, note.items);
      [this.#saved, this.#refused] = [note, false];
    } catch {
      [this.#saved, this.#refused] = [null, true];
    }
  }

  /**
   * Ask for items whose note was lost, as when one run of the script cuts another short.
   * @param {string[]} lacks
   * @param {number} delay
   */
  #ask(lacks, delay) {
    this.#askTimer = setTimeout(() => {
      this.say("lacks", lacks);
      this.#ask(lacks, ASK_AGAIN_MS);
    }, delay);
  }

  #tidy() {
    this.#queue(() => this.#locker.tidy());
    this.#queue(() => this.#save());
  }

  /** A fresh page holds nothing of the old one. Its hello tells the server which visit to end. */
  #forget() {
    this.#forgetting = true;
    this.#queue(async () => {
      await this.#locker.empty();
      history.replaceState(null, "", location.pathname + FORGET + this.#note?.visit);
      location.reload();
    });
  }

  #show() {
    if (this.#forgetting) return;
    const warn = this.#refused && this.#atRisk;
    write(this.#notice, warn ? REFUSED : (this.#note?.notice ?? ""));
    this.#forgetButton.hidden = !this.#note || !(this.#locker.holdsText || this.#note.drafting);
  }
}

/** @param {?{items: import("./locker.js").Items}} listing */
function idsIn(listing) {
  return Object.values(listing?.items ?? {}).map(({ id }) => id);
}
