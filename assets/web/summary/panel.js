// @ts-check
// The summary, with its method, its length and its fit.
import { copyButton } from "../core/copy.js";
import { all, count, focused, h, panel, refill, write } from "../core/dom.js";
import { ignoreSecondClicks } from "../core/double-click.js";
import { idOf, markSentences, sentenceItem } from "../core/sentences.js";
import { SELECTION } from "../core/store.js";
import { weighted } from "../scores/combined.js";
import { choiceButtons, choicesMade } from "./choices.js";
import { citationLabel, datedCitation } from "./citation.js";
import { lengthControl, methodMenu, positionSwitch } from "./controls.js";
import { fitSwitch, focusBanner } from "./focus.js";
import { hintBanner } from "./hint.js";
import { summaryNotes } from "./notes.js";
import { Pin } from "./pin.js";

/** @import { Store } from "../core/store.js" */

const MOST_LISTED = 300;

/** @param {Store} store */
export function summaryPanel(store) {
  const { corpus } = store.parts;
  const pin = new Pin(store);
  const list = h("ol.sentences");
  /** @param {number} index */
  const cited = (index) => `${corpus.texts[index]} (${datedCitation(store, index)})`;
  const copy = copyButton("Copy", () => store.parts.result.summary.map(cited).join("\n"));
  const element = panel(
    "Summary",
    h("div.tools", !store.offline && [methodMenu(store), positionSwitch(store)]),
    !store.offline && [h("div.options", lengthControl(store), fitSwitch(store)), hintBanner(store)],
    focusBanner(store),
    h("div.scroll", list, choicesMade(store), pin.comparison, summaryNotes(store)),
    h("footer", facts(store), pin.button, copy),
  );
  ignoreSecondClicks(element);
  let listed = "";

  store.watch(["result", "pin", "sources", "keep", "drop"], () => {
    const { threshold, damping, method, summary, roles, related } = store.parts.result;
    const { keep, drop } = store.settings;
    Object.assign(element.dataset, { threshold, damping, method });
    const state = JSON.stringify([summary, roles, related, keep, drop, pin.isSet]);
    if (listed === state) return;
    listed = state;
    const items = summary.slice(0, MOST_LISTED).map((index) => {
      const badges = [roleBadge(store, index), pin.badgeFor(index), choiceButtons(store, index)];
      return sentenceItem(store, index, [citationLabel(store, index), badges]);
    });
    const unlisted = summary.length - items.length;
    const focusAt = all(list, "li").findIndex((item) => item.contains(focused(list)));
    refill(
      list,
      items,
      unlisted > 0 && h("li.quiet", `…and ${unlisted} more; Copy takes them all.`),
    );
    // If the sentence with the keyboard's focus has left, the one in its place takes the focus.
    if (focusAt >= 0 && !list.contains(focused(list))) {
      items[Math.min(focusAt, items.length - 1)]?.focus({ preventScroll: true });
    }
    markSentences(store, list);
  });
  store.watch([...SELECTION, "highlighted"], () => markSentences(store, list));
  return element;
}

/**
 * Why a sentence is in, if that is not its score alone.
 * @param {Store} store
 * @param {number} index
 */
function roleBadge({ parts: { corpus, result } }, index) {
  const role = result.roles[index];
  if (role === "related")
    return h("span.badge", `goes with ${idOf(corpus, result.related[index])}`);
  return role && h(`span.badge.${role}`, role);
}

/**
 * What ranks the sentences and how long the summary is. ROUGE is for those who are tuning.
 * @param {Store} store
 */
function facts(store) {
  const title = "Position favours the start of each document. The weights are under Settings.";
  const [recipe, recall] = [h("div", { title }), h("div")];
  store.watch(["result", "more", "tab"], () => {
    const { features, selector, rouge, ownReferences, bytes, words } = store.parts.result;
    const terms = features.filter(({ weight }) => weight).map(weighted);
    const verb = selector === "coverage" ? "Coverage picks, guided" : "Ranked";
    const by = terms.length ? `${verb} by ${terms.join(" + ")}` : "All weights are 0, so all tie";
    const inBytes = store.settings.budget[0] === "max_bytes";
    write(recipe, `${by} · ${inBytes ? count(bytes, "byte") : count(words, "word")}`);
    const wanted = ownReferences || store.view.more || ["tune", "methods"].includes(store.view.tab);
    const [one, two] = rouge?.map((value) => value.toFixed(3)) ?? [];
    write(recall, rouge && wanted ? `ROUGE-1 ${one} · ROUGE-2 ${two}` : "");
  });
  return h("div.quiet.grow", recipe, recall);
}
