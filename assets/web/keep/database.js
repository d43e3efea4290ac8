// @ts-check
// Items that are too large for the tab's own storage, in IndexedDB.
//
// That store outlives its tab and is shared by all tabs. So the items in it are encrypted, their
// secrets stay in the tab, and each is filed under its owner, to be cleared when the owner is gone.

const STORE = "items";

/**
 * Do something in one transaction, and wait until it is on disk.
 * @template Result
 * @param {IDBTransactionMode} mode
 * @param {(items: IDBObjectStore) => IDBRequest<Result>} action
 * @returns {Promise<Result>}
 */
function transact(mode, action) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("lexrank");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, mode);
        const request = action(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      } finally {
        opening.result.close(); // once the transaction has ended
      }
    };
  });
}

/**
 * @param {string} owner
 * @param {string} id
 * @param {string} encrypted
 */
export async function store(owner, id, encrypted) {
  const there = await transact("readonly", (items) => items.count([owner, id]));
  if (!there) await transact("readwrite", (items) => items.put(encrypted, [owner, id]));
}

/**
 * @param {string} owner
 * @param {string} id
 * @returns {Promise<string | undefined>}
 */
export function retrieve(owner, id) {
  return transact("readonly", (items) => items.get([owner, id]));
}

/** @param {(owner: string, id: string) => boolean} unwanted */
export async function discard(unwanted) {
  const keys = /** @type {string[][]} */ (await transact("readonly", (all) => all.getAllKeys()));
  for (const [owner, id] of keys) {
    if (unwanted(owner, id)) await transact("readwrite", (items) => items.delete([owner, id]));
  }
}
