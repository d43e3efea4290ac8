// @ts-check
// Who is told of which change. Changes made together are reported together, once.

export class Watchers {
  /** @type {{topics: string[], render: () => unknown, fresh: boolean}[]} */
  #watchers = [];
  /** @type {(() => unknown)[]} */
  #cleanups = [];
  /** @type {Set<string>} */
  #changed = new Set();

  /**
   * Call `render` soon, and again whenever one of the `topics` is announced.
   * @param {string[]} topics
   * @param {() => unknown} render
   */
  watch(topics, render) {
    this.#watchers.push({ topics, render, fresh: true });
    this.announce("");
  }

  /** @param {string} topic */
  announce(topic) {
    if (!this.#changed.size) queueMicrotask(() => this.#flush());
    this.#changed.add(topic);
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

  #flush() {
    const changed = this.#changed;
    this.#changed = new Set();
    for (const watcher of this.#watchers) {
      if (watcher.fresh || watcher.topics.some((topic) => changed.has(topic))) watcher.render();
      watcher.fresh = false;
    }
  }
}
