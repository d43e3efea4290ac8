// @ts-check
// A step's words: its idea, what to try, its formula and code, and the notes under them.
import { linkButton } from "../core/copy.js";
import { fill, h, refill } from "../core/dom.js";

/** @import { LessonState } from "./state.js" */
/** @import { Lesson, StepText } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */

const DOI = "10.1613/jair.1523";
const NOTATION =
  "The paper uses “damping factor” both ways. In Eq. 8 it is *d*, the chance of a jump. " +
  "For Table 2 it is 0.85, the chance of following a link. " +
  "Our damping is the second, so *d* = 1 − damping. " +
  "In the formulas, adj[*u*] is the set of sentences that link to *u*, including *u* itself.";
const SCALES =
  "The LexRank scores *p* add up to 1, so each is a share of the total. Multiply a share by " +
  "the number of sentences to compare it with the average: of 10 sentences, 0.15 of the total " +
  "is 1.5 times the average. The paper's Table 2 divides by the largest score instead.";

/**
 * Our own text, with its **bold** and *italic* words.
 * @param {string} text
 */
const styled = (text) =>
  text.split(/(\*\*.+?\*\*|\*.+?\*)/).map((piece) => {
    if (!piece.startsWith("*")) return piece;
    return h(piece.startsWith("**") ? "b" : "i", piece.replaceAll("*", ""));
  });

/**
 * @param {LessonState} state
 * @returns {Piece<Lesson>}
 */
export function lectureOf(state) {
  const { title, idea, task } = state.lesson.step;
  const toggle = () => state.set({ answer: state.link.get("answer") === "1" ? "" : "1" });
  const reveal = h("button", { onclick: toggle });
  const answer = h("p.reply", { "aria-live": "polite" });
  const challenges = h("ul.challenges", { "aria-label": "Challenges" });
  const paragraphs = idea.map((text) => h("p", styled(text)));
  const tryIt = h("div.try", h("p", h("b", "Try it. "), task, " ", reveal), answer);
  return {
    element: h("div", h("h2", { tabindex: -1 }, title), paragraphs, challenges, tryIt),
    show(lesson) {
      fill(reveal, lesson.answer === null ? "Show answer" : "Hide answer");
      if (answer.textContent !== (lesson.answer ?? "")) fill(answer, lesson.answer);
      const items = Object.entries(lesson.challenges).map(([text, reason]) => {
        const met = Boolean(reason);
        const sign = h(
          "span",
          { role: "img", "aria-label": met ? "Met:" : "Not met:" },
          met && "✓",
        );
        return h("li", { "data-met": met }, sign, h("div", text, met && h("small", reason)));
      });
      fill(challenges, items).hidden = !items.length;
    },
  };
}

/**
 * @param {StepText} step
 * @returns {Piece<Lesson>}
 */
export function formulaAndCode({ formula, code }) {
  if (!code) return { element: h("div", { hidden: "" }), show() {} };
  const math = new DOMParser().parseFromString(formula, "text/html").querySelector("math");
  const lines = code.lines.split(/(#.*)/).map((text, at) => (at % 2 ? h("i", text) : text));
  const legend = h("p");
  const caption = h("figcaption", "textbook.py: ", h("code", code.call));
  return {
    element: h("div.formula", h("figure", math, legend, caption), h("pre", lines)),
    show: (lesson) => fill(legend, styled(lesson.legend)),
  };
}

/**
 * The menu of documents, what to know about them, and the paper.
 * @param {LessonState} state
 * @returns {Piece<Lesson>}
 */
export function footer(state) {
  const use = () => state.use(sources.value);
  const sources = h("select", { "aria-label": "Documents", onchange: use });
  const notes = h("p");
  const notation = h("dialog.notation", { "aria-label": "Notation" });
  notation.append(h("p", styled(NOTATION)), h("p", styled(SCALES)), h("button", "Close"));
  notation.onclick = () => notation.close();
  const paper = h(
    "p",
    "Erkan and Radev (2004), ",
    h("a", { href: `https://doi.org/${DOI}`, target: "_blank", rel: "noreferrer" }, `doi:${DOI}`),
  );
  const explain = h("button", { onclick: () => notation.showModal() }, "Notation");
  const share = linkButton(() => state.lesson.link);
  const tools = h("div", sources, explain, share);
  let offered = "";
  return {
    element: h("div.footnotes", notes, tools, paper, notation),
    show(lesson) {
      if (offered !== `${lesson.sources}`) {
        offered = `${lesson.sources}`;
        fill(sources, ...lesson.sources.map(([value, title]) => h("option", { value }, title)));
      }
      if (state.settled) sources.value = lesson.source;
      const button = h(
        "button",
        { onclick: () => state.reset(), "data-key": "reset" },
        "Reset settings",
      );
      const unusual = lesson.unusual && [
        ` For this step, the link sets ${lesson.unusual}. `,
        button,
      ];
      refill(notes, lesson.notes.join(" "), unusual);
    },
  };
}
