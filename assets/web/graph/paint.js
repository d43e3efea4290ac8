// Painting edges, nodes and labels on vis-network's canvas.
import { colourOf, idOf } from "../core/sentences.js";
import { HIGHLIGHT } from "../core/theme.js";
import { cosineOf } from "../core/wire.js";

/** @typedef {{radius: number, chosen: boolean, relation: string, faded: boolean}} Look */

/** Straight lines, those of the selection on top. Edges of one width share one stroke. */
export function paintEdges(context, edges, positions, weighted, crowded, { theme, view: { selected, other } }) {
  const widthOf = ({ level }) => (weighted ? 0.25 + Math.round(44 * cosineOf(level)) / 4 : 1.8) * (crowded ? 0.45 : 1);
  const isLit = ({ from, to }) => [from, to].includes(selected) && (other === null || [from, to].includes(other));
  const stroke = (some, colour, extraWidth) => {
    context.strokeStyle = colour;
    for (const [width, alike] of Map.groupBy(some, widthOf)) {
      context.lineWidth = width + extraWidth;
      context.beginPath();
      for (const { from, to } of alike) {
        context.moveTo(positions[from].x, positions[from].y);
        context.lineTo(positions[to].x, positions[to].y);
      }
      context.stroke();
    }
  };
  const opacity = (edges.length > 300 ? 0.34 : crowded ? 0.7 : 0.55) * (selected === null ? 1 : 0.45);
  stroke(edges, `rgba(${theme.dark ? "160,175,195" : "95,108,125"},${opacity})`, 0);
  if (selected !== null) stroke(edges.filter(isLit), HIGHLIGHT, crowded ? 0.15 : 0.6);
}

/** After ten documents the colours repeat, so the shape changes: circle, square, diamond. */
function outline(context, x, y, radius, shape) {
  context.beginPath();
  if (!shape) return context.arc(x, y, radius, 0, 2 * Math.PI);
  for (let corner = 0; corner < 4; corner++) {
    const angle = (Math.PI / 2) * (corner + (shape === 1 ? 0.5 : 0));
    context.lineTo(x + 1.2 * radius * Math.cos(angle), y + 1.2 * radius * Math.sin(angle));
  }
  context.closePath();
}

/** @param {Look} look */
export function paintNode(context, x, y, index, { radius, chosen, relation, faded }, { theme, parts: { scene } }) {
  const shape = Math.floor(scene.document[index] / scene.colours.length) % 3;
  const disc = (size, colour) => {
    outline(context, x, y, size, shape);
    context.fillStyle = colour;
    context.fill();
  };
  const ring = Math.min(2.5, radius / 4);
  const outer = chosen ? radius + 2 * ring : radius;
  if (relation === "selected") disc(outer + 2 * ring, HIGHLIGHT);
  if (faded) disc(outer, theme.background); // so that edges do not show through
  context.globalAlpha = faded ? 0.28 : 1;
  if (chosen) disc(outer, theme.ink);
  if (chosen || radius > 9) disc(radius + (chosen ? ring : 1), theme.background);
  disc(radius, colourOf(scene, index));
  context.globalAlpha = 1;
}

/**
 * Label as many nodes as fit without covering a node or another label. Zooming in makes room.
 * @param {{index: number, x: number, y: number, look: Look}[]} nodes
 */
export function paintLabels(context, nodes, scale, bounds, { theme, parts: { scene } }) {
  const size = (nodes.length <= 30 ? 13.5 : 11.5) / scale;
  const importance = ({ look }) => (look.relation === "selected") * 200 + look.chosen * 100 + look.radius - look.faded * 50;
  const visible = nodes.filter(({ x, y }) => x > bounds[0] && y > bounds[1] && x < bounds[2] && y < bounds[3]);
  const wanted = visible.filter(({ look }) => !look.faded || visible.length <= 30)
    .sort((a, b) => importance(b) - importance(a)).slice(0, visible.length > 70 ? 14 : 70);
  const discs = visible.map(({ x, y, look: { radius } }) => [x - radius, y - radius, x + radius, y + radius]);
  const labels = [];
  const isClear = (box, others) => !others.some((o) => box[0] < o[2] && o[0] < box[2] && box[1] < o[3] && o[1] < box[3]);
  const isInside = (box) => box[0] > bounds[0] && box[1] > bounds[1] && box[2] < bounds[2] && box[3] < bounds[3];
  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3.5 / scale, strokeStyle: theme.background });
  for (const { index, x, y, look } of wanted) {
    const [text, vital] = [idOf(scene, index), look.chosen || look.relation === "selected"];
    const [half, gap] = [text.length * size * 0.27, look.radius + (vital ? 6 : 2)];
    const boxes = [[0, gap + size / 2], [0, -gap - size / 2], [gap + half, 0], [-gap - half, 0]]
      .map(([dx, dy]) => [x + dx - half, y + dy - size / 2, x + dx + half, y + dy + size / 2])
      .filter((box) => isInside(box) && isClear(box, labels));
    const box = boxes.find((candidate) => isClear(candidate, discs)) ?? (vital && boxes[0]);
    if (!box) continue;
    labels.push(box);
    context.font = `${vital ? 700 : 400} ${size}px ${theme.font}`;
    context.fillStyle = look.faded ? "#8591a0" : theme.ink;
    context.strokeText(text, box[0] + half, box[1] + size / 2);
    context.fillText(text, box[0] + half, box[1] + size / 2);
  }
}
