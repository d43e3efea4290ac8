// @ts-check
// Keeps the visit in this tab, and hands it to a server that lacks it (lexrank/ui/app/tab_copy.py).
import { onLeaving, wasDiscarded } from "./presence.js";
import { TabStorage } from "./storage.js";

/** @import { Hello, State } from "../core/messages.js" */

const FORGET = "#forget=";
const FORGOTTEN = "Your documents are forgotten, in this tab and on the server.";
const LAST_CHANGE_LOST =
  "The server stopped before this tab had a copy of your last change. Please make it again.";
const TIDY_EVERY_MS = 60_000;

export class TabCopy {
  #storage = new TabStorage();
  /** Storage is used one job at a time. */
  #jobs = this.#storage.open();
  /** @type {?State} The latest. */
  #state = null;
  /** The ids of the items that were last stored in full. */
  #savedIds = "";
  #refused = false;
  #forgetting = false;
  #forget = location.hash.startsWith(FORGET) ? location.hash.slice(FORGET.length) : "";
  #address = location.search.slice(1);
  #channel;

  /** @param {import("../core/channel.js").Channel} channel */
  constructor(channel) {
    this.#channel = channel;
    if (this.#forget) history.replaceState(null, "", location.pathname);
    addEventListener("beforeunload", (event) => this.atRisk && event.preventDefault());
    onLeaving((leaving) => {
      channel.page?.flush();
      if (!this.#forgetting) this.#storage.leave(leaving);
    });
    // A page that the browser has kept frozen may show what has since been forgotten or replaced.
    addEventListener("pageshow", (event) => event.persisted && !this.#refused && location.reload());
    setInterval(() => this.#tidy(), TIDY_EVERY_MS);
    this.#tidy();
  }

  /** Whether leaving now would lose anything, because the browser refuses to store it. */
  get atRisk() {
    const unsaved = idsIn(this.#state) !== this.#savedIds;
    return this.#refused && !this.#forgetting && unsaved && Boolean(this.#state?.holdsText);
  }

  /** Whether there is anything to forget, even if the server cannot be reached. */
  get holdsText() {
    return this.#state ? this.#state.holdsText : this.#storage.holdsItems;
  }

  /**
   * The address may lag behind the view, so it counts only if the user has just followed it.
   * @param {boolean} upload Whether to upload the items first.
   * @returns {Promise<Hello>}
   */
  async hello(upload) {
    await this.#jobs;
    const { contents, encrypted, wasLeft } = this.#storage;
    const { token: earlier = "", link, items } = contents;
    for (const { id } of upload ? Object.values(items) : []) {
      await this.#channel.post(`uploads/${id}`, encrypted.get(id) ?? "");
    }
    if (upload && this.#state && idsIn(this.#state) !== idsIn(contents)) {
      this.#channel.update({ refusal: LAST_CHANGE_LOST });
    }
    const [load] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    const isNew = !this.#state && (!link || (load?.type === "navigate" && !wasDiscarded()));
    return {
      type: "hello",
      earlier,
      reloaded: wasLeft || Boolean(this.#state),
      forget: this.#state ? "" : this.#forget,
      followed: isNew ? this.#address : null,
      page: location.pathname.split("/").at(-1),
      link,
      items,
      uploaded: upload,
    };
  }

  /** @param {State} state */
  keep(state) {
    if (this.#forgetting) return;
    const same = state.link === this.#state?.link && idsIn(state) === idsIn(this.#state);
    const known = this.#storage.contents.token === this.#channel.token;
    if (this.#forget && !this.#state) this.#channel.confirm(FORGOTTEN);
    this.#state = state;
    if (!known) this.#storage.note({ token: this.#channel.token });
    if (!same || !known) this.#queue(() => this.#save());
  }

  /** A fresh page holds nothing of the old one. Its hello tells the server which visit to end. */
  forget() {
    this.#forgetting = true;
    this.#queue(async () => {
      const { token = "none" } = this.#storage.contents;
      await this.#storage.empty();
      history.replaceState(null, "", location.pathname + FORGET + token);
      location.reload();
    });
  }

  /** @param {() => unknown} job */
  #queue(job) {
    this.#jobs = this.#jobs.then(job, job).then(() => this.#channel.update());
  }

  async #save() {
    const state = this.#state;
    if (!state || this.#forgetting) return;
    const { encrypted, contents } = this.#storage;
    if (this.#refused && idsIn(state) === idsIn(contents)) {
      contents.link = state.link; // a move of a slider does not try the documents again
      return;
    }
    for (const { id } of Object.values(state.items).filter(({ id }) => !encrypted.has(id))) {
      const fetched = this.#channel.post(`items/${id}`).then((response) => response.text());
      const item = await fetched.catch(() => "");
      if (!item) return; // the last whole copy stays, and a later state or `#tidy` tries again
      encrypted.set(id, item);
    }
    try {
      await this.#storage.save(state.link, state.items);
      [this.#savedIds, this.#refused] = [idsIn(state), false];
    } catch {
      [this.#savedIds, this.#refused] = ["", true];
    }
  }

  #tidy() {
    this.#queue(() => this.#storage.tidy());
    this.#queue(() => this.#save());
  }
}

/** @param {?{items: State["items"]}} listing */
const idsIn = (listing) => `${Object.values(listing?.items ?? {}).map(({ id }) => id)}`;
