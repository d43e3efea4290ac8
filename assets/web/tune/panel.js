// @ts-check
// Tune: a map of the summary at each threshold and damping, and what it says of the present one.
import { count, fill, h, refill, write } from "../core/dom.js";
import { thresholdScale } from "../sliders/scale.js";
import { bestAdvice, offer, suggestedAdvice } from "./advice.js";
import { Breakdown } from "./breakdown.js";
import { listenToMap } from "./gestures.js";
import { Grid, inWords, isSame, SLIDERS, sharedBy } from "./grid.js";
import { MapPicture } from "./picture.js";
import { Shading } from "./shading.js";
import { stabilityLine } from "./stability.js";

/** @import { Store } from "../core/store.js" */
/** @import { Settings } from "../core/messages.js" */
/** @import { Result } from "../core/types.js" */

/** How often to ask for more of a map. Python stops work on one that is not asked for. */
const POLL_MS = 200;

/** @param {Store} store */
export const tunePanel = (store) => new Tune(store).element;

class Tune {
  #store;
  /** @type {?Grid} */
  #grid = null;
  /** @type {?Result} The last result that was not a preview. */
  #present = null;
  /** What the shading and the offers were last drawn for, so that a drag seldom redraws them. */
  #shaded = "";
  #offered = "";

  #picture = new MapPicture();
  #shading = new Shading(() => this.#reshade());
  #breakdown;
  #stability = h("p.stability");
  #offers = h("div.offers");
  #progress = h("progress", { "aria-label": "Progress of the map" });
  #status = h("span");
  #reading = h("span", { "aria-live": "polite" });
  #board = h(
    "div.board",
    this.#picture.element,
    h("p.status.quiet", this.#progress, this.#status, this.#reading),
    h("div.aside", this.#shading.element, this.#offers),
  );

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    this.#breakdown = new Breakdown(store);
    const region = { role: "region", "aria-label": "Tune" };
    const content = [this.#stability, this.#board, this.#breakdown.element];
    this.element = h("section.tune", region, content);

    listenToMap(store, this.#picture.plot, () => this.#grid);
    store.watch(["sliderIndependent"], () => {
      this.#present = null;
    });
    store.watch(["summaryMap", "method"], () => this.#draw());
    store.watch(["summaryMap", "method", "stale", "resting", "tab"], () => this.#follow());
    store.watch(["theme"], () => this.#reshade());
    store.watch(["summaryMap", "method", "resting", "enlarged"], () =>
      this.#breakdown.draw(this.#grid),
    );
    const polling = setInterval(() => {
      const isWanted = store.view.tab === "tune" && store.view.resting;
      if (isWanted && this.#grid && this.#grid.progress < 1) store.poll();
    }, POLL_MS);
    store.onDrop(() => clearInterval(polling));
  }

  /** What changes only with the map. */
  #draw() {
    const { corpus, summaryMap: map } = this.#store.parts;
    const { method } = this.#store.applied;
    const isForMethod = map?.settings.method === method;
    const { uses } = corpus.methods[method];
    this.#grid = map && isForMethod ? new Grid(map, thresholdScale(corpus), uses) : null;
    this.#board.hidden = !this.#grid;
    this.#shaded = "";
    if (this.#grid) this.#picture.draw(this.#grid);
  }

  /** What follows the sliders and the pointer. */
  #follow() {
    const { applied, settings, view, stale, parts } = this.#store;
    if (!stale && !view.preview) this.#present = parts.result;
    if (view.tab !== "tune") return;
    const grid = this.#grid && isCurrent(this.#grid.map.settings, applied) ? this.#grid : null;
    this.#board.classList.toggle("outdated", !grid);
    const present = grid && this.#presentSummary(grid);
    this.#writeStability(grid && present && stabilityLine(grid, applied, present.summary));
    if (!grid) return;
    this.#picture.mark("present", applied);
    this.#picture.mark("previewed", view.preview && settings);
    this.#describe(grid, present?.summary);
    if (!present) return;
    this.#shade(grid, present.summary);
    this.#advise(grid, present.rouge);
  }

  /**
   * The summary and the ROUGE-1 at the applied setting, from the map if that has it.
   * @param {Grid} grid
   * @returns {?{summary: number[], rouge?: number}} Null until they are known.
   */
  #presentSummary(grid) {
    const [{ applied }, present] = [this.#store, this.#present];
    const number = grid.numberAt(grid.cellOf(applied));
    if (number !== undefined && grid.hasTried(applied)) {
      return { summary: grid.map.summaries[number], rouge: grid.map.rouge?.[number] };
    }
    if (!present || grid.sliders.some((slider) => present[slider] !== applied[slider])) return null;
    return { summary: present.summary, rouge: present.rouge?.[0] };
  }

  /** @param {ReturnType<typeof stabilityLine>} line */
  #writeStability(line) {
    const { applied, view, parts } = this.#store;
    // In a drag that outruns the results the last line stays, and fades, as the scores do.
    const isBehind = !line && !view.resting;
    this.#stability.classList.toggle("outdated", isBehind);
    if (isBehind) return;
    const { title, uses } = parts.corpus.methods[applied.method];
    const ignored = SLIDERS.filter((slider) => !uses[slider]);
    const note = ignored.length ? ` ${title} does not use the ${ignored.join(" or the ")}.` : "";
    if (ignored.length === SLIDERS.length) fill(this.#stability, note, " So there is no map.");
    else fill(this.#stability, line ? [h("b", `${line.label}: `), line.detail] : "Working…", note);
  }

  #reshade() {
    this.#shaded = "";
    this.#follow();
  }

  /**
   * @param {Grid} grid
   * @param {number[]} summary
   */
  #shade({ map }, summary) {
    if (this.#shaded === `[${summary}]`) return;
    this.#shaded = `[${summary}]`;
    const colours = this.#shading.show(map, summary, this.#store.theme);
    const present = map.summaries.findIndex((each) => isSame(each, summary));
    this.#picture.shade(colours, present);
  }

  /**
   * @param {Grid} grid
   * @param {number} rouge That of the present summary.
   */
  #advise(grid, rouge = 0) {
    const [store, picture] = [this.#store, this.#picture];
    const [suggested, best] = [suggestedAdvice(store), bestAdvice(grid, rouge)];
    picture.markSuggested(suggested?.setting.threshold);
    picture.mark("best", best && { ...store.applied, ...best.setting });
    const note = best ? "" : noteOnBest(grid, store.parts.corpus.hasText);
    const offered = JSON.stringify([suggested, best, note]);
    if (this.#offered === offered) return;
    this.#offered = offered;
    const offers = [suggested, best].map((advice) => advice && offer(store, advice, picture.plot));
    refill(this.#offers, offers, note && h("p.quiet", note));
  }

  /**
   * The line under the map: what is being previewed, or else how far the map is.
   * @param {Grid} grid
   * @param {number[]} [summary]
   */
  #describe(grid, summary) {
    const { settings, view } = this.#store;
    const isOnCell = view.preview && grid.hasTried(settings);
    const reading = isOnCell ? cellInWords(grid, grid.cellOf(settings), summary) : "";
    this.#progress.hidden = grid.progress === 1;
    this.#progress.value = grid.progress;
    write(this.#reading, reading);
    write(this.#status, reading ? "" : mapInWords(grid));
  }
}

/**
 * Whether a map was worked out for the present settings, the two sliders aside.
 * @param {Settings} settings
 * @param {Settings} applied
 */
const isCurrent = (settings, applied) =>
  Object.entries(settings).every(
    ([name, value]) =>
      SLIDERS.some((slider) => slider === name) || `${value}` === `${Reflect.get(applied, name)}`,
  );

/** @param {Grid} grid */
function mapInWords({ map, progress }) {
  const coarse = map.isCoarse ? " The map is coarser, as the text or its summary is long." : "";
  if (progress < 1) return `Filling in the map.${coarse}`;
  const { length } = map.summaries;
  const summaries = length > 1 ? `${length} different summaries.` : "One summary throughout.";
  return summaries + (coarse || " Point to preview a setting, and click to take it.");
}

/**
 * @param {Grid} grid
 * @param {import("./grid.js").Cell} cell
 * @param {number[]} [present]
 */
function cellInWords(grid, cell, present) {
  const [setting, number] = [`At ${inWords(grid.settingAt(cell))}`, grid.numberAt(cell)];
  if (number === undefined || !present) return setting;
  const [summary, rouge] = [grid.map.summaries[number], grid.map.rouge?.[number]];
  const shared = isSame(summary, present)
    ? "the present summary"
    : `${sharedBy(present, summary)} of ${count(present.length, "sentence")} shared`;
  return `${setting}: ${shared}${rouge === undefined ? "" : ` · ROUGE-1 ${rouge.toFixed(3)}`}`;
}

/**
 * Why no best setting is on offer.
 * @param {Grid} grid
 * @param {boolean} hasText
 */
function noteOnBest({ map, progress }, hasText) {
  if (progress < 1 || !hasText) return "";
  if (map.rouge) return "No setting on the map has a higher ROUGE-1 than the present one.";
  return "Add reference summaries to shade the map by ROUGE.";
}
