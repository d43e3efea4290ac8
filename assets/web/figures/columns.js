// @ts-check
// Python's columns of Tables 1 and 2, kept by slider position so that a move can be looked up.
// While the sliders rest, those for the positions around them are fetched in small batches
// (Python's end is lexrank/ui/figures/columns.py).
import { positionOf } from "../core/results.js";
import { thresholdsOf } from "./thresholds.js";

/** @import { ThresholdColumns } from "../core/messages.js" */
/** @import { Store } from "../core/store.js" */
/** @import { Watchable } from "../core/types.js" */

/** @type {Watchable[]} What the columns on show depend on. */
export const COLUMNS = ["figureThresholds", "damping", "tableColumns", "prefetchedColumns"];

/**
 * Nothing is prefetched for more sentences than this, or for a higher damping in hundredths. One
 * column would take so long that a move had to wait for it.
 */
const PREFETCHED_UP_TO = 2500;
const HIGHEST_DAMPING = 95;
/** The cache is emptied when its columns hold more rows than this in all. */
const MOST_ROWS = 3_000_000;
/** How many positions are asked for at once. Python answers those that it has time for. */
const BATCH = 50;
/** The pause before prefetching starts after a move, and the pause between batches. */
const AFTER_A_MOVE_MS = 200;
const BETWEEN_BATCHES_MS = 25;

export class ColumnCache {
  /** @type {Map<string, ThresholdColumns>} */
  #columns = new Map();
  /** @type {ThresholdColumns[]} */
  shown = [];
  /** Whether any column on show is for another position than that of its slider. */
  stale = false;
  #store;
  #timer = 0;
  #movedAt = 0;

  /**
   * Make it before the tables, so that it is the first to hear of a change.
   * @param {Store} store
   */
  constructor(store) {
    this.#store = store;
    store.watch(["prefetchedColumns"], () => {
      for (const entry of Object.entries(store.parts.prefetchedColumns)) this.#add(...entry);
    });
    // A reply is shown even if the sliders have moved on, so that the tables follow a drag.
    const showReply = () => {
      this.shown = store.parts.tableColumns.map((entry) => this.#add(...entry));
    };
    showReply();
    store.watch(["tableColumns"], showReply);
    store.watch(["figureThresholds", "damping"], () => {
      this.#movedAt = performance.now();
    });
    store.watch(COLUMNS, () => {
      this.#lookUp();
      this.#schedulePrefetch();
    });
    store.onDrop(() => clearTimeout(this.#timer));
  }

  /**
   * @param {string} position
   * @param {ThresholdColumns} columns
   */
  #add(position, columns) {
    const rows = this.#columns.size * this.#store.parts.corpus.texts.length;
    if (rows > MOST_ROWS) this.#columns.clear();
    this.#columns.set(position, columns);
    return columns;
  }

  #lookUp() {
    const { damping } = this.#store.settings;
    const found = thresholdsOf(this.#store).map((threshold) =>
      this.#columns.get(positionOf({ threshold, damping })),
    );
    this.shown = found.map((columns, which) => columns ?? this.shown[which]);
    this.stale = found.includes(undefined);
  }

  #schedulePrefetch() {
    const store = this.#store;
    clearTimeout(this.#timer);
    if (store.parts.corpus.texts.length > PREFETCHED_UP_TO) return;
    const wait = Math.max(BETWEEN_BATCHES_MS, this.#movedAt + AFTER_A_MOVE_MS - performance.now());
    this.#timer = setTimeout(() => {
      const wantedColumns = this.#missing().slice(0, BATCH);
      if (wantedColumns.length) store.setView({ wantedColumns });
    }, wait);
  }

  /** The positions that one slider can reach and that are not in the cache, nearest first. */
  #missing() {
    const thresholds = thresholdsOf(this.#store).map((each) => Math.round(100 * each));
    const damping = Math.round(100 * this.#store.settings.damping);
    const lowest = Math.round(100 * this.#store.parts.corpus.minThreshold);
    /** @type {Map<string, [number, number]>} */
    const missing = new Map();
    /** @type {(threshold: number, damping: number) => void} */
    const consider = (threshold, damping) => {
      const inRange = threshold >= lowest && threshold <= 100 && damping >= 0;
      const position = positionOf({ threshold: threshold / 100, damping: damping / 100 });
      if (inRange && !this.#columns.has(position)) missing.set(position, [threshold, damping]);
    };
    for (let distance = 1; distance <= 100; distance++) {
      for (const threshold of thresholds) {
        for (const step of [-distance, distance]) {
          consider(threshold + step, damping);
          if (damping + step <= HIGHEST_DAMPING) consider(threshold, damping + step);
        }
      }
    }
    return [...missing.values()];
  }
}
