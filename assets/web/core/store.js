// @ts-check
// The state that all panels share. A panel watches parts, settings and view fields by name.
import { AnswerBook, stopOf } from "./answers.js";
import { Requests } from "./requests.js";
import { Watchers } from "./watchers.js";
import { levelOf, packMask, unpack } from "./wire.js";

/** @import { Channel } from "./channel.js" */
/** @import { Actions, Reply } from "./messages.js" */
/** @import { Light, Parts, Scene, Settings } from "./types.js" */

const REST_AFTER_MS = 300;
/** After this many fruitless requests in a row, ever further apart, no more are made. */
const MOST_FRUITLESS = 8;
/** View fields that make sense only for the sentences on which they were chosen. */
const UNCHOSEN = { selected: null, other: null, find: "", lit: null };

/** @param {string} name */
const isSlider = (name) => name === "threshold" || name === "damping";

/** The topics on which the marking of the selection and its neighbours depends. */
export const SELECTION = ["selected", "other", "row", "threshold"];

/** The selection is shared by the pages that show one corpus. */
let lastSelection = { corpus: "", selected: /** @type {?number} */ (null) };

export class Store extends Watchers {
  /** What the panels show: `taken`, overlaid with a preview. */
  settings = /** @type {Settings} */ ({});
  /** Python's settings, overlaid with the moves that it has yet to confirm. */
  taken = /** @type {Settings} */ ({});
  parts = /** @type {Parts} */ ({});
  /**
   * What the user is looking at, which Python is told. `selected` and `other` are sentences; both
   * make a pair. It includes what has been `save`d.
   * @type {{selected: ?number, other: ?number, resting: boolean} & Record<string, any>}
   */
  view = { ...UNCHOSEN, zoom: null, preview: null, tab: "scores", resting: true };
  /** @type {?Light} */
  light = null;
  theme = /** @type {import("./theme.js").Theme} */ ({});
  /** Whether every part of the last reply is at hand. */
  complete = false;
  /** Whether `parts.result` is for other settings than those on show. */
  stale = false;
  /** @type {(reply: Reply) => void} */
  onReply = () => {};
  /** Whether Python has more answers to send ahead. */
  collecting = false;

