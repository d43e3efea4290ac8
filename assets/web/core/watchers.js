// @ts-check
// Who is told of which change. Changes made together are reported together, once.

/** @import { Watchable } from "./types.js" */

export class Watchers {
  /** @type {{names: readonly Watchable[], render: () => unknown, isNew: boolean}[]} */
  #watchers = [];
  /** @type {(() => unknown)[]} */
  #cleanups = [];
  /** @type {Set<Watchable>} */
  #changed = new Set();
  #scheduled = false;

  /**
   * Call `render` soon, and again whenever one of the `names` is announced.
   * @param {readonly Watchable[]} names
   * @param {() => unknown} render
   */
  watch(names, render) {
    this.#watchers.push({ names, render, isNew: true });
    this.#schedule();
  }

  /** @param {Watchable} name */
  announce(name) {
    this.#changed.add(name);
    this.#schedule();
  }

  /**
   * Run `cleanup` when the present view is replaced.
   * @param {() => unknown} cleanup
   */
  onDrop(cleanup) {
    this.#cleanups.push(cleanup);
  }

  dropWatchers() {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    this.#watchers = [];
  }

  #schedule() {
    if (!this.#scheduled) queueMicrotask(() => this.#flush());
    this.#scheduled = true;
  }

  #flush() {
    const changed = this.#changed;
    [this.#changed, this.#scheduled] = [new Set(), false];
    for (const watcher of this.#watchers) {
      if (watcher.isNew || watcher.names.some((name) => changed.has(name))) watcher.render();
      watcher.isNew = false;
    }
  }
}
