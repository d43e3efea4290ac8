// The state that all panels share, and the conversation with Python (see lexrank/ui/bridge.py).
// One request is in flight at a time. Moves made meanwhile are merged, and the latest value wins.
import { levelOf, unpack } from "./wire.js";

const RESEND_AFTER_MS = 4000;
const REST_AFTER_MS = 300;

export class Store {
  /** @type {Record<string, any>} Python's settings, overlaid with the moves it has yet to see. */
  settings = {};
  /** @type {{scene: import("./types.js").Scene, graph: import("./types.js").GraphPart, result: import("./types.js").Result} & Record<string, any>} */
  parts = {};
  /** What the user is looking at. `selected` and `other` are sentences; both make a pair. */
  view = { selected: null, other: null, zoom: null, tab: "scores", resting: true, offTopic: false };
  /** @type {import("./theme.js").Theme} */
  theme;
  /** Whether every part of the last reply is at hand. */
  complete = false;

  #held = {};
  #unsent = {};
  #inFlight = null;
  #wantsRequest = false;
  #send;
  #resendTimer;
  #restTimer;
  #watchers = [];
  #cleanups = [];
  #changed = new Set();

  /** @param {import("./types.js").Reply} reply */
  receive(reply, send) {
    this.#send = send;
    if (reply.answers === this.#inFlight?.id) {
      this.#inFlight = null;
      clearTimeout(this.#resendTimer);
    }
    if (reply.parts.scene && reply.keys.scene !== this.#held.scene) this.#leaveScene(reply.parts.scene);
    for (const [name, part] of Object.entries(reply.parts)) {
      if (this.#held[name] === reply.keys[name]) continue;
      this.parts[name] = unpack(part);
      this.#held[name] = reply.keys[name];
      this.announce(name);
    }
    for (const [name, value] of Object.entries({ ...reply.settings, ...this.#inFlight?.set, ...this.#unsent })) {
      if (String(this.settings[name]) !== String(value)) this.announce(name);
      this.settings[name] = value;
    }
    this.complete = Object.entries(reply.keys).every(([name, key]) => this.#held[name] === key);
    if (this.#wantsRequest || !this.complete) this.#request();
  }

  /** The selection outlives a change such as stemming, which leaves the sentences as they were. */
  #leaveScene(scene) {
    const old = this.parts.scene;
    const same = old?.material === scene.material && old.texts.length === scene.texts.length;
    this.dropWatchers();
    this.parts = {};
    this.#held = {};
    Object.assign(this.view, { zoom: null }, same ? {} : { selected: null, other: null });
    this.#wantsRequest = Boolean(old);
  }

  /** Move a control. Watchers hear of it at once; Python, as soon as it is free. */
  set(name, value) {
    delete this.#unsent[name]; // keeps the order of moves, so the last budget unit wins
    this.settings[name] = this.#unsent[name] = value;
    this.view.resting = false;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.view.resting = true;
      this.announce("resting");
      if (this.view.tab === "tune") this.#request();
    }, REST_AFTER_MS);
    this.announce(name);
    this.#request();
  }

  /** Change what is being looked at. */
  look(changes) {
    Object.assign(this.view, changes);
    Object.keys(changes).forEach((name) => this.announce(name));
    this.#request();
  }

  /** @param {?number} selected @param {?number} other */
  select(selected, other = null) {
    this.look({ selected, other });
  }

  #request() {
    this.#wantsRequest = Boolean(this.#inFlight);
    if (this.#inFlight) return;
    const id = Math.random().toString(36).slice(2);
    this.#inFlight = { id, set: this.#unsent };
    this.#unsent = {};
    const view = { ...this.view, corpus: this.#held.scene };
    this.#send({ ...this.#inFlight, have: { ...this.#held }, view });
    // A request that was lost with the connection is merged into a new one.
    this.#resendTimer = setTimeout(() => {
      this.#unsent = { ...this.#inFlight.set, ...this.#unsent };
      this.#inFlight = null;
      this.#request();
    }, RESEND_AFTER_MS);
  }

  /** The level above which a pair is an edge, at the slider's present position. */
  get cut() {
    return levelOf(this.settings.threshold);
  }

  /** The selected sentence's level with every sentence, if that is known yet. */
  get selectedLevels() {
    const { selected } = this.view;
    const { overview } = this.parts.scene;
    if (selected === null) return null;
    if (overview.side > 1) return this.parts.row?.index === selected ? this.parts.row.levels : null;
    return overview.levels.subarray(selected * overview.cells, (selected + 1) * overview.cells);
  }

  /** @returns {"selected"|"neighbour"|""} How a sentence stands to the selection. */
  relation(index, levels = this.selectedLevels) {
    if (index === this.view.selected) return "selected";
    return index === this.view.other || (levels && levels[index] > this.cut) ? "neighbour" : "";
  }

  setTheme(theme) {
    if (theme.background !== this.theme?.background) this.announce("theme");
    this.theme = theme;
  }

  /** Call `render` soon, and again whenever a part, setting or view field in `topics` changes. */
  watch(topics, render) {
    this.#watchers.push({ topics, render, fresh: true });
    this.announce("");
  }

  announce(topic) {
    if (!this.#changed.size) queueMicrotask(() => this.#flush());
    this.#changed.add(topic);
  }

  #flush() {
    const changed = this.#changed;
    this.#changed = new Set();
    for (const watcher of this.#watchers) {
      if (watcher.fresh || watcher.topics.some((topic) => changed.has(topic))) watcher.render();
      watcher.fresh = false;
    }
  }

  /** Run `cleanup` when the present view is replaced. */
  onDrop(cleanup) {
    this.#cleanups.push(cleanup);
  }

  dropWatchers() {
    this.#cleanups.splice(0).forEach((cleanup) => cleanup());
    this.#watchers = [];
  }

  close() {
    clearTimeout(this.#resendTimer);
    clearTimeout(this.#restTimer);
    this.dropWatchers();
  }
}

/** The topics on which highlighting of the selection and its neighbours depends. */
export const SELECTION = ["selected", "other", "row", "threshold"];
