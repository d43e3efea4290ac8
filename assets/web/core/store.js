// @ts-check
// The state that all panels share. A panel watches parts, settings and view fields by name.
import { Prefetcher } from "./prefetch.js";
import { Requests } from "./requests.js";
import { positionOf, ResultCache } from "./results.js";
import { Watchers } from "./watchers.js";
import { levelOf, packMask, unpack } from "./wire.js";

/** @import { Channel } from "./channel.js" */
/** @import { Actions, Reply, SavedView, SettingChanges, Settings, View } from "./messages.js" */
/** @import { Corpus, Highlight, Parts, Slider, StoreView, Watchable } from "./types.js" */

/** The sliders count as resting once none has moved for this long. */
const REST_AFTER_MS = 300;
/** These view fields refer to particular sentences, so they are reset when the sentences change. */
const NOTHING_CHOSEN = { selected: null, other: null, find: "", highlighted: null };

/**
 * @param {string} name
 * @returns {name is Slider}
 */
const isSlider = (name) => name === "threshold" || name === "damping";

/**
 * `Object.keys`, typed by the object's own field names.
 * @template {object} Fields
 * @param {Fields} fields
 */
const namesOf = (fields) => /** @type {(keyof Fields)[]} */ (Object.keys(fields));

/** @type {Watchable[]} What the marking of the selection and its neighbours depends on. */
export const SELECTION = ["selected", "other", "row", "threshold"];

/** The selection is shared by the pages that show one corpus. */
let lastSelection = { corpusKey: "", selected: /** @type {?number} */ (null) };

