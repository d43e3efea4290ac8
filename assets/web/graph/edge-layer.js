// @ts-check
// The canvas under the nodes. A small graph's edges are stroked; a large one's are a density.
import { blank } from "../core/canvas.js";
import { h } from "../core/dom.js";
import { cosineOf } from "../core/wire.js";
import { Density, inksOf, shadesOf } from "./density.js";

/** @import { Theme } from "../core/theme.js" */
/** @import { Edges } from "../core/messages.js" */
/** @import { Corpus } from "../core/types.js" */
/** @import { Camera } from "./camera.js" */

/** Up to this many edges are drawn again in every frame of a pan or zoom, and at full sharpness. */
const QUICK_UP_TO = 25000;
/** An edge with a colour of its own is drawn this many times as heavily. */
const EMPHASIS = 3;
/** A small graph's lines have this opacity. Past so many they fade, or they would merge. */
export const EDGE_OPACITY = 0.46;
const UNFADED_UP_TO = 120;

export class EdgeLayer {
  canvas = h("canvas");
  #corpus;
  #kind;
  /** @type {?{density: Density, image: ImageData, shades: Int32Array, corners: Float32Array}} */
  #drawn = null;

  /**
   * @param {Corpus} corpus
   * @param {import("./contrast.js").Kind} kind
   */
  constructor(corpus, kind) {
    this.#corpus = corpus;
    this.#kind = kind;
  }

  /** Whether a new picture takes too long to keep up with a gesture. */
  get slow() {
    return this.#corpus.edges.level.length > QUICK_UP_TO;
  }

  /** Forget the picture, because something other than the threshold has changed. */
  reset() {
    this.#drawn = null;
  }

  /**
   * Draw the edges that show at a cut.
   * @param {number} cut
   * @param {boolean} weighted
   * @param {Float32Array} points
   * @param {Camera} camera
   * @param {Theme} theme
   */
  paint(cut, weighted, points, camera, theme) {
    const [{ edges, colour }, count] = [this.#kind, this.#kind.count(cut)];
    if (this.#corpus.smallGraph) {
      const context = blank(this.canvas, camera);
      const opacity = EDGE_OPACITY * Math.min(1, Math.sqrt(UNFADED_UP_TO / count));
      context.strokeStyle = `rgba(${colour ?? theme.edge},${opacity})`;
      return strokeEdges(context, edges, count, points, lineWidths(this.#corpus, weighted));
    }
    if (this.#drawn?.density.count === count) return;
    this.#drawn ??= this.#begin(weighted, points, camera, theme);
    const { density, image, shades } = this.#drawn;
    density.show(count);
    density.render(new Int32Array(image.data.buffer), shades);
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  /**
   * Shift and stretch the last picture to follow the camera, until there is time for a new one.
   * @param {Camera} camera
   */
  follow(camera) {
    if (!this.#drawn) return;
    const [before, now] = [this.#drawn.corners, cornersIn(camera)];
    const scale = (now[2] - now[0]) / (before[2] - before[0]);
    const [x, y] = [0, 1].map((axis) => now[axis] - scale * before[axis]);
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }

  /**
   * @param {boolean} weighted
   * @param {Float32Array} points
   * @param {Camera} camera
   * @param {Theme} theme
   */
  #begin(weighted, points, camera, theme) {
    const [{ edges, colour }, { places, edges: all }] = [this.#kind, this.#corpus];
    const ratio = this.slow ? 1 : Math.min(devicePixelRatio, 2);
    blank(this.canvas, camera, ratio);
    this.canvas.style.transform = "";
    const { width, height } = this.canvas;
    const inPixels = points.map((value) => value * ratio);
    const crowding = all.level.length / (width * height * camera.scale);
    const inks = inksOf(edges, places, weighted).map((ink) => (colour ? EMPHASIS * ink : ink));
    return {
      density: new Density(edges, inPixels, { width, height }, inks),
      image: new ImageData(width, height),
      shades: shadesOf(colour ?? theme.edge, crowding),
      corners: cornersIn(camera),
    };
  }
}

/** @param {Camera} camera */
const cornersIn = (camera) => camera.project(Float32Array.of(0, 0, 1, 1));

/**
 * A line's width at cosines of 0 and 1. They differ only in the weighted graph.
 * @param {Corpus} corpus
 * @param {boolean} weighted
 */
export function lineWidths({ texts }, weighted) {
  const thickness = texts.length > 30 ? 0.45 : 1;
  return (weighted ? [0.25, 11.25] : [1.8, 1.8]).map((width) => thickness * width);
}

/**
 * Straight lines in the context's colour.
 * @param {CanvasRenderingContext2D} context
 * @param {Edges} edges
 * @param {number} count
 * @param {Float32Array} points
 * @param {number[]} widths From `lineWidths`.
 */
export function strokeEdges(context, { from, to, level }, count, points, [thin, thick]) {
  for (let edge = 0; edge < count; edge++) {
    context.lineWidth = thin + (thick - thin) * cosineOf(level[edge]);
    context.beginPath();
    context.moveTo(points[2 * from[edge]], points[2 * from[edge] + 1]);
    context.lineTo(points[2 * to[edge]], points[2 * to[edge] + 1]);
    context.stroke();
  }
}
