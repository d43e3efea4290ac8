// @ts-check
// The colours of the map's regions, and their key.
import { count, fill, h, segmented } from "../core/dom.js";
import { rampColour } from "../core/theme.js";
import { sharedBy } from "./grid.js";

/** @import { SummaryMap } from "../core/messages.js" */
/** @import { Theme } from "../core/theme.js" */

const SHADINGS = { shared: "Shared sentences", rouge: "ROUGE-1" };
/** The strongest end of the ramp is left out, so that outlines and markers show on every region. */
const STRONGEST = 0.8;
/** The key has a swatch for each number of shared sentences, up to this many. */
const MOST_SWATCHES = 12;

/** @type {keyof typeof SHADINGS} It outlasts a change of documents. */
let chosen = "shared";

/** @type {(theme: Theme, share: number) => string} */
const colourAt = (theme, share) => `rgb(${rampColour(theme, STRONGEST * share)})`;

export class Shading {
  #choice;
  #key = h("div.shades");
  /** It stands in for the choice when there are no references, and so nothing to choose. */
  #title = h("p.quiet", "Shared with the present summary");
  #caution = h("p.quiet", "ROUGE-1 favours longer summaries.");

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#choice = segmented("Shade by", SHADINGS, (shading) => {
      chosen = shading;
      onChange();
    });
    this.element = h("div.shading", this.#choice, this.#title, this.#key, this.#caution);
  }

  /**
   * Bring the key up to date, and give the colour of each of the map's summaries.
   * @param {SummaryMap} map
   * @param {number[]} present The present summary.
   * @param {Theme} theme
   */
  show({ summaries, rouge, settings }, present, theme) {
    const byRouge = chosen === "rouge" ? rouge : null;
    const values = byRouge ?? summaries.map((summary) => sharedBy(present, summary));
    const [low, high] = byRouge ? [Math.min(...values), Math.max(...values)] : [0, present.length];
    const swatches = byRouge ? MOST_SWATCHES : Math.min(high + 1, MOST_SWATCHES);
    const ramp = Array.from({ length: swatches }, (_, at) =>
      h("i", { style: `background: ${colourAt(theme, at / (swatches - 1 || 1))}` }),
    );
    const ends = byRouge ? [low.toFixed(3), high.toFixed(3)] : ["0", count(high, "sentence")];
    fill(this.#key, h("span", ends[0]), ramp, h("span", ends[1]));
    this.#choice.hidden = !rouge;
    this.#choice.show(chosen);
    this.#title.hidden = Boolean(rouge);
    this.#caution.hidden = !byRouge || settings.budget[0] !== "sentences";
    return values.map((value) => colourAt(theme, high > low ? (value - low) / (high - low) : 1));
  }
}
