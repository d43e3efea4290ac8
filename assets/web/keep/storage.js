// @ts-check
// One tab's copy of its visit. It is in sessionStorage, which no other tab can read, which a
// duplicate gets its own copy of, and which ends with the tab. Large items go to IndexedDB.
import { discard, retrieve, store } from "./database.js";
import * as presence from "./presence.js";
import { attempt } from "./presence.js";

/** @typedef {import("../core/messages.js").State["items"]} Items */
/**
 * @typedef {object} Contents
 * @property {string} [token] By this the server knows the tab again after a reload.
 * @property {string} owner The name under which this tab files things in IndexedDB.
 * @property {boolean} left Whether the page that wrote this has gone. If not, this is a duplicate.
 * @property {string} link
 * @property {Items} items
 */

/** Whatever the app puts in sessionStorage is named so. */
const OURS = "lexrank-";
const CONTENTS = "lexrank-contents";
const ITEM = "lexrank-item-";
/** sessionStorage holds about five million characters in all. */
const LARGEST_IN_TAB = 1_500_000;

export const newName = () => crypto.getRandomValues(new BigUint64Array(2)).join("");
const ownKeys = () =>
  (attempt(() => Object.keys(sessionStorage)) ?? []).filter((key) => key.startsWith(OURS));

export class TabStorage {
  /** @type {Contents} */
  contents = { owner: newName(), left: false, link: "", items: {} };
  /** Whether this page has taken the place of the one that wrote the contents. */
  wasLeft = false;
  /** @type {Map<string, string>} The items by id. This copy outlasts a restart of the server. */
  encrypted = new Map();
  /** @type {Set<string>} The ids of the items that are in storage. */
  #stored = new Set();

  /** Take over what the tab's last page left. */
  async open() {
    /** @type {Contents | undefined} */
    const found = attempt(() => JSON.parse(sessionStorage[CONTENTS]));
    if (!found?.items) return;
    const discarded = presence.wasDiscarded();
    if (presence.wasClosed(found.owner) && !discarded) return this.empty(); // it was reopened
    this.wasLeft = found.left || discarded;
    const owner = this.wasLeft ? found.owner : this.contents.owner;
    this.contents = { ...found, owner, left: false };
    if (this.holdsItems) presence.mark(owner);
    for (const { id } of Object.values(found.items)) {
      const item = sessionStorage.getItem(ITEM + id);
      this.encrypted.set(id, item ?? (await retrieve(found.owner, id).catch(() => "")) ?? "");
    }
  }

  /** @param {Partial<Contents>} changes Written at once, if the browser allows. */
  note(changes) {
    Object.assign(this.contents, changes);
    attempt(() => {
      const written = JSON.parse(sessionStorage[CONTENTS] ?? JSON.stringify(this.contents));
      sessionStorage.setItem(CONTENTS, JSON.stringify({ ...written, ...changes }));
    });
  }

  /**
   * Store a view whose items are all in `encrypted`. Fails if the browser refuses.
   * @param {string} link
   * @param {Items} items
   */
  async save(link, items) {
    const ids = new Set(Object.values(items).map(({ id }) => id));
    Object.assign(this.contents, { link, items });
    for (const id of this.encrypted.keys()) if (!ids.has(id)) this.encrypted.delete(id);
    try {
      for (const id of ids) if (!this.#stored.has(id)) await this.#store(id);
    } finally {
      // Even after a refusal, so that a reload does not bring back what has been replaced.
      await this.#commit(ids);
    }
  }

  /**
   * Delete the items of tabs that are gone. If this tab slept for so long that another took it for
   * gone, its items may have been deleted too, so they are marked to be stored again.
   */
  async tidy() {
    const { owner } = this.contents;
    presence.dropOldMarks();
    if (presence.isGone(owner)) this.#stored.clear();
    await discard((other) => other !== owner && presence.isGone(other)).catch(() => {});
    if (this.holdsItems) presence.mark(owner);
  }

  /** @param {presence.Leaving} leaving */
  leave(leaving) {
    this.note({ left: true });
    presence.mark(this.contents.owner, leaving);
  }

  async empty() {
    for (const key of ownKeys()) sessionStorage.removeItem(key);
    Object.assign(this.contents, { token: undefined, link: "", items: {} });
    this.encrypted.clear();
    this.#stored.clear();
    presence.unmark(this.contents.owner);
    await discard((owner) => owner === this.contents.owner).catch(() => {});
  }

  get holdsItems() {
    return Object.keys(this.contents.items).length > 0;
  }

  /** @param {string} id */
  async #store(id) {
    const item = this.encrypted.get(id) ?? "";
    if (item.length <= LARGEST_IN_TAB) attempt(() => sessionStorage.setItem(ITEM + id, item));
    presence.mark(this.contents.owner);
    if (!sessionStorage.getItem(ITEM + id)) await store(this.contents.owner, id, item);
    this.#stored.add(id);
  }

  /**
   * Write the list of contents, then remove the items that it no longer names.
   * @param {Set<string>} ids
   */
  async #commit(ids) {
    const replaced = [...this.#stored].filter((id) => !ids.has(id));
    this.#stored = new Set([...this.#stored].filter((id) => ids.has(id)));
    sessionStorage.setItem(CONTENTS, JSON.stringify(this.contents));
    for (const key of ownKeys()) {
      if (key.startsWith(ITEM) && !ids.has(key.slice(ITEM.length))) sessionStorage.removeItem(key);
    }
    if (!replaced.length) return;
    await discard((owner, id) => owner === this.contents.owner && !ids.has(id)).catch(() => {});
  }
}
