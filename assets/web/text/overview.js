// @ts-check
// A slim strip for the whole text: where the summary, the matches and the selection fall.
import { blank, oncePerFrame, pointIn } from "../core/canvas.js";
import { clamp, h, onResize } from "../core/dom.js";
import { HIGHLIGHT_COLOUR, SELECTION_COLOUR } from "../core/theme.js";

const MOST_BOUNDARIES = 40;

/**
 * @param {import("../core/store.js").Store} store
 * @param {(index: number) => void} goTo
 */
export function overview(store, goTo) {
  const { corpus } = store.parts;
  const total = corpus.texts.length;
  const name = "Overview: dark marks are the summary, yellow ones the matches";
  const canvas = h("canvas", { role: "img", "aria-label": name, title: name });
  const thumb = h("div.thumb");
  const element = h("div.overview", canvas, thumb);
  const starts = [...corpus.document.keys()].filter((index) => index && !corpus.number[index]);
  let size = { width: 0, height: 0 };

  const repaint = oncePerFrame(store, () => {
    const { width, height } = size;
    const context = blank(canvas, size);
    /** @type {(sentences: number[], colour: string, inset: number, high: number) => void} */
    const marks = (sentences, colour, inset, high) => {
      context.fillStyle = colour;
      const rows = sentences.map((index) => Math.min((index * height) / total, height - high) | 0);
      for (const y of new Set(rows)) context.fillRect(inset, y, width - 2 * inset, high);
    };
    const { highlighted, view, parts, theme } = store;
    const matches = highlighted
      ? [...highlighted.mask.keys()].filter((index) => highlighted.mask[index])
      : [];
    marks(starts.length <= MOST_BOUNDARIES ? starts : [], "#8c97a570", 0, 1);
    marks(matches, HIGHLIGHT_COLOUR, 0, Math.max(2, height / total));
    marks(parts.result.summary, theme.ink, 3, 3);
    marks(view.selected === null ? [] : [view.selected], SELECTION_COLOUR, 0, 3);
  });
  onResize(store, element, (width, height) => {
    size = { width, height };
    repaint();
  });
  store.watch(["result", "highlighted", "selected", "theme"], repaint);

  element.onpointerdown = element.onpointermove = (event) => {
    if (event.buttons !== 1) return;
    element.setPointerCapture(event.pointerId);
    goTo(clamp(Math.floor((pointIn(element, event).y / size.height) * total), 0, total - 1));
  };
  /** @type {(from: number, to: number) => void} Mark the sentences that are in view. */
  const frame = (from, to) => {
    thumb.style.top = `${(100 * from) / total}%`;
    thumb.style.height = `${(100 * (to - from)) / total}%`;
  };
  return { element, frame };
}
