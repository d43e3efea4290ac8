// @ts-check
// The curves that share the bars' axis: ROUGE, ranks, and the graph's counts.
import { grouped, h, svg, write } from "../core/dom.js";
import { colourOf, idOf, prose, shorten } from "../core/sentences.js";

/** @import { Corpus } from "../core/types.js" */
/** @import { Axis } from "./axis.js" */
/** @import { Sweep } from "../core/messages.js" */

/**
 * @typedef {object} Line
 * @property {unknown} label
 * @property {number[]} values One for each slider position of the axis.
 * @property {number} [sentence] It takes this sentence's colour.
 */
/** @typedef {{element: HTMLElement, read: (step: number) => void}} Curves */

/** Two sentences may share a colour, so each line also has a pattern. */
const DASHES = ["none", "6 3", "2 3", "10 3 2 3", "1 5"];

/**
 * @param {Corpus} corpus
 * @param {Axis} axis
 * @param {Sweep} sweep
 */
export function rougeCurves(corpus, axis, { rouge }) {
  if (!rouge.length) return [];
  return [1, 2].map((n) => {
    const values = rouge.map((recalls) => recalls[n - 1]);
    const line = { label: `ROUGE-${n}`, values };
    const name = `ROUGE${n > 1 ? `-${n}` : ""} against the references`;
    const made = curves(corpus, axis, name, [line], { written: (value) => value.toFixed(3) });
    made.element.classList.add("rouge");
    made.element.classList.toggle("detail", n > 1);
    return made;
  });
}

/**
 * @param {Corpus} corpus
 * @param {Axis} axis
 * @param {Sweep} sweep
 */
export function rankCurves(corpus, axis, { leaders }) {
  const lines = leaders.map(({ index, ranks }) => ({
    label: [h("b", idOf(corpus, index)), prose(shorten(corpus.texts[index]))],
    values: ranks,
    sentence: index,
  }));
  const name = "Ranks of the top sentences (ties take the mean)";
  const made = curves(corpus, axis, name, lines, { transform: (rank) => -Math.log(rank) });
  made.element.classList.add("detail", "ranks");
  made.element.firstElementChild?.prepend(h("div.quiet", name));
  return made;
}

/**
 * @param {Corpus} corpus
 * @param {Axis} axis
 */
export function graphCurves(corpus, axis) {
  /** @type {(label: string, counts: number[]) => Line} */
  const line = (label, counts) => ({
    label,
    values: axis.values.map((value) => counts[Math.round(100 * value)]),
  });
  const { edges, components, isolated } = corpus.profile;
  const pieces = [line("Components", components), line("Isolated sentences", isolated)];
  const made = [
    curves(corpus, axis, "Edges", [line("Edges, on a log scale", edges)], {
      transform: Math.log1p,
    }),
    curves(corpus, axis, "Components and isolated sentences", pieces, {}),
  ];
  for (const { element } of made) element.classList.add("detail");
  return made;
}

/**
 * Lines on one scale, from their lowest value to their highest. `read(step)` writes each line's
 * value at that slider position into the key; −1 clears the values.
 * @param {Corpus} corpus
 * @param {Axis} axis
 * @param {string} name
 * @param {Line[]} lines
 * @param {{transform?: (value: number) => number, written?: (value: number) => string}} scale
 * @returns {Curves}
 */
function curves(corpus, axis, name, lines, { transform = (value) => value, written = grouped }) {
  const sorted = lines.flatMap(({ values }) => values).sort((a, b) => transform(a) - transform(b));
  const [bottom, top] = [sorted[0], sorted[sorted.length - 1]];
  /** @param {number} value */
  const y = (value) =>
    top === bottom
      ? 50
      : (100 * (transform(top) - transform(value))) / (transform(top) - transform(bottom));

  /** @type {(place: number, points: string) => SVGElement} */
  const stroke = (place, points) => {
    const { sentence } = lines[place];
    const style = sentence === undefined ? null : `--colour: ${colourOf(corpus, sentence)}`;
    const dashes = DASHES[place % DASHES.length];
    return svg("polyline", { points, style, "data-chip": sentence, "stroke-dasharray": dashes });
  };
  const drawn = lines.map(({ values }, place) =>
    stroke(
      place,
      values.map((value, step) => `${axis.x(axis.values[step])},${y(value)}`).join(" "),
    ),
  );
  const readings = lines.map(() => h("b.reading"));
  const key = lines.map(({ label }, place) =>
    h("div.label", svg("svg.swatch", stroke(place, "0,5 24,5")), label, readings[place]),
  );
  const frame = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
  const picture = svg("svg", { ...frame, role: "img", "aria-label": name }, drawn);
  const ends = h("div.ends", h("span", written(top)), h("span", top !== bottom && written(bottom)));
  return {
    element: h("div.track.curves", h("div.key", key), ends, h("div.plot", picture)),
    read(step) {
      for (const [place, { values }] of lines.entries()) {
        write(readings[place], step < 0 ? "" : written(values[step]));
      }
    },
  };
}
