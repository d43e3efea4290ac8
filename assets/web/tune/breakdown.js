// @ts-check
// What the enlarged tab has under the map, on the same axis of thresholds: the sentences that come
// and go at one damping, and the graph's counts.
import { all, h, refill, write } from "../core/dom.js";
import { markSentences } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { thresholdScale } from "../sliders/scale.js";
import { percent } from "./axis.js";
import { sentenceBars } from "./bars.js";
import { graphCurves } from "./curves.js";

/** @import { Store } from "../core/store.js" */
/** @import { Grid } from "./grid.js" */

export class Breakdown {
  #store;
  #caption = h("p.quiet");
  #list = h("ol.memberships", { "aria-label": "Sentences in the summary" });

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    this.element = h("div.breakdown.if-enlarged", this.#caption, this.#list, graphCurves(store));
    store.watch(["result", "highlighted", ...SELECTION], () => this.#mark());
    store.watch(["threshold"], () => {
      const share = thresholdScale(store.parts.corpus).shareOf(store.settings.threshold);
      this.element.style.setProperty("--shown", percent(share));
    });
  }

  /** @param {?Grid} grid */
  draw(grid) {
    const store = this.#store;
    this.element.hidden = !grid?.threshold.isUsed || store.view.enlarged !== "details";
    if (!grid || this.element.hidden) return;
    const row = grid.damping.cellOf(store.applied.damping);
    const damping = grid.damping.isUsed ? `, at damping ${grid.damping.values[row]}` : "";
    write(this.#caption, `In the summary at each threshold${damping}`);
    refill(this.#list, sentenceBars(store, grid, row));
    this.#mark();
  }

  /** Bring out the selection, and the rows of the summary that is on show. */
  #mark() {
    markSentences(this.#store, this.#list);
    const chosen = new Set(this.#store.parts.result.summary);
    for (const label of all(this.#list, "[data-index]")) {
      label.classList.toggle("chosen", chosen.has(Number(label.dataset.index)));
    }
  }
}
