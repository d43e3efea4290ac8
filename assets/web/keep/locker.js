// @ts-check
// One tab's copy of its visit. It is in sessionStorage, which no other tab can read, which a
// duplicate gets its own copy of, and which ends with the tab. Large items go to the vault.
import { attempt, dropOldMarks, isGone, mark, unmark, wasClosed } from "./presence.js";
import { deposit, discard, retrieve } from "./vault.js";

/** @typedef {Record<string, {id: string, secret: string}>} Items */
/**
 * @typedef {object} Contents
 * @property {string} tab Tells the server which of its sessions this tab has had.
 * @property {string} owner The name under which this tab files things in the vault.
 * @property {boolean} left Whether the page that wrote this has gone. If not, this is a duplicate.
 * @property {string} link
 * @property {Items} items
 */

/** Whatever the app puts in sessionStorage is named so, the lesson's typed text included. */
const OURS = "lexrank-";
const CONTENTS = "lexrank-contents";
const ITEM = "lexrank-item-";
/** sessionStorage holds about five million characters in all. */
const LARGEST_IN_TAB = 1_500_000;

const newName = () => crypto.getRandomValues(new BigUint64Array(2)).join("");
const ownKeys = () => (attempt(() => Object.keys(sessionStorage)) ?? []).filter(isOurs);
/** @param {string} key */
const isOurs = (key) => key.startsWith(OURS);

export class Locker {
  /** @type {Contents} */
  contents = { tab: newName(), owner: newName(), left: false, link: "", items: {} };
  /** @type {Map<string, string>} The items by id. This copy outlasts a restart of the server. */
  sealed = new Map();
  /** @type {Set<string>} The ids of the items that are in storage. */
  #stored = new Set();

  /** Take over what the tab's last page left. */
  async open() {
    /** @type {Contents | undefined} */
    const found = attempt(() => JSON.parse(sessionStorage[CONTENTS]));
    if (!found?.items) return;
    if (wasClosed(found.owner)) return this.empty(); // the browser has reopened a closed tab
    const owner = found.left ? found.owner : this.contents.owner;
    this.contents = { ...found, owner, left: false };
    for (const { id } of Object.values(found.items)) {
      const item = sessionStorage.getItem(ITEM + id);
      this.sealed.set(id, item ?? (await retrieve(found.owner, id).catch(() => "")) ?? "");
    }
  }

  /**
   * Store a view whose items are all in `sealed`. Fails if the browser refuses.
   * @param {string} link
   * @param {Items} items
   */
  async save(link, items) {
    const ids = new Set(Object.values(items).map(({ id }) => id));
    Object.assign(this.contents, { link, items });
    try {
      for (const id of ids) if (!this.#stored.has(id)) await this.#store(id);
    } finally {
      // Even after a refusal, so that a reload does not bring back what has been replaced.
      await this.#commit(ids);
    }
  }

  /** Clear what tabs that are gone have left. If this tab slept and was taken for one, mend that. */
  async tidy() {
    dropOldMarks();
    if (isGone(this.contents.owner)) this.#stored.clear();
    await discard((owner) => owner !== this.contents.owner && isGone(owner)).catch(() => {});
    if (this.holdsText) mark(this.contents.owner);
  }

  /** @param {boolean} closing */
  leave(closing) {
    attempt(() => {
      const contents = { ...JSON.parse(sessionStorage[CONTENTS]), left: true };
      sessionStorage.setItem(CONTENTS, JSON.stringify(contents));
    });
    if (this.holdsText) mark(this.contents.owner, closing);
  }

  async empty() {
    for (const key of ownKeys()) sessionStorage.removeItem(key);
    Object.assign(this.contents, { link: "", items: {} });
    this.sealed.clear();
    this.#stored.clear();
    unmark(this.contents.owner);
    await discard((owner) => owner === this.contents.owner).catch(() => {});
  }

  /** Whether the tab holds any words of the visitor's. */
  get holdsText() {
    return Object.keys(this.contents.items).length > 0 || ownKeys().some((key) => key !== CONTENTS);
  }

  /** @param {string} id */
  async #store(id) {
    const item = this.sealed.get(id) ?? "";
    if (item.length <= LARGEST_IN_TAB) attempt(() => sessionStorage.setItem(ITEM + id, item));
    mark(this.contents.owner);
    if (!sessionStorage.getItem(ITEM + id)) await deposit(this.contents.owner, id, item);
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
