// @ts-check
// Keeps the visit in this tab, and hands it to a server that lacks it (lexrank/ui/app/tab_copy.py).
import { onLeaving, wasDiscarded } from "./presence.js";
import { TabStorage } from "./storage.js";

/** @import { Hello, State } from "../core/messages.js" */

const FORGET = "#forget=";
const FORGOTTEN = "Your documents are forgotten, in this tab and on the server.";
const LAST_CHANGE_LOST =
  "The server stopped before this tab had a copy of your last change. Please make it again.";
const REFUSED =
  "This browser refuses to store your documents. Save a workspace (Export) before you leave.";
const UNREACHED =
  "This tab cannot get its copy of your documents, so a restart of the server would lose them. " +
  "Save a workspace (Export) if you can, and tell the host.";
const TIDY_EVERY_MS = 60_000;
/** A copy that cannot be fetched is tried so many times, a second apart, before the user is told. */
const [QUICK_TRIES, RETRY_MS] = [3, 1000];

export class TabCopy {
  #storage = new TabStorage();
  /** Storage is used one job at a time. */
  #jobs = this.#storage.open();
  /** @type {?State} The latest. */
  #state = null;
  /** The ids of the items that were last stored in full. */
  #savedIds = "";
  #refused = false;
  /** How many times in a row an item could not be fetched. */
  #failures = 0;
  #forgetting = false;
  #forget = location.hash.startsWith(FORGET) ? location.hash.slice(FORGET.length) : "";
  #address = location.search.slice(1);
  #channel;

  /** @param {import("../core/channel.js").Channel} channel */
  constructor(channel) {
    this.#channel = channel;
    if (this.#forget) history.replaceState(null, "", location.pathname);
    addEventListener("beforeunload", (event) => this.warning && event.preventDefault());
    onLeaving((leaving) => {
      channel.page?.flush();
      if (!this.#forgetting) this.#storage.leave(leaving);
    });
    // A page that the browser has kept frozen may show what has since been forgotten or replaced.
    addEventListener("pageshow", (event) => event.persisted && !this.#refused && location.reload());
    setInterval(() => this.#tidy(), TIDY_EVERY_MS);
    this.#tidy();
  }

  /** Why the user's text has no copy in this tab; or "" if nothing is at risk. */
  get warning() {
    const unsaved = idsIn(this.#state) !== this.#savedIds;
    if (this.#forgetting || !unsaved || !this.#state?.holdsText) return "";
    if (this.#failures >= QUICK_TRIES) return UNREACHED;
    return this.#refused ? REFUSED : "";
  }

  /** Whether there is anything to forget, even if the server cannot be reached. */
  get holdsText() {
    return this.#state ? this.#state.holdsText : this.#storage.holdsItems;
  }

  /**
   * The address may lag behind the view, so it counts only if the user has just followed it.
   * @param {AbortSignal} [upload] If it is given, the items are uploaded first, until it aborts.
   * @returns {Promise<Hello>}
   */
  async hello(upload) {
    await this.#jobs;
    const { contents, encrypted, wasLeft } = this.#storage;
    const { token: earlier = "", link, items } = contents;
    for (const { id } of upload ? Object.values(items) : []) {
      await this.#channel.post(`uploads/${id}`, encrypted.get(id) ?? "", upload);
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
      uploaded: Boolean(upload),
      origin: location.origin,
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

  /**
   * A fresh page holds nothing of the old one. Its hello tells the server which visits to end.
   * Until the copy is restored, the page has another token than the one stored with the copy.
   */
  forget() {
    this.#forgetting = true;
    this.#queue(async () => {
      const tokens = [this.#storage.contents.token, this.#channel.token].join(",");
      await this.#storage.empty();
      history.replaceState(null, "", location.pathname + FORGET + tokens);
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
      if (!item) return this.#tryAgain();
      encrypted.set(id, item);
    }
    this.#failures = 0;
    try {
      await this.#storage.save(state.link, state.items);
      [this.#savedIds, this.#refused] = [idsIn(state), false];
    } catch {
      [this.#savedIds, this.#refused] = ["", true];
    }
  }

  /** The last whole copy stays. After the quick tries, a later state or `#tidy` tries again. */
  #tryAgain() {
    if (this.#failures >= QUICK_TRIES) return;
    setTimeout(() => this.#queue(() => this.#retry()), RETRY_MS);
  }

  /** Only these tries count, since an item that has just been replaced fails once for no fault. */
  #retry() {
    this.#failures += 1;
    return this.#save();
  }

  #tidy() {
    this.#queue(() => this.#storage.tidy());
    this.#queue(() => this.#save());
  }
}

/** @param {?{items: State["items"]}} listing */
const idsIn = (listing) => `${Object.values(listing?.items ?? {}).map(({ id }) => id)}`;
