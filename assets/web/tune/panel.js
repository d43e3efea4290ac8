// Every threshold and every damping at once. A click on a chart moves the slider there.
import { Chart } from "../panels/chart.js";
import { fill, h } from "../core/dom.js";
import { idOf } from "../core/sentences.js";

const STEP = 0.01;

/** @param {import("../core/store.js").Store} store */
export function tunePanel(store) {
  const { scene } = store.parts;
  const { profile, floor, colours } = scene;
  const chartOf = (setting, title, height) => {
    const chart = new Chart(store, title, height, (value) => store.set(setting, Math.round(value * 100) / 100));
    store.watch([setting], () => chart.mark(store.settings[setting]));
    return chart;
  };

  const counts = (label, colour, dash) => ({ label, colour, dash, points: profile[label].map((n, step) => [step / 100, n]).filter(([x]) => x >= floor) });
  const edges = chartOf("threshold", "Edges", 84);
  const pieces = chartOf("threshold", "Components and isolated sentences", 84);
  edges.draw({ x: [floor, 1], series: [counts("edges", colours[0])] });
  pieces.draw({ x: [floor, 1], series: [counts("components", colours[2]), counts("isolated", colours[5], "4 3")] });

  /** A sentence keeps its colour in both rank charts, unless a line beside it has taken that. */
  const colourOf = new Map();
  function coloursFor(sentences) {
    const [used, taken] = [[...colourOf.values()], []];
    for (const index of [...sentences].sort((a, b) => colourOf.has(b) - colourOf.has(a))) {
      const choices = [colourOf.get(index), ...colours.filter((colour) => !used.includes(colour)), ...colours];
      taken.push(choices.find((colour) => colour && !taken.includes(colour)));
      colourOf.set(index, taken.at(-1));
    }
    return sentences.map((index) => colourOf.get(index));
  }

  /** The charts that need Python to run the whole pipeline at every value. */
  function swept(setting, from) {
    const ranks = chartOf(setting, "Ranks of the top sentences (ties take the mean)", 190);
    const ranges = chartOf(setting, "Same letter, same summary", 48);
    const rouge = chartOf(setting, "ROUGE against the references", 130);
    const status = h("p.quiet");
    store.watch([`${setting}Sweep`], () => {
      /** @type {import("../core/types.js").Sweep} */
      const sweep = store.parts[`${setting}Sweep`];
      rouge.element.hidden = !sweep?.rouge.length;
      fill(status, !sweep ? "Working…" : !sweep.rouge.length && scene.hasText && setting === "threshold" && "Add References to see ROUGE here.");
      if (!sweep) return;
      const x = [from, 1];
      const line = (label, colour, values) => ({ label, colour, points: values.map((value, step) => [sweep.values[step], value]) });
      const inks = coloursFor(sweep.leaders.map(({ index }) => index));
      ranks.draw({ x, scale: "rank", series: sweep.leaders.map(({ index, ranks: values }, place) => line(idOf(scene, index), inks[place], values)) });
      ranges.draw({ x, bands: bandsOf(scene, sweep) });
      if (!sweep.rouge.length) return;
      const curves = [0, 1].map((n) => sweep.rouge.map((scores) => scores[n]));
      fill(rouge.title, `ROUGE against the references · first peak at ${sweep.values[curves[0].indexOf(Math.max(...curves[0]))]}`);
      rouge.draw({ x, series: curves.map((curve, n) => line(`ROUGE-${n + 1}`, colours[n], curve)) });
    });
    store.watch([`${setting}Sweep`, setting], () => {
      const now = store.settings[setting];
      const [low, high] = store.parts[`${setting}Sweep`]?.ranges.find(([first, last]) => first <= now && now <= last) ?? [];
      fill(ranges.title, "Same letter, same summary", low !== undefined && (low < high ? ` · now ${low} to ${high}` : ` · now only ${low}`));
    });
    return [ranges.element, ranks.element, rouge.element, status];
  }

  return h("section.tune", { role: "region", "aria-label": "Tune" },
    h("div", h("h3", "Over all thresholds"), suggestion(store), swept("threshold", floor), edges.element, pieces.element),
    h("div", h("h3", "Over all dampings"), h("p.quiet.lead", "Click a chart to set its slider."), swept("damping", 0)));
}

function bandsOf(scene, { ranges, values }) {
  const half = (values.at(-1) - values.at(-2) || STEP) / 2;
  const letters = new Map();
  return ranges.map(([from, to, chosen]) => {
    const key = String(chosen);
    if (!letters.has(key)) letters.set(key, String.fromCharCode(65 + (letters.size % 26)).repeat(1 + Math.floor(letters.size / 26)));
    const title = `${from} to ${to}: ${chosen.slice(0, 20).map((index) => idOf(scene, index)).join(", ")}`;
    return { from: from - half, to: to + half, label: letters.get(key), title };
  });
}

function suggestion(store) {
  if (!store.parts.scene.suggestion) return h("p.quiet.lead", "No threshold is suggested for this text.");
  const [threshold, reason] = store.parts.scene.suggestion;
  return h("p.lead", h("span", h("b", `Suggested: ${threshold}`), `, ${reason}. `),
    h("button", { onclick: () => store.set("threshold", threshold) }, "Use it"));
}
