// Small SVG charts over one x axis, with a marker and a click that reports its x.
import { clamp, fill, grouped, h, onResize, svg } from "../core/dom.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [50, 88, 8, 20];

/**
 * @typedef {{label: string, colour: string, points: number[][], dash?: string}} Series
 * @typedef {object} Plot
 * @property {[number, number]} x The range of the x axis.
 * @property {Series[]} [series]
 * @property {"linear"|"log"|"rank"} [scale] Rank is logarithmic, with 1 at the top.
 * @property {[number, number]} [y] The range of the y axis, if not that of the points.
 * @property {{from: number, to: number, label: string, title: string}[]} [bands]
 */

export class Chart {
  #stage;
  #marker = svg("line.marker", { y1: 0 });
  #plot = null;
  #width = 0;
  #at = null;

  /** @param {(x: number) => void} [pick] */
  constructor(store, title, height, pick) {
    this.height = height;
    this.title = h("figcaption", title);
    this.#stage = h("div.chart", { style: `height: ${height}px` });
    this.element = h("figure", this.title, this.#stage);
    onResize(store, this.#stage, (width) => {
      this.#width = width;
      this.draw(this.#plot);
    });
    if (!pick) return;
    this.#stage.classList.add("pickable");
    this.#stage.onclick = (event) => {
      const [low, high] = this.#plot.x;
      const share = (event.clientX - this.#stage.getBoundingClientRect().left - LEFT) / (this.#width - LEFT - RIGHT);
      pick(low + clamp(share, 0, 1) * (high - low));
    };
  }

  #x(value) {
    const [low, high] = this.#plot.x;
    return LEFT + clamp((value - low) / (high - low || 1), 0, 1) * (this.#width - LEFT - RIGHT);
  }

  mark(value) {
    this.#at = value;
    if (!this.#plot || !this.#width || value === null) return;
    for (const end of ["x1", "x2"]) this.#marker.setAttribute(end, this.#x(value));
    this.#marker.setAttribute("y2", this.height - BOTTOM + 4);
  }

  /** @param {?Plot} plot */
  draw(plot) {
    this.#plot = plot;
    if (!plot || !this.#width) return;
    const [low, high] = plot.x;
    const step = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50].find((size) => ((this.#width - LEFT - RIGHT) * size) / (high - low) > 36) ?? 100;
    const ticks = [];
    for (let k = Math.ceil(low / step - 1e-9); k * step <= high + 1e-9; k++) ticks.push(Number((k * step).toFixed(2)));
    fill(this.#stage, svg("svg", { width: this.#width, height: this.height, role: "img", "aria-label": this.title.textContent },
      ticks.map((tick) => svg("text.tick", { x: this.#x(tick), y: this.height - 4, "text-anchor": "middle" }, tick)),
      plot.bands ? this.#bands(plot.bands) : this.#lines(plot), this.#marker));
    this.mark(this.#at);
  }

  #bands(bands) {
    return bands.map(({ from, to, label, title }, place) => {
      const [x, width] = [this.#x(from), this.#x(to) - this.#x(from)];
      return svg("g", svg("title", title),
        svg(`rect.${place % 2 ? "odd" : "even"}`, { x, width, y: 2, height: this.height - BOTTOM - 2 }),
        width > 10 * label.length + 2 && svg("text", { x: x + width / 2, y: (this.height - BOTTOM) / 2 + 5, "text-anchor": "middle" }, label));
    });
  }

  #lines({ series, scale = "linear", y: range, x: [, xEnd] }) {
    series = series.map((line) => ({ ...line, points: line.points.filter(([x]) => x <= xEnd + 1e-9) }));
    const values = range ?? series.flatMap(({ points }) => points.map(([, value]) => value));
    const [low, high] = scale === "rank" ? [1, Math.ceil(Math.max(...values))] : [Math.min(...values), Math.max(...values)];
    const bend = scale === "linear" ? (value) => value : (value) => Math.log(Math.max(value, low));
    const y = (value) => {
      const share = high > low ? (bend(value) - bend(low)) / (bend(high) - bend(low)) : 0.5;
      return TOP + (scale === "rank" ? share : 1 - share) * (this.height - TOP - BOTTOM);
    };
    const written = (value) => (Number.isInteger(value) ? grouped(value) : value < 0.001 ? value.toExponential(0) : value.toFixed(3));
    const right = this.#width - RIGHT;
    const between = scale === "rank" ? [3, 10, 30, 100, 1000].filter((rank) => y(rank) - y(low) > 13 && y(high) - y(rank) > 13) : [];
    const grid = [...new Set([low, ...between, high])].map((value) => [
      svg("line.grid", { x1: LEFT, x2: right, y1: y(value), y2: y(value) }),
      svg("text.tick", { x: LEFT - 6, y: y(value) + 4, "text-anchor": "end" }, written(value)),
    ]);
    return [grid, series.map(({ label, colour, dash, points }, place) => {
      const stroke = { stroke: colour, "stroke-dasharray": dash };
      const row = TOP + 4 + 15 * place;
      return [
        svg("polyline", { ...stroke, points: points.map(([x, value]) => `${this.#x(x)},${y(value)}`).join(" ") }),
        label && svg("polyline", { ...stroke, points: `${right + 6},${row} ${right + 18},${row}` }),
        svg("text", { x: right + 21, y: row + 4 }, label),
      ];
    })];
  }
}