export class Store extends Watchers {
  /** What the panels show: `applied`, overlaid with a preview. */
  settings = /** @type {Settings} */ ({});
  /** Python's settings, overlaid with the moves that it has yet to confirm. */
  applied = /** @type {Settings} */ ({});
  parts = /** @type {Parts} */ ({});
  /** @type {StoreView} What the user is looking at. It is sent with every request. */
  view = { ...NOTHING_CHOSEN, zoom: null, preview: null, tab: "scores", resting: true };
  /** @type {?Highlight} */
  highlighted = null;
  theme = /** @type {import("./theme.js").Theme} */ ({});
  /** Whether the store has every part that the last reply lists. */
  complete = false;
  /** Whether `parts.result` is for other settings than those on show. */
  stale = false;
  /** @type {?import("./result-grid.js").ResultGrid} Every result of a saved live page. */
  grid = null;
  /** @type {(reply: Reply) => void} */
  onReply = () => {};
  prefetcher = new Prefetcher(() => this.#requests.prefetch());

  #requests = new Requests((request) => this.#channel?.send({ ...request, ...this.#describe() }));
  #page;
  #channel;
  /** The version of the visit, and the key of the corpus, that the last reply was for. */
  #version = -1;
  #corpusKey = lastSelection.corpusKey;
  /** @type {View} The fields of the view that the visit keeps. */
  #saved = {};
  /** @type {Reply["keys"]} The key of each part that the store has. */
  #partKeys = {};
  #confirmed = /** @type {Settings} */ ({});
  /** @type {?ResultCache} */
  #results = null;
  #shownPosition = "";
  #restTimer = 0;
  /** Python asks for at least this many ms between reports of moves that were looked up. */
  #pace = 0;
  #paceTimer = 0;

  /**
   * @param {string} page
   * @param {?Channel} channel Null in a saved live page, which has no Python behind it.
   */
  constructor(page, channel) {
    super();
    this.#page = page;
    this.#channel = channel;
    this.offline = !channel;
    this.view.selected = lastSelection.selected;
  }

  /** Become the page on show. */
  open() {
    this.#channel?.page?.close();
    this.#channel?.update({ page: this });
    this.restart();
  }

  /** Ask afresh, as on a new connection. */
  restart() {
    this.#requests.restart();
  }

  /** Ask again if the visit has changed by other means, such as an action or Undo. */
  catchUp() {
    this.announce("waiting");
    const behind = (this.#channel?.state?.version ?? -1) > this.#version;
    if (behind && !this.#requests.open) this.#ask();
  }

  /** @param {Reply} reply */
  receive(reply) {
    if (!this.offline && !this.#requests.confirm(reply.id)) return;
    this.#confirmed = reply.settings;
    this.#version = reply.version;
    this.#pace = reply.prefetched?.pace ?? 0;
    const viewIsUnsent = reply.corpusKey !== this.#corpusKey && this.#switchCorpus(reply);
    if (this.#partKeys.corpus !== reply.keys.corpus) this.#dropParts();
    this.#takeSaved(reply.saved);
    const received = this.#takeParts(reply);
    this.complete = namesOf(reply.keys).every((name) => this.#partKeys[name] === reply.keys[name]);
    if (this.complete && reply.keys.sliderResult) this.#cacheResults(reply);
    this.#showResult(received.includes("sliderResult"));
    if (viewIsUnsent || !this.complete) this.#ask();
    else this.#requests.resume();
    this.catchUp();
    this.prefetcher.scheduleAfter(reply.prefetched);
    const { description, refusal } = reply;
    if (refusal || description !== this.#channel?.description) {
      this.#channel?.update(refusal ? { description, refusal } : { description });
    }
    this.onReply(reply);
  }

  /**
   * Change a setting. The panels hear of it at once, and so does Python unless the
   * result is cached.
   * @template {keyof SettingChanges} Name
   * @param {Name} name
   * @param {Required<SettingChanges>[Name]} value
   */
  set(name, value) {
    if (isSlider(name)) this.prefetcher.activeSlider = name;
    this.setAll({ [name]: value });
  }

  /** @param {SettingChanges} moves */
  setAll(moves) {
    for (const name of namesOf(moves)) {
      this.#requests.move("set", name, moves[name]);
      this.announce(name);
    }
    this.view.preview = null;
    this.view.resting = false;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#rest(), REST_AFTER_MS);
    this.#showResult();
    const { selected, tab } = this.view;
    const needsPython = selected !== null || (tab !== "scores" && tab !== "tune");
    if (this.stale || needsPython) this.#ask();
  }

  /** Tell Python of the moves that were looked up, but no more often than it has asked for. */
  commit() {
    if (this.#paceTimer || !this.#requests.unsent) return;
    this.#ask();
    this.#paceTimer = setTimeout(() => {
      this.#paceTimer = 0;
      if (this.view.resting) this.commit();
    }, this.#pace);
  }

  /** Tell Python of them at once, because the user turns to something that depends on them. */
  flush() {
    if (this.offline) return;
    this.#requests.flush();
    this.announce("waiting");
  }

  /** Ask for what Python has worked out since its last reply. Nobody waits for this request. */
  poll() {
    this.#requests.prefetch();
  }

  /**
   * Show a threshold and a damping in every panel without applying them. Null ends the preview.
   * @param {StoreView["preview"]} preview
   */
  preview(preview) {
    if (JSON.stringify(preview) === JSON.stringify(this.view.preview)) return;
    this.view.preview = preview;
    this.announce("preview");
    this.#showResult();
    if (this.stale) this.#ask();
  }

  /**
   * Change fields of the view, and ask Python for the parts that the new view needs.
   * @param {View} changes
   */
  setView(changes) {
    Object.assign(this.view, changes);
    for (const name of namesOf(changes)) this.announce(name);
    this.#ask();
  }

  /**
   * Like `setView`, for the fields that the visit and its workspace keep. Null removes a field.
   * @param {SavedView} changes
   */
  save(changes) {
    for (const name of namesOf(changes)) this.#requests.move("save", name, changes[name]);
    Object.assign(this.#saved, changes);
    this.setView(changes);
  }

  /**
   * Run one of Python's actions. Gives the refusal, which is also shown, or "".
   * @template {keyof Actions} Name
   * @param {Name} name
   * @param {Actions[Name]} given
   */
  async act(name, given) {
    return (await this.#channel?.act(name, given)) ?? "";
  }

  /** @returns {Record<string, string>} The text that has been typed, by the name of its box. */
  get drafts() {
    return this.#channel?.drafts.all ?? {};
  }

  /**
   * Keep typed text in the visit. Python hears of it after a pause, or at once if `now` is set.
   * @param {string} name
   * @param {string} text
   */
  draft(name, text, now = false) {
    this.#channel?.drafts.type(name, text);
    if (now) this.#channel?.drafts.flush();
  }

  /** @returns {View} The view, with the corpus in which it was chosen and the page's address. */
  viewForPython() {
    const address = globalThis.location?.search.slice(1);
    return { ...this.view, corpusKey: this.#corpusKey, address };
  }

  /**
   * @param {?number} selected
   * @param {?number} other A second sentence, which makes the selection a pair.
   */
  select(selected, other = null) {
    this.setView({ selected, other });
  }

  /** @param {?Highlight} highlight */
  highlight(highlight) {
    this.highlighted = highlight;
    const find = highlight?.kind === "find" ? this.view.find : "";
    this.setView({ highlighted: highlight?.count ? packMask(highlight.mask) : null, find });
  }

  /** @param {import("./theme.js").Theme} theme */
  setTheme(theme) {
    if (theme.background !== this.theme.background) this.announce("theme");
    this.theme = theme;
  }

  close() {
    this.flush();
    lastSelection = { corpusKey: this.#corpusKey, selected: this.view.selected };
    if (this.#channel?.page === this) this.#channel.page = null;
    this.#channel = null;
    clearTimeout(this.#restTimer);
    clearTimeout(this.#paceTimer);
    this.prefetcher.cancel();
    this.dropWatchers();
  }

  /** Whether the user is waiting for Python, and no progress bar says so already. */
  get waiting() {
    return this.#requests.waiting && !this.#channel?.state?.working;
  }

  /** The threshold as a level (see wire.js). A pair whose level is above it is an edge. */
  get cut() {
    return levelOf(this.settings.threshold);
  }

  /**
   * The selected sentence's level with every sentence. Until Python has sent that row of the
   * matrix, it is filled in from the edges that are drawn.
   * @returns {?Uint16Array}
   */
  get selectedLevels() {
    const { selected } = this.view;
    if (selected === null) return null;
    if (this.parts.row?.index !== selected) {
      const { edges, texts } = this.parts.corpus;
      const levels = new Uint16Array(texts.length);
      edges.level.forEach((level, at) => {
        if (edges.from[at] === selected) levels[edges.to[at]] = level;
        if (edges.to[at] === selected) levels[edges.from[at]] = level;
      });
      this.parts.row = { index: selected, levels };
      delete this.#partKeys.row;
    }
    return this.parts.row.levels;
  }

  /**
   * Whether a sentence is the selection, one of its neighbours, or neither.
   * @param {number} index
   * @returns {"selected" | "neighbour" | ""}
   */
  relation(index, levels = this.selectedLevels) {
    if (index === this.view.selected) return "selected";
    return index === this.view.other || (levels && levels[index] > this.cut) ? "neighbour" : "";
  }

  /**
   * Reset the view for another corpus. The selection is kept after a change such as stemming,
   * which leaves the sentences as they were.
   * @param {Reply} reply
   * @returns {boolean} Whether Python has yet to hear the view for the new corpus.
   */
  #switchCorpus({ corpusKey, parts }) {
    const [old, next] = [this.parts.corpus, /** @type {Corpus | undefined} */ (parts.corpus)];
    const same =
      old && old.material === next?.material && `${old.number}` === `${unpack(next.number)}`;
    this.#corpusKey = corpusKey;
    /** @type {View} */
    const reset = { zoom: null, window: null, highlighted: null, ...(!same && NOTHING_CHOSEN) };
    Object.assign(this.view, reset);
    return Boolean(Object.keys(this.#partKeys).length);
  }

  /** Every part refers to the corpus payload, so all are dropped when that is replaced. */
  #dropParts() {
    this.dropWatchers();
    this.parts = /** @type {Parts} */ ({});
    this.#partKeys = {};
    this.#results = this.highlighted = this.view.highlighted = null;
  }

  /** @param {View} confirmed */
  #takeSaved(confirmed) {
    /** @type {View} */
    const saved = { ...confirmed, ...this.#requests.moves("save") };
    for (const name of namesOf({ ...this.#saved, ...saved })) {
      if (JSON.stringify(saved[name]) === JSON.stringify(this.#saved[name])) continue;
      Object.assign(this.view, { [name]: saved[name] ?? null });
      this.announce(name);
    }
    this.#saved = saved;
  }

  /**
   * @param {Reply} reply
   * @returns The names of the parts that are new.
   */
  #takeParts({ parts, keys }) {
    const received = namesOf(parts).filter((name) => this.#partKeys[name] !== keys[name]);
    for (const name of received) {
      this.parts[name] = unpack(parts[name]);
      this.#partKeys[name] = keys[name];
      this.announce(name);
    }
    // A server that has restarted finds the same topics again, so they stay on show meanwhile.
    if (received.includes("arrangement") && this.parts.corpus.topicsStatus !== "ready") {
      Object.assign(this.parts.corpus, this.parts.arrangement);
    }
    if (received.includes("sliderIndependent")) {
      this.#results = new ResultCache(this.parts.sliderIndependent, this.grid);
      this.#shownPosition = "";
    }
    return received;
  }

  /** @param {Reply} reply */
  #cacheResults({ settings, prefetched }) {
    const current = positionOf(settings);
    this.#results?.add({ ...prefetched?.results, [current]: this.parts.sliderResult }, current);
  }

  /**
   * Work out the settings on show, and look up their result.
   * @param {boolean} justReceived Whether a result has just come. It is shown even if the sliders
   *   have moved on, so that the scores follow a drag, but then it is marked as stale.
   */
  #showResult(justReceived = false) {
    const moves = this.#requests.moves("set");
    const before = this.settings;
    this.applied = { ...this.#confirmed, ...moves };
    this.settings = /** @type {Settings} */ ({ ...this.applied, ...this.view.preview });
    for (const name of namesOf(this.settings)) {
      if (JSON.stringify(before[name]) !== JSON.stringify(this.settings[name])) this.announce(name);
    }
    const [wanted, shown] = [positionOf(this.settings), this.#shownPosition];
    const fallback = justReceived || !shown ? positionOf(this.#confirmed) : shown;
    const position = this.#results?.has(wanted) ? wanted : fallback;
    if (position !== shown && this.#results?.has(position)) {
      this.parts.result = this.#results.get(position);
      this.#shownPosition = position;
      this.announce("result");
    }
    const onlySlidersMoved = Object.keys(moves).every(isSlider);
    this.stale = !onlySlidersMoved || this.#shownPosition !== wanted;
    this.announce("stale");
  }

  #rest() {
    this.view.resting = true;
    this.announce("resting");
    if (this.view.tab === "tune") this.#ask();
    else this.commit();
  }

  #ask() {
    if (this.offline) return;
    this.prefetcher.resetBackoff();
    this.#requests.ask();
    this.announce("waiting");
  }

  /** What every request says about this page. */
  #describe() {
    return {
      type: /** @type {const} */ ("request"),
      page: this.#page,
      have: { ...this.#partKeys },
      positions: this.#results?.positionsAround(positionOf(this.applied)) ?? [],
      activeSlider: this.prefetcher.activeSlider,
      view: this.viewForPython(),
    };
  }
}
