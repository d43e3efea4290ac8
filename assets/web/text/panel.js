// @ts-check
// The documents as documents. Each sentence is shaded by its score, and the summary's are marked.
import { all, clamp, h, onResize, panel } from "../core/dom.js";
import { markHighlightedGroup, markSentences } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { overview } from "./overview.js";
import { paginate } from "./pages.js";

/** @import { Page } from "./pages.js" */

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

/** @param {import("../core/store.js").Store} store */
export function textPanel(store) {
  const { corpus } = store.parts;
  /** @type {Map<number, import("../core/messages.js").Heading[]>} */
  const headings = new Map();
  for (const heading of corpus.headings) {
    headings.set(heading.before, [...(headings.get(heading.before) ?? []), heading]);
  }
  const pages = paginate(corpus);
  const pageOf = new Map(pages.map((page) => [/** @type {Element} */ (page.element), page]));
  const label = "The documents. Left and right arrows choose a sentence.";
  const column = h("div.scroll.reader", { tabindex: 0, role: "group", "aria-label": label });
  column.append(...pageOf.keys());
  const strip = overview(store, scrollTo);
  /** The sentence to bring into view as soon as the panel has a size. */
  let due = store.view.selected;

  /** @param {Element} container */
  function shade(container) {
    const { scores, method, reasons } = store.parts.result;
    for (const span of all(container, "[data-index]")) {
      const index = Number(span.dataset.index);
      span.style.setProperty("--score", (scores[method][index] ** 2).toFixed(2));
      span.classList.toggle("chosen", reasons[index] === 0);
      span.classList.toggle("dropped", reasons[index] === corpus.reasonCodes.dropped);
    }
  }

  /** @param {Page} [page] */
  function open(page) {
    if (!page || page.isOpen) return;
    page.open(store, headings);
    shade(page.element);
    markSentences(store, page.element);
    markHighlightedGroup(store, page.element);
  }

  /** @param {number} index */
  function scrollTo(index) {
    due = column.clientHeight ? null : index;
    const at = pages.findIndex(({ end }) => index < end);
    for (const step of [-1, 0, 1]) open(pages[at + step]);
    const { offsetTop, offsetHeight } = all(column, `[data-index="${index}"]`)[0];
    const spare = column.clientHeight - offsetHeight;
    if (offsetTop >= column.scrollTop && offsetTop <= column.scrollTop + spare) return;
    column.scrollTop = offsetTop - Math.max(0, spare / 2);
  }

  /** @param {number} offset From the top of the column. */
  function sentenceAt(offset) {
    const page = pages.findLast(({ element }) => element.offsetTop <= offset) ?? pages[0];
    const share = (offset - page.element.offsetTop) / page.element.offsetHeight;
    return page.start + clamp(share, 0, 1) * (page.end - page.start);
  }

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting, boundingClientRect } of entries) {
        const [page, { height }] = [pageOf.get(target), boundingClientRect];
        if (isIntersecting) open(page);
        else if (page?.isOpen && height) page.close(height);
      }
    },
    { root: column, rootMargin: "150px" },
  );
  for (const element of pageOf.keys()) observer.observe(element);
  store.onDrop(() => observer.disconnect());
  // The observer first reports after a frame has been painted, which on a busy machine is late.
  open(pages[0]);

  const showPlace = () => {
    strip.frame(sentenceAt(column.scrollTop), sentenceAt(column.scrollTop + column.clientHeight));
  };
  column.onscroll = showPlace;
  column.onkeydown = (event) => {
    if (!STEPS[event.key]) return;
    store.select(clamp((store.view.selected ?? -1) + STEPS[event.key], 0, corpus.texts.length - 1));
  };
  onResize(store, column, () => {
    const wanted = due ?? store.view.selected;
    if (wanted !== null) scrollTo(wanted);
    showPlace();
  });
  store.watch(["result"], () => shade(column));
  store.watch([...SELECTION, "highlighted"], () => markSentences(store, column));
  store.watch(["highlighted"], () => {
    markHighlightedGroup(store, column);
    if (store.highlighted?.count) scrollTo(store.highlighted.mask.indexOf(1));
  });
  store.watch(["selected"], () => store.view.selected !== null && scrollTo(store.view.selected));
  const key = h("span.quiet.grow", h("span.shaded", "score"), " ", h("span.chosen", "summary"));
  return panel("Text", key, h("div.beside", column, strip.element));
}
