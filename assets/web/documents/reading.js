// @ts-check
// One document's text on the Documents page (Python's end is lexrank/ui/documents/reading.py).
// The box outlives its content, so a click leaves the reader where they were.

/**
 * @typedef {object} Component
 * @property {HTMLElement} parentElement
 * @property {{html: string, name: string, scrollTo: "selection" | "card" | null}} data
 *   Python has escaped the user's text in `html`.
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

/** The cards above must be drawn before a place on the page can be found. */
const SETTLED_MS = 150;

/** @param {Component} component */
export default function ({ parentElement, data, setTriggerValue }) {
  /** @type {?HTMLElement} */
  const drawn = parentElement.querySelector(".reading");
  const box = drawn ?? parentElement.appendChild(document.createElement("div"));
  Object.assign(box, { className: "reading", tabIndex: 0, role: "group", ariaLabel: data.name });
  draw(box, data.html);
  box.onclick = (event) => report(/** @type {HTMLElement} */ (event.target), setTriggerValue);

  if (data.scrollTo === "card") {
    const card = box.closest('[class*="st-key-card-"]');
    setTimeout(() => card?.scrollIntoView({ block: "start" }), SETTLED_MS);
  } else if (data.scrollTo === "selection" && !drawn) {
    const selected = () => box.querySelector("[aria-current]");
    setTimeout(() => selected()?.scrollIntoView({ block: "center" }), SETTLED_MS);
  }
}

/**
 * Replace the content. Open folds and the keyboard's place are kept; other text starts at its top.
 * @param {HTMLElement} box
 * @param {string} html
 */
function draw(box, html) {
  const [opening, focused] = [box.textContent?.slice(0, 80), box.querySelector("button:focus")];
  const open = new Set([...box.querySelectorAll("details[open]")].map(partOf));
  box.innerHTML = html;
  for (const fold of box.querySelectorAll("details")) fold.open = open.has(partOf(fold));
  if (focused instanceof HTMLElement) {
    const again = box.querySelector(`button[data-first="${focused.dataset.first}"]`);
    (again instanceof HTMLElement ? again : box).focus({ preventScroll: true });
  } else if (opening !== box.textContent?.slice(0, 80)) box.scrollTop = 0;
}

/** @param {Element} fold */
function partOf(fold) {
  return fold.closest(".part")?.querySelector("button")?.dataset.first;
}

/**
 * Tell Python of a click on a part's button or on a sentence.
 * @param {HTMLElement} target
 * @param {Component["setTriggerValue"]} send
 */
function report(target, send) {
  const { first, last, sentence } = target.dataset;
  if (target instanceof HTMLButtonElement) {
    target.focus({ preventScroll: true });
    send("choose", { first: Number(first), last: Number(last), ranked: target.value === "rank" });
  } else if (sentence && getSelection()?.isCollapsed) send("select", Number(sentence));
}
