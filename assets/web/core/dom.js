// @ts-check
// Building elements. Strings only ever become text nodes, so users' text stays text.

/**
 * The element that a spec such as "input.wide" makes.
 * @template {string} Spec
 * @typedef {Spec extends `${infer Tag}.${string}` ? Named<Tag> : Named<Spec>} Made
 */
/**
 * @template {string} Tag
 * @typedef {Tag extends keyof HTMLElementTagNameMap
 *   ? HTMLElementTagNameMap[Tag] : HTMLElement} Named
 */

/**
 * @param {Element} element
 * @param {string[]} classes
 * @param {any[]} content Attributes and listeners as an object, if any, and then the children.
 */
function build(element, classes, content) {
  if (classes.length) element.classList.add(...classes);
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== null && value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, ...content);
}

/**
 * An HTML element, such as `h("p.quiet", {dir: "rtl"}, "text", child)`.
 * @template {string} Spec
 * @param {Spec} spec The tag and its classes.
 * @param {...unknown} content
 */
export function h(spec, ...content) {
  const [tag, ...classes] = spec.split(".");
  return /** @type {Made<Spec>} */ (build(document.createElement(tag), classes, content));
}

/**
 * An SVG element, written as for `h`.
 * @param {string} spec
 * @param {...unknown} content
 */
export function svg(spec, ...content) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return /** @type {SVGElement} */ (build(element, classes, content));
}

/**
 * Replace an element's children. Lists are flattened; false and null are skipped.
 * @template {Element} Parent
 * @param {Parent} element
 * @param {...any} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(3).filter((child) => child || child === 0));
  return element;
}

/**
 * Set an element's text, but leave the page alone if it says that already.
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {Element} near */
export const focused = (near) =>
  /** @type {?HTMLElement} */ (/** @type {ShadowRoot} */ (near.getRootNode()).activeElement);

/**
 * The elements inside `container` that match a selector.
 * @param {Element} container
 * @param {string} selector
 */
export const all = (container, selector) =>
  /** @type {HTMLElement[]} */ ([...container.querySelectorAll(selector)]);

/**
 * Like `fill`, but keyboard focus returns to the element with the same `data-key`.
 * @param {Element} element
 * @param {...unknown} children
 */
export function refill(element, ...children) {
  const key = element.contains(focused(element)) && focused(element)?.dataset.key;
  fill(element, ...children);
  if (key) all(element, `[data-key="${key}"]`)[0]?.focus({ preventScroll: true });
}

/**
 * The attributes that make any element respond to a click, Enter and Space.
 * @param {string | number} key
 * @param {() => unknown} action
 */
export function pressable(key, action) {
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    action();
  };
  return { tabindex: 0, "data-key": key, onclick: action, onkeydown };
}

/**
 * A titled region.
 * @param {string} name
 * @param {unknown} tools
 * @param {...unknown} content
 */
export function panel(name, tools, ...content) {
  const header = h("header", h("h2", name), tools);
  return h("section.panel", { "aria-label": name, role: "region" }, header, ...content);
}

/**
 * A small button that shows a sign and is named for screen readers.
 * @param {string | Node} sign
 * @param {string} name
 * @param {() => unknown} onclick
 */
export const toolButton = (sign, name, onclick) =>
  h("button.tool", { "aria-label": name, title: name, onclick }, sign);

/**
 * A row of buttons of which one is on. Call `.show(value)` to change which.
 * @template {string} Value
 * @param {string} name
 * @param {{[value in Value]?: string}} options Each value's label.
 * @param {(value: Value) => unknown} choose
 */
export function segmented(name, options, choose) {
  const buttons = Object.entries(options).map(([value, label]) =>
    h("button", { value, onclick: () => choose(/** @type {Value} */ (value)) }, label),
  );
  /** @param {string} value */
  const show = (value) => {
    for (const button of buttons) button.setAttribute("aria-pressed", `${button.value === value}`);
  };
  const group = h("div.segmented", { role: "group", "aria-label": name }, buttons);
  return Object.assign(group, { show });
}

/**
 * A drop-down list.
 * @template {string} Value
 * @param {string} name
 * @param {{[value in Value]?: string}} options Each value's label.
 * @param {(value: Value) => unknown} choose
 */
export function menu(name, options, choose) {
  const items = Object.entries(options).map(([value, label]) => h("option", { value }, label));
  const select = h("select", { "aria-label": name, title: name }, items);
  select.onchange = () => choose(/** @type {Value} */ (select.value));
  return select;
}

/**
 * A drop-down list that is plain text until its panel is in use. `.show(value)` changes both.
 * @param {HTMLSelectElement} select
 */
export function quietMenu(select) {
  const text = h("span", { "aria-hidden": "true" });
  select.classList.add("on-demand");
  /** @param {string} value */
  const show = (value) => {
    select.value = value;
    write(text, select.selectedOptions[0]?.text ?? "");
  };
  return Object.assign(h("span.standing-in", text, select), { show });
}

/**
 * A table from rows of cells; a row may also be a ready `tr`.
 * @param {string} spec
 * @param {unknown} head
 * @param {unknown[]} rows
 * @param {unknown[]} foot
 */
export function table(spec, head, rows, foot = []) {
  /** @param {string} tag */
  const line = (tag) => (/** @type {unknown} */ cells) =>
    Array.isArray(cells) ? h("tr", ...cells.map((cell) => h(tag, cell))) : cells;
  const body = [h("tbody", rows.map(line("td"))), h("tfoot", foot.map(line("td")))];
  return /** @type {HTMLTableElement} */ (h(spec, h("thead", line("th")(head)), body));
}

const TIP_WIDTH = 300;

/**
 * A tooltip inside `frame`: call the result with a pointer event and lines, or with nothing.
 * @param {HTMLElement} frame
 */
export function tooltip(frame) {
  const tip = frame.appendChild(h("div.tooltip", { hidden: "" }));
  /**
   * @param {MouseEvent} [event]
   * @param {...unknown} lines
   */
  const show = (event, ...lines) => {
    tip.hidden = !lines.length;
    if (!event || tip.hidden) return;
    fill(tip, ...lines.map((line) => h("div", line)));
    const box = frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    // It would cover a small picture, so it stands beside one if the window has room.
    const beside = box.width < 400 && box.right + TIP_WIDTH < innerWidth;
    tip.style.maxWidth = `${beside ? TIP_WIDTH : Math.min(TIP_WIDTH, box.width)}px`;
    const left = beside ? box.width : Math.max(0, Math.min(x + 12, box.width - tip.offsetWidth));
    tip.style.left = `${left}px`;
    const top = y > box.height / 2 ? y - tip.offsetHeight - 12 : y + 18;
    tip.style.top = `${beside ? 0 : top}px`;
  };
  frame.addEventListener("pointerleave", () => show());
  return show;
}

/**
 * Call `resized` whenever the element has a new, visible size.
 * @param {{onDrop: (cleanup: () => void) => void}} store
 * @param {Element} element
 * @param {(width: number, height: number) => unknown} resized
 */
export function onResize(store, element, resized) {
  const observer = new ResizeObserver(() => {
    if (element.clientWidth) resized(element.clientWidth, element.clientHeight);
  });
  observer.observe(element);
  store.onDrop(() => observer.disconnect());
}

const GROUPED = new Intl.NumberFormat("en");

/** @param {number} number */
export const grouped = (number) => GROUPED.format(number);

/** @type {(number: number, noun: string) => string} */
export const count = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
