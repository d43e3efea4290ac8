// @ts-check
// By meaning, the edges are set against those by words: shared, only by meaning, only by words.
import { channels } from "../core/canvas.js";
import { fill, grouped, h, write } from "../core/dom.js";
import { countAbove, subset } from "./edges.js";

/** @import { Store } from "../core/store.js" */
/** @import { Edges } from "../core/messages.js" */

/**
 * Edges of one colour. At any cut, those that show are the first so many.
 * @typedef {{edges: Edges, colour: ?number[], count: (cut: number) => number}} Kind
 */

/**
 * The kinds of edge to draw: one, unless the graph is being compared.
 * @param {Store} store
 * @returns {Kind[]}
 */
export function kindsOfEdge({ parts, view }) {
  /** @type {(edges: Edges, colour: ?number[]) => Kind} */
  const above = (edges, colour) => ({ edges, colour, count: (cut) => countAbove(edges, cut) });
  const contrast = parts.contrast;
  if (!contrast || "limit" in contrast || view.weighted) return [above(parts.corpus.edges, null)];
  const { added, byWords, colours } = contrast;
  const [shared, gained] = [0, 1].map((is) => subset(parts.corpus.edges, (at) => added[at] === is));
  const kinds = [above(shared, null), above(gained, channels(colours[0]))];
  const count = (/** @type {number} */ cut) => countUpTo(byWords, cut);
  return view.onlyWords
    ? [...kinds, { edges: byWords, colour: channels(colours[1]), count }]
    : kinds;
}

/** @type {(weakestFirst: Edges, cut: number) => number} */
function countUpTo({ level }, cut) {
  const first = level.findIndex((value) => value > cut);
  return first < 0 ? level.length : first;
}

/**
 * The key to those colours, with how many edges each has.
 * @param {Store} store
 */
export function contrastKey(store) {
  const element = h("div.key.contrast");
  const [gained, shared, lost] = [h("span"), h("span"), h("span")];
  const box = h("input", {
    type: "checkbox",
    onchange: () => store.setView({ onlyWords: box.checked }),
  });
  store.watch(["contrast", "weighted", "onlyWords"], () => {
    const contrast = store.parts.contrast;
    element.hidden = !contrast || Boolean(store.view.weighted);
    if (!contrast) return;
    if ("limit" in contrast) {
      element.classList.add("if-enlarged");
      const limit = `${grouped(contrast.limit)} sentences`;
      return fill(element, `Edges are compared with those by words only up to ${limit}.`);
    }
    box.checked = Boolean(store.view.onlyWords);
    element.title = `The graph by words has its own threshold, ${contrast.threshold}.`;
    /** @param {string} colour */
    const line = (colour) => h("i.line", { style: `--colour: ${colour}` });
    if (element.contains(box)) return;
    fill(
      element,
      h("span", line(contrast.colours[0]), gained),
      h("span", line("#8c97a5"), shared),
      h("label", box, line(contrast.colours[1]), lost),
    );
  });
  store.watch(["contrast", "threshold"], () => {
    const { contrast, corpus } = store.parts;
    if (!contrast || "limit" in contrast) return;
    const onlyWords = countUpTo(contrast.byWords, store.cut);
    const both = contrast.byWords.level.length - onlyWords;
    const all = corpus.profile.edges[Math.round(100 * store.settings.threshold)];
    /** @type {(edges: number, text: string) => string} */
    const labelled = (edges, text) => (contrast.complete ? `${grouped(edges)} ${text}` : text);
    write(gained, labelled(all - both, "only by meaning"));
    write(shared, labelled(both, "by both"));
    write(lost, labelled(onlyWords, "only by words"));
  });
  return element;
}