  #requests = new Requests((request) => this.#channel?.send({ ...request, ...this.#describe() }));
  #page;
  #channel;
  /** The version of the visit, and the key of the corpus, that the last reply was for. */
  #version = -1;
  #corpus = lastSelection.corpus;
  /** @type {Record<string, unknown>} The saved fields of the view. */
  #saved = {};
  /** @type {Record<string, string>} The key of each part at hand. */
  #held = {};
  #confirmed = /** @type {Settings} */ ({});
  /** @type {?AnswerBook} */
  #book = null;
  #shownStop = "";
  /** @type {"threshold" | "damping"} */
  #inHand = "threshold";
  #fruitless = 0;
  #collectTimer = 0;
  #restTimer = 0;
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
    this.#confirmed = /** @type {Settings} */ (reply.settings);
    this.#version = reply.version;
    this.#pace = reply.ahead?.pace ?? 0;
    const left = reply.corpus !== this.#corpus && this.#leaveCorpus(reply);
    if (this.#held.scene !== reply.keys.scene) this.#leaveScene();
    this.#takeSaved(reply.saved);
    const arrived = this.#takeParts(reply);
    this.complete = Object.entries(reply.keys).every(([name, key]) => this.#held[name] === key);
    if (this.complete && reply.keys.answer) this.#takeAnswers(reply);
    this.#settle(arrived.includes("answer"));
    if (left || !this.complete) this.#ask();
    else this.#requests.resume();
    this.catchUp();
    this.#collectLater(reply);
    const { description, refusal } = reply;
    if (refusal || description !== this.#channel?.description) {
      this.#channel?.update(refusal ? { description, refusal } : { description });
    }
    this.onReply(reply);
  }

  /**
   * Move a control. The panels hear of it at once, and so does Python unless the answer is at hand.
   * @param {string} name
   * @param {unknown} value
   */
  set(name, value) {
    if (isSlider(name)) this.#inHand = name;
    this.setAll({ [name]: value });
  }

  /** @param {Record<string, unknown>} moves */
  setAll(moves) {
    for (const [name, value] of Object.entries(moves)) {
      this.#requests.move("set", name, value);
      this.announce(name);
    }
    Object.assign(this.view, { preview: null, resting: false });
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#rest(), REST_AFTER_MS);
    this.#settle();
    const needsPython = this.view.selected !== null || !["scores", "tune"].includes(this.view.tab);
    if (this.stale || needsPython) this.#ask();
  }

  /**
   * The user is reaching for a slider, so its stops are the ones to fetch first.
   * @param {string} name
   */
  prefetch(name) {
    if (!isSlider(name) || name === this.#inHand) return;
    this.#inHand = name;
    if (this.collecting) this.#requests.collect();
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

  /** The same at once, because the user turns to something that needs Python to know. */
  flush() {
    if (this.offline) return;
    this.#requests.flush();
    this.announce("waiting");
  }

  /**
   * Show a threshold or a damping in every panel without taking it. Null ends that.
   * @param {?{threshold?: number, damping?: number}} preview
   */
  preview(preview) {
    if (JSON.stringify(preview) === JSON.stringify(this.view.preview)) return;
    this.view.preview = preview;
    this.announce("preview");
    this.#settle();
    if (this.stale) this.#ask();
  }

  /**
   * Change what is being looked at.
   * @param {Record<string, unknown>} changes
   */
  look(changes) {
    Object.assign(this.view, changes);
    for (const name of Object.keys(changes)) this.announce(name);
    this.#ask();
  }

  /**
   * The same, for what is kept in the visit and its workspace. Null takes a field out.
   * @param {Record<string, unknown>} changes
   */
  save(changes) {
    for (const [name, value] of Object.entries(changes)) this.#requests.move("save", name, value);
    Object.assign(this.#saved, changes);
    this.look(changes);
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
   * Keep typed text in the visit. Python hears of it after a pause, or else `now`.
   * @param {string} name
   * @param {string} text
   */
  draft(name, text, now = false) {
    this.#channel?.drafts.type(name, text);
    if (now) this.#channel?.drafts.flush();
  }

  /** The view, and the corpus in which it was chosen. */
  viewForPython() {
    return { ...this.view, corpus: this.#corpus, address: globalThis.location?.search.slice(1) };
  }

  /**
   * @param {?number} selected
   * @param {?number} other
   */
  select(selected, other = null) {
    this.look({ selected, other });
  }

  /** @param {?Light} light */
  highlight(light) {
    this.light = light;
    const find = light?.kind === "find" ? this.view.find : "";
    this.look({ lit: light?.count ? packMask(light.mask) : null, find });
  }

  /** @param {import("./theme.js").Theme} theme */
  setTheme(theme) {
    if (theme.background !== this.theme.background) this.announce("theme");
    this.theme = theme;
  }

  close() {
    this.flush();
    lastSelection = { corpus: this.#corpus, selected: this.view.selected };
    if (this.#channel?.page === this) this.#channel.page = null;
    this.#channel = null;
    clearTimeout(this.#restTimer);
    clearTimeout(this.#collectTimer);
    clearTimeout(this.#paceTimer);
    this.dropWatchers();
  }

  /** Whether the user is waiting for Python, and no progress bar says so already. */
  get waiting() {
    return this.#requests.waiting && !this.#channel?.state?.working;
  }

  /** The level above which a pair is an edge, at the slider's present position. */
  get cut() {
    return levelOf(this.settings.threshold);
  }

  /**
   * The selected sentence's level with every sentence. Until Python has sent its row, the edges
   * that are drawn stand in.
   * @returns {?Uint16Array}
   */
  get selectedLevels() {
    const { selected } = this.view;
    if (selected === null) return null;
    if (this.parts.row?.index !== selected) {
      const { edges, texts } = this.parts.scene;
      const levels = new Uint16Array(texts.length);
      edges.level.forEach((level, at) => {
        if (edges.from[at] === selected) levels[edges.to[at]] = level;
        if (edges.to[at] === selected) levels[edges.from[at]] = level;
      });
      this.parts.row = { index: selected, levels };
      delete this.#held.row;
    }
    return this.parts.row.levels;
  }

  /**
   * How a sentence stands to the selection.
   * @param {number} index
   * @returns {"selected" | "neighbour" | ""}
   */
  relation(index, levels = this.selectedLevels) {
    if (index === this.view.selected) return "selected";
    return index === this.view.other || (levels && levels[index] > this.cut) ? "neighbour" : "";
  }

  /**
   * The selection outlives a change such as stemming, which leaves the sentences as they were.
   * @param {Reply} reply
   * @returns {boolean} Whether Python has yet to hear the view for the new corpus.
   */
  #leaveCorpus({ corpus, parts }) {
    const [old, scene] = [this.parts.scene, /** @type {Scene | undefined} */ (parts.scene)];
    const same =
      old && old.material === scene?.material && `${old.number}` === `${unpack(scene.number)}`;
    this.#corpus = corpus;
    Object.assign(this.view, { zoom: null, window: null, lit: null }, same ? {} : UNCHOSEN);
    return Boolean(Object.keys(this.#held).length);
  }

  /** Every other part is made for the scene, and goes with it. */
  #leaveScene() {
    this.dropWatchers();
    this.parts = /** @type {Parts} */ ({});
    [this.#held, this.#book, this.light, this.view.lit] = [{}, null, null, null];
  }

  /** @param {Record<string, unknown>} confirmed */
  #takeSaved(confirmed) {
    const saved = { ...confirmed, ...this.#requests.moves("save") };
    for (const name of Object.keys({ ...this.#saved, ...saved })) {
      if (JSON.stringify(saved[name]) === JSON.stringify(this.#saved[name])) continue;
      this.view[name] = saved[name] ?? null;
      this.announce(name);
    }
    this.#saved = saved;
  }

  /** @param {Reply} reply */
  #takeParts({ parts, keys }) {
    const arrived = Object.keys(parts).filter((name) => this.#held[name] !== keys[name]);
    for (const name of arrived) {
      this.parts[name] = unpack(parts[name]);
      this.#held[name] = keys[name];
      this.announce(name);
    }
    if (arrived.includes("basis")) {
      [this.#book, this.#shownStop] = [new AnswerBook(this.parts.basis), ""];
    }
    return arrived;
  }

  /** @param {Reply} reply */
  #takeAnswers({ settings, ahead }) {
    const here = stopOf(/** @type {Settings} */ (settings));
    this.#book?.add({ ...ahead?.answers, [here]: this.parts.answer }, here);
  }

  /**
   * Work out the settings on show, and look up their result.
   * @param {boolean} answered Whether an answer has just come. It is shown even if the sliders
   *   have moved on, so that the scores follow a drag, but then it is marked as stale.
   */
  #settle(answered = false) {
    const moves = this.#requests.moves("set");
    const before = this.settings;
    this.taken = { ...this.#confirmed, ...moves };
    this.settings = { ...this.taken, ...this.view.preview };
    for (const [name, value] of Object.entries(this.settings)) {
      if (JSON.stringify(before[name]) !== JSON.stringify(value)) this.announce(name);
    }
    const wanted = stopOf(this.settings);
    const fallback = answered || !this.#shownStop ? stopOf(this.#confirmed) : this.#shownStop;
    const stop = this.#book?.has(wanted) ? wanted : fallback;
    if (stop !== this.#shownStop && this.#book?.has(stop)) {
      [this.parts.result, this.#shownStop] = [this.#book.open(stop), stop];
      this.announce("result");
    }
    const sameBasis = Object.keys(moves).every(isSlider);
    this.stale = !sameBasis || this.#shownStop !== wanted;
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
    this.#fruitless = 0;
    this.#requests.ask();
    this.announce("waiting");
  }

  /**
   * While Python works ahead, fetch its answers. Ask less often while it has none, then give up.
   * @param {Reply} reply
   */
  #collectLater({ ahead }) {
    clearTimeout(this.#collectTimer);
    this.collecting = Boolean(ahead?.wait);
    if (Object.keys(ahead?.answers ?? {}).length) this.#fruitless = 0;
    if (!ahead?.wait || this.#fruitless > MOST_FRUITLESS) return;
    const collect = () => this.#requests.collect();
    this.#collectTimer = setTimeout(collect, ahead.wait * 2 ** this.#fruitless++);
  }

  #describe() {
    return {
      type: /** @type {const} */ ("request"),
      page: this.#page,
      have: { ...this.#held },
      stops: this.#book?.heldAround(stopOf(this.taken)) ?? [],
      inHand: this.#inHand,
      view: this.viewForPython(),
    };
  }
}
