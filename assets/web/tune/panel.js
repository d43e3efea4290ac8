// @ts-check
// Tune: the summary at every threshold or every damping. Pointing previews one; a click applies it.
import { all, fill, h, onResize, refill, segmented, write } from "../core/dom.js";
import { markSentences } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { adviceOn, explained, offer } from "./advice.js";
import { Axis } from "./axis.js";
import { drawBars, markChosen } from "./bars.js";
import { graphCurves, rankCurves, rougeCurves } from "./curves.js";

/** @import { Store } from "../core/store.js" */
/** @import { Sweep } from "../core/messages.js" */
/** @import { Slider } from "../core/types.js" */

const SLIDERS = { threshold: "Threshold", damping: "Damping" };
/** @type {import("../core/types.js").Watchable[]} */
const SWEEP = ["swept", "thresholdSweep", "dampingSweep"];
/** In pixels. Numbers on the axis that come closer to each other or to the cursor are hidden. */
const TICK_WIDTH = 34;
const ROWS_WHEN_ENLARGED = 60;

/** @param {Store} store */
export const tunePanel = (store) => new Tune(store).element;

class Tune {
  #store;
  /** @type {?Axis} */
  #axis = null;
  /** @type {import("./curves.js").Curves[]} */
  #curves = [];
  /** How many rows of bars there is room for. */
  #room = 0;
  #width = 600;

