// @ts-check
// The map's picture: an outlined region for each distinct summary, the axes, and the markers.
import { fill, h, svg } from "../core/dom.js";
import { percent } from "./axis.js";

/** @import { Grid, Setting } from "./grid.js" */

const KEYS = "The arrow keys preview a setting, and Enter takes it.";

export class MapPicture {
  /** @type {?Grid} */
  #grid = null;
  /** @type {SVGElement[]} One for each summary. */
  #regions = [];
  #fills = svg("g");
  #outlines = svg("path.outlines");
  #presentOutline = svg("path.present-outline");
  #markers = {
    best: h("span.marker.best"),
    present: h("span.marker.present"),
    previewed: h("span.marker.previewed"),
  };
  #suggested = h("span.suggested-line");
  #dampings = h("div.dampings", { "aria-hidden": "true" });
  #thresholds = h("div.thresholds", { "aria-hidden": "true" });

  /** The area that the cells cover, which takes the pointer and the keys. */
  plot = h(
    "div.regions",
    { tabindex: 0, role: "application", "aria-label": `Map of summaries. ${KEYS}` },
    svg(
      "svg",
      { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": "true" },
      // The damping rises upwards, and SVG counts downwards.
      svg("g", { transform: "matrix(1 0 0 -1 0 1)" }, [
        this.#fills,
        this.#outlines,
        this.#presentOutline,
      ]),
    ),
    this.#suggested,
    Object.values(this.#markers),
  );
  element = h("div.summary-map", this.#dampings, this.plot, this.#thresholds);

  /** @param {Grid} grid */
  draw(grid) {
    this.#grid = grid;
    this.#regions = regionPaths(grid).map((d) => svg("path", { d }));
    fill(this.#fills, this.#regions);
    this.#outlines.setAttribute(
      "d",
      outlinePath(grid, (one, other) => one !== other),
    );
    /** @type {(axis: import("./axis.js").Axis, side: string) => HTMLElement[]} */
    const ticks = ({ scale }, side) =>
      scale
        .ticks()
        .map((value) =>
          h("span.tick", { style: `${side}: ${percent(scale.shareOf(value))}` }, `${value}`),
        );
    fill(this.#dampings, h("span.title", "Damping"), ticks(grid.damping, "bottom"));
    fill(this.#thresholds, h("span.title", "Threshold"), ticks(grid.threshold, "left"));
  }

  /**
   * @param {string[]} colours One for each summary.
   * @param {number} present The number of the present summary, whose outline stands out.
   */
  shade(colours, present) {
    if (!this.#grid) return;
    for (const [number, region] of this.#regions.entries()) region.style.fill = colours[number];
    const outline = outlinePath(
      this.#grid,
      (one, other) => (one === present) !== (other === present),
    );
    this.#presentOutline.setAttribute("d", outline);
  }

  /**
   * Put a marker at a setting, or hide it.
   * @param {"best" | "present" | "previewed"} name
   * @param {?Setting} setting
   */
  mark(name, setting) {
    const marker = this.#markers[name];
    marker.hidden = !setting;
    if (!setting || !this.#grid) return;
    marker.style.left = percent(this.#grid.threshold.scale.shareOf(setting.threshold));
    marker.style.bottom = percent(this.#grid.damping.scale.shareOf(setting.damping));
  }

  /** @param {number} [threshold] */
  markSuggested(threshold) {
    this.#suggested.hidden = threshold === undefined;
    if (threshold === undefined || !this.#grid) return;
    this.#suggested.style.left = percent(this.#grid.threshold.scale.shareOf(threshold));
  }
}

/**
 * For each summary, an SVG path that covers its cells.
 * @param {Grid} grid
 */
function regionPaths({ map, threshold: { borders: x }, damping: { borders: y } }) {
  const paths = map.summaries.map(() => "");
  for (const [column, numbers] of map.columns.entries()) {
    for (const [row, number] of (numbers ?? []).entries()) {
      paths[number] += `M${x[column]} ${y[row]}H${x[column + 1]}V${y[row + 1]}H${x[column]}Z`;
    }
  }
  return paths;
}

/**
 * An SVG path along the borders between cells.
 * @param {Grid} grid
 * @param {(one?: number, other?: number) => boolean} isDrawn Is given the summary on each side.
 */
function outlinePath(grid, isDrawn) {
  const [x, y] = [grid.threshold.borders, grid.damping.borders];
  let path = "";
  for (const column of x.keys()) {
    for (const row of y.keys()) {
      const [here, corner] = [grid.numberAt([column, row]), `M${x[column]} ${y[row]}`];
      if (isDrawn(here, grid.numberAt([column - 1, row]))) path += `${corner}V${y[row + 1]}`;
      if (isDrawn(here, grid.numberAt([column, row - 1]))) path += `${corner}H${x[column + 1]}`;
    }
  }
  return path;
}
