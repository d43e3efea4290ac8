// @ts-check
// The documents as a column of short pages. A page holds its sentences only while it is near the
// view; otherwise it is an empty box of about the right height. So the cost of a slider move does
// not grow with the text.
import { fill, h } from "../core/dom.js";
import { directionOf, groupButton, selects } from "../core/sentences.js";
import { citation, placeOf, sourceOf } from "../summary/citation.js";

/** @import { Store } from "../core/store.js" */
/** @import { Heading } from "../core/messages.js" */
/** @import { Corpus } from "../core/types.js" */

/** A page ends at the first break after so many sentences, or at the second number regardless. */
const [PAGE_FROM, PAGE_UP_TO] = [16, 60];
const CHARACTERS_A_LINE = 58;

/** @type {(corpus: Corpus, index: number) => boolean} */
const opensDocument = ({ document }, index) => document[index] !== document[index - 1];

/** @type {(corpus: Corpus, index: number) => boolean} */
const opensParagraph = (corpus, index) =>
  opensDocument(corpus, index) || corpus.paragraph[index] !== corpus.paragraph[index - 1];

export class Page {
  element = h("div.page");
  isOpen = false;

  /**
   * @param {Corpus} corpus
   * @param {number} start
   * @param {number} end
   */
  constructor(corpus, start, end) {
    this.start = start;
    this.end = end;
    let lines = 0;
    for (let index = start; index < end; index++) {
      lines += corpus.texts[index].length / CHARACTERS_A_LINE;
      lines +=
        0.9 * Number(opensParagraph(corpus, index)) + 1.6 * Number(opensDocument(corpus, index));
    }
    this.element.style.height = `${1.5 * lines}em`;
  }

  /**
   * @param {Store} store
   * @param {Map<number, Heading[]>} headings By the sentence that follows them.
   */
  open(store, headings) {
    const { corpus } = store.parts;
    const blocks = [];
    let paragraph = h("p");
    for (let index = this.start; index < this.end; index++) {
      const [source, text] = [corpus.document[index], corpus.texts[index]];
      if (opensDocument(corpus, index)) {
        const name = [`d${source + 1} `, h("bdi", sourceOf(store, source))];
        blocks.push(h("h3", groupButton(store, "document", source, name)));
      }
      for (const heading of headings.get(index) ?? []) {
        const attributes = { dir: directionOf(heading.text), "data-level": heading.level };
        if (heading.document === source) blocks.push(h("h4", attributes, heading.text));
      }
      if (index === this.start || opensParagraph(corpus, index)) {
        paragraph = h("p", { dir: directionOf(text) });
        blocks.push(paragraph);
      }
      const place = placeOf(store, index);
      if (place && (opensDocument(corpus, index) || place !== placeOf(store, index - 1))) {
        paragraph.append(h("span.place", place), " ");
      }
      const attributes = { ...selects(store, index), tabindex: null };
      paragraph.append(h("span", { ...attributes, title: citation(store, index) }, text), " ");
    }
    fill(this.element, blocks).style.height = "";
    this.isOpen = true;
  }

  /** @param {number} height What it measures now. */
  close(height) {
    fill(this.element).style.height = `${height}px`;
    this.isOpen = false;
  }
}

/** @param {Corpus} corpus */
export function paginate(corpus) {
  const pages = [];
  const total = corpus.texts.length;
  for (let start = 0, end = 1; end <= total; end++) {
    const full = end - start >= (opensParagraph(corpus, end) ? PAGE_FROM : PAGE_UP_TO);
    if (!full && end < total) continue;
    pages.push(new Page(corpus, start, end));
    start = end;
  }
  return pages;
}