  #offers = h("div.offers");
  #caption = h("div.label");
  #ruler = h("div.plot");
  #cursor = h("b.cursor");
  #list = h("ol.memberships", { "aria-label": "Sentences in the summary" });
  #charts = h("div.charts");
  #notes = h("p.quiet.detail");
  #board = h(
    "div.board",
    h("div.track.ruler", this.#caption, this.#ruler),
    this.#list,
    this.#charts,
  );

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    const sliders = segmented("Slider to tune", SLIDERS, (swept) => store.setView({ swept }));
    const region = { role: "region", "aria-label": "Tune" };
    const tools = h("div.choices", sliders, this.#offers);
    this.element = h("section.tune", region, tools, this.#notes, this.#board);

    this.#listen();
    store.watch(["swept"], () => sliders.show(this.#slider));
    store.watch([...SWEEP, "method"], () => this.#draw());
    store.watch([...SWEEP, "stale", "method"], () => this.#follow());
    store.watch(["resting"], () => this.#drawBars());
    store.watch(["result"], () => markChosen(store, this.#list));
    store.watch([...SELECTION, "highlighted"], () => markSentences(store, this.#list));
    onResize(store, this.#ruler, (width) => {
      this.#width = width;
      this.#follow();
    });
    onResize(store, this.#list, (_, height) => {
      const row = Number.parseFloat(getComputedStyle(this.#list).getPropertyValue("--row"));
      const fitting = Math.max(2, Math.floor(height / row));
      const room = this.element.closest(".enlarged") ? ROWS_WHEN_ENLARGED : fitting;
      if (room === this.#room) return;
      this.#room = room;
      this.#drawBars();
    });
  }

  /** @returns {Slider} */
  get #slider() {
    return this.#store.view.swept ?? "threshold";
  }

  /** @returns {Sweep | undefined} */
  get #sweep() {
    return this.#store.parts[`${this.#slider}Sweep`];
  }

  #listen() {
    const [store, board] = [this.#store, this.#board];
    // A click's coordinates are rounded to whole pixels, and so can lie on the next slider
    // position. So the click applies the position that the pointer's last move found.
    /** @type {?number} */
    let pointed = null;
    board.onpointerenter = () => store.prefetcher.prefer(this.#slider);
    board.onpointermove = board.onpointerdown = (event) => {
      pointed = this.#valueAt(event);
      store.preview(pointed === null ? null : { [this.#slider]: pointed });
    };
    board.onpointerleave = () => store.preview(null);
    board.onclick = (event) => {
      if (pointed === null || !event.detail) return;
      store.set(this.#slider, pointed);
      store.commit();
    };
    // Escape can take the board from under a pointer that is at rest.
    store.watch(["enlarged", "tab"], () => store.preview(null));
  }

  /**
   * The slider position under the pointer; null over the labels.
   * @param {MouseEvent} event
   */
  #valueAt({ clientX, target }) {
    if (/** @type {Element} */ (target).closest(".label")) return null;
    const { left, width } = this.#ruler.getBoundingClientRect();
    const x = (100 * (clientX - left)) / width;
    return this.#axis && x >= 0 && x <= 100 ? this.#axis.values[this.#axis.stepAt(x)] : null;
  }

  /** What changes only with the sweep. */
  #draw() {
    const [store, slider, sweep] = [this.#store, this.#slider, this.#sweep];
    const { corpus } = store.parts;
    const advice = adviceOn(store, slider, sweep);
    const wanting = sweep && !sweep.rouge.length && corpus.hasText;
    refill(
      this.#offers,
      advice.map((one) => offer(store, slider, one)),
      wanting && h("span.quiet", "Add reference summaries to see the best."),
    );
    const axis = sweep ? new Axis(sweep.values, sweep.activeUpTo) : null;
    this.#axis = axis;
    this.#curves = [];
    this.#board.style.cssText = "";
    if (sweep && axis) {
      this.#curves.push(...rougeCurves(corpus, axis, sweep), rankCurves(corpus, axis, sweep));
      if (slider === "threshold") this.#curves.push(...graphCurves(corpus, axis));
      this.#board.style.setProperty("--knee", `${axis.mainWidth}%`);
      for (const { kind, value } of advice) this.#place(kind, value);
    }
    fill(this.#ruler, axis && [...axis.ticks(), this.#cursor]);
    fill(this.#charts, ...this.#curves.map(({ element }) => element));
    write(this.#notes, [...advice.map(explained), ...howToRead(slider, axis, sweep)].join(" "));
    this.#drawBars();
  }

  #drawBars() {
    const fit = { room: this.#room, applied: this.#store.applied[this.#slider] };
    if (!this.#axis || !this.#sweep || !fit.room) fill(this.#list);
    else drawBars(this.#store, this.#list, this.#axis, this.#sweep.memberships, fit);
  }

  /** What follows the slider and the pointer. */
  #follow() {
    const [{ settings, applied }, slider, axis] = [this.#store, this.#slider, this.#axis];
    const current = this.#sweep && isCurrent(this.#sweep, slider, applied) ? this.#sweep : null;
    this.#board.classList.toggle("outdated", !current);
    if (!this.#store.view.preview) {
      this.#offers.classList.toggle("no-best", !current || beatsBest(this.#store, current));
    }
    write(this.#caption, current ? caption(this.#store, slider, current) : "Working…");
    if (!axis) return;
    this.#place("taken", applied[slider]);
    this.#place("shown", settings[slider]);
    write(this.#cursor, settings[slider].toFixed(2));
    const [gap, cursor] = [(100 * TICK_WIDTH) / this.#width, axis.x(settings[slider])];
    let last = Number.NEGATIVE_INFINITY;
    for (const tick of all(this.#ruler, ".tick")) {
      const x = Number(tick.dataset.x);
      const crowded = x - last < 0.9 * gap;
      if (!crowded) last = x;
      tick.hidden = crowded || Math.abs(x - cursor) < gap;
    }
    // A large text is not swept at every position, so there may be no numbers for this one.
    const step = current ? axis.values.indexOf(settings[slider]) : -1;
    for (const curves of this.#curves) curves.read(step);
  }

  /**
   * Move one of the vertical lines that tune.css draws through every row.
   * @param {string} line
   * @param {number} value
   */
  #place(line, value) {
    this.#board.style.setProperty(`--${line}`, `${this.#axis?.x(value)}%`);
  }
}

/**
 * Whether a sweep was worked out for the present settings, its own slider aside.
 * @param {Sweep} sweep
 * @param {Slider} slider
 * @param {import("../core/messages.js").Settings} applied
 */
const isCurrent = ({ settings }, slider, applied) =>
  Object.entries(settings).every(
    ([name, value]) => name === slider || `${value}` === `${Reflect.get(applied, name)}`,
  );

/**
 * Whether the summary on show beats the sweep's best, as it can at a position that was not swept.
 * @param {Store} store
 * @param {Sweep} sweep
 */
const beatsBest = ({ parts: { result } }, { rouge }) =>
  rouge.every(([tried]) => tried < (result.rouge?.[0] ?? 0));

/**
 * @param {Store} store
 * @param {Slider} slider
 * @param {Sweep} sweep
 */
function caption({ settings, parts: { corpus } }, slider, { stable, values }) {
  const { method, [slider]: now } = settings;
  const { title, uses } = corpus.methods[method];
  if (!uses[slider]) return `${title} does not use the ${slider}`;
  if (stable.length === 1) return `The same summary at every ${slider}`;
  const [low, high] = stable.find(([from, to]) => from <= now && now <= to) ?? [now, now];
  const same = low < high && !isCoarse(values) ? ` · same from ${low} to ${high}` : "";
  return `In the summary at each ${slider}${same}`;
}

/** @param {number[]} values */
const isCoarse = (values) => values.length < Math.round(100 * (1 - values[0])) + 1;

/**
 * @param {Slider} slider
 * @param {?Axis} axis
 * @param {Sweep} [sweep]
 */
function howToRead(slider, axis, sweep) {
  const lines = [`Point at a ${slider} to try it, and click to take it.`];
  if (axis && axis.knee < 1) lines.push(`Few edges outlast ${axis.knee}, so the rest is squeezed.`);
  if (axis && isCoarse(axis.values))
    lines.push("A text this large is tried at some slider positions only.");
  if (sweep?.rouge.length && sweep.settings.budget[0] === "sentences") {
    lines.push(
      "ROUGE favours longer summaries; set the length in words to compare like with like.",
    );
  }
  return lines;
}
