// Plays back the power method's iterates and a walker's path, both computed by Python.
import { barList } from "./bars.js";
import { Chart } from "../panels/chart.js";
import { count, fill, h, panel, refill, segmented } from "../core/dom.js";
import { GraphView } from "../graph/view.js";
import { chip } from "../core/sentences.js";
import { HIGHLIGHT } from "../core/theme.js";

const MOVE_MS = 650;
const SLOW_STEPS = 6;

/** @param {import("../core/store.js").Store} store */
export function walkStep(store) {
  const { scene } = store.parts;
  let [mode, time, playing, movedAt, frameRequest] = ["flow", 0, false, -Infinity, 0];
  let shares = new Map();
  let top = 1;

  const lesson = () => store.parts.lesson;
  const end = () => (mode === "flow" ? lesson().frames : lesson().path).length - 1;
  const progress = () => Math.min(1, (performance.now() - movedAt) / MOVE_MS);

  const graph = new GraphView(store, {
    threshold: () => store.settings.threshold,
    size: (index) => Math.min(1.2, (shares.get(index) ?? 0) / top),
    overlay: (context, network) => (mode === "flow" ? paintFlow : paintWalker)(context, network),
  });
  const residuals = new Chart(store, "Residual: how far each iteration moves the scores", 96);
  const [bars, clock] = [h("div.grow"), h("b.clock")];
  const play = h("button.primary", { onclick: () => setPlaying(!playing) }, "Play");
  const modes = segmented("What to watch", { flow: "Power method", walker: "One walker" }, (value) => {
    mode = value;
    restart();
  });

  function dot(context, from, to, share, radius) {
    context.beginPath();
    context.arc(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, radius, 0, 2 * Math.PI);
    context.fillStyle = HIGHLIGHT;
    context.fill();
  }

  /** A dot leaves each end of each edge, sized by the score that it carries. */
  function paintFlow(context, network) {
    if (progress() === 1) return;
    const positions = network.getPositions();
    const { degrees } = store.parts.result;
    const scale = (shares.size > 30 ? 5 : 9) * Math.sqrt(store.settings.damping / top);
    for (const { from, to } of graph.edges) {
      for (const [a, b] of [[from, to], [to, from]]) {
        dot(context, positions[a], positions[b], progress(), scale * Math.sqrt((shares.get(a) ?? 0) / degrees[a]));
      }
    }
  }

  function paintWalker(context, network) {
    const positions = network.getPositions();
    const [from, to] = [Math.max(0, time - 1), time].map((step) => positions[lesson().path[step]]);
    if (!to) return;
    dot(context, from ?? to, to, time > SLOW_STEPS && playing ? 1 : progress(), 7);
    Object.assign(context, { lineWidth: 2, strokeStyle: store.theme.background }).stroke();
  }

  function show() {
    const { nodes, frames, path, rows, final, residuals: values } = lesson();
    time = Math.min(time, end());
    shares = new Map(nodes.map((index, at) => [index, mode === "flow" ? frames[time][at] : 0]));
    for (let step = 0; mode === "walker" && step <= time; step++) shares.set(path[step], (shares.get(path[step]) ?? 0) + 1 / (time + 1));
    top = Math.max(...rows.map((index) => final[index]));
    const longest = Math.max(1.25 * top, ...rows.map((index) => shares.get(index)));
    refill(bars, barList(rows.map((index) =>
      ({ label: chip(scene, index), values: [shares.get(index)], mark: final[index], text: shares.get(index).toFixed(4) })), longest));
    fill(clock, mode === "flow" ? `Iteration ${time}` : count(time, "step"));
    residuals.element.hidden = mode !== "flow";
    const points = values.slice(0, time).map((value, step) => [step + 1, value]);
    residuals.draw({ x: [0, values.length], y: [1e-10, 1], scale: "log", series: [{ label: points.at(-1)?.[1].toExponential(1) ?? "", colour: HIGHLIGHT, points }] });
    modes.show(mode);
    graph.update();
  }

  function advance(steps = 1) {
    [time, movedAt] = [time + steps, performance.now()];
    if (time >= end()) setPlaying(false);
    show();
    animate();
  }

  /** The walker starts slowly enough to follow, and then speeds up so that its counts settle. */
  function animate() {
    cancelAnimationFrame(frameRequest);
    frameRequest = requestAnimationFrame(() => {
      if (playing && mode === "walker" && time >= SLOW_STEPS) return advance(Math.ceil(time / 60));
      if (playing && progress() === 1) return advance();
      graph.redraw();
      if (playing || progress() < 1) animate();
    });
  }

  function setPlaying(on) {
    if (on && time >= end()) time = 0;
    playing = on;
    fill(play, on ? "Pause" : "Play");
    animate();
  }

  function restart() {
    time = 0;
    setPlaying(false);
    show();
  }

  store.watch(["lesson"], show);
  store.onDrop(() => cancelAnimationFrame(frameRequest));
  const step = () => {
    setPlaying(false);
    advance();
  };
  return [
    h("div.bar", modes, play, h("button", { onclick: step }, "Step"), h("button", { onclick: restart }, "Restart"), clock),
    h("div.split", panel("Similarity graph", null, graph.element, h("div.quiet", graph.caption)),
      panel("Scores", h("span.quiet", "mark: the final LexRank"), bars, residuals.element)),
  ];
}
