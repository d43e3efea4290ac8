// Building elements. Strings only ever become text nodes, so users' text stays text.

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
 * @param {string} spec The tag and its classes.
 * @returns {HTMLElement}
 */
export function h(spec, ...content) {
  const [tag, ...classes] = spec.split(".");
  return build(document.createElement(tag), classes, content);
}

/** An SVG element, written as for `h`. */
export function svg(spec, ...content) {
  const [tag, ...classes] = spec.split(".");
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, content);
}

/** Replace an element's children. Lists are flattened; false and null are skipped. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(3).filter((child) => child || child === 0));
  return element;
}

/** Like `fill`, but keyboard focus returns to the element with the same `data-key`. */
export function refill(element, ...children) {
  const focused = element.getRootNode().activeElement;
  const key = element.contains(focused) && focused.dataset.key;
  fill(element, ...children);
  if (key) element.querySelector(`[data-key="${key}"]`)?.focus({ preventScroll: true });
}

/** The attributes that make any element respond to a click, Enter and Space. */
export function pressable(key, action) {
  const onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    action();
  };
  return { tabindex: 0, "data-key": key, onclick: action, onkeydown };
}

/** A titled region. */
export function panel(name, tools, ...content) {
  return h("section.panel", { "aria-label": name, role: "region" }, h("header", h("h2", name), tools), ...content);
}

/** A small button that shows a sign and is named for screen readers. */
export const toolButton = (sign, name, onclick) =>
  h("button.tool", { "aria-label": name, title: name, onclick }, sign);

/**
 * A row of buttons of which one is on. Call `.show(value)` to change which.
 * @param {Record<string, string>} options Each value's label.
 */
export function segmented(name, options, choose) {
  const buttons = Object.entries(options).map(([value, label]) =>
    h("button", { value, onclick: () => choose(value) }, label));
  const show = (value) => buttons.forEach((button) => button.setAttribute("aria-pressed", button.value === value));
  return Object.assign(h("div.segmented", { role: "group", "aria-label": name }, buttons), { show });
}

/** A table from rows of cells; a row may also be a ready `tr`. */
export function table(spec, head, rows, foot = []) {
  const line = (tag) => (cells) => (Array.isArray(cells) ? h("tr", cells.map((cell) => h(tag, cell))) : cells);
  return h(spec, h("thead", line("th")(head)), h("tbody", rows.map(line("td"))), h("tfoot", foot.map(line("td"))));
}

/** A tooltip inside `frame`: call the result with a pointer event and lines, or with nothing. */
export function tooltip(frame) {
  const tip = frame.appendChild(h("div.tooltip", { hidden: "" }));
  const show = (event, ...lines) => {
    tip.hidden = !lines.length;
    if (tip.hidden) return;
    fill(tip, lines.map((line) => h("div", line)));
    const box = frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    tip.style.left = `${Math.max(0, Math.min(x + 12, box.width - tip.offsetWidth))}px`;
    tip.style.top = `${y > box.height / 2 ? y - tip.offsetHeight - 12 : y + 18}px`;
  };
  frame.addEventListener("pointerleave", () => show());
  return show;
}

/** Call `resized(width, height)` whenever the element has a new, visible size. */
export function onResize(store, element, resized) {
  const observer = new ResizeObserver(() => {
    if (element.clientWidth) resized(element.clientWidth, element.clientHeight);
  });
  observer.observe(element);
  store.onDrop(() => observer.disconnect());
}

const GROUPED = new Intl.NumberFormat("en");
export const grouped = (number) => GROUPED.format(number);
export const count = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
