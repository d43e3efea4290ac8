// @ts-check
// Previous, next, and a page by its number.
import { grouped, h, toolButton } from "../core/dom.js";

/**
 * @param {string} things What the pages hold.
 * @param {Pick<import("../core/messages.js").CardPage, "page" | "pages">} now
 * @param {(page: number) => unknown} turn
 */
export function pager(things, { page, pages }, turn) {
  if (pages < 2) return null;
  /** @type {(sign: string, name: string, to: number) => HTMLElement} */
  const step = (sign, name, to) => {
    const exists = to >= 0 && to < pages;
    const button = toolButton(sign, name, () => exists && turn(to));
    button.setAttribute("aria-disabled", `${!exists}`);
    button.dataset.key = name;
    return button;
  };
  const range = { type: "number", min: 1, max: pages, value: page + 1, required: "" };
  const number = h("input", { ...range, "aria-label": "Page", "data-key": "Page" });
  number.onchange = () => number.validity.valid && turn(number.valueAsNumber - 1);
  return h(
    "nav.pages",
    { "aria-label": `Pages of ${things}` },
    step("‹", "Previous page", page - 1),
    number,
    `of ${grouped(pages)}`,
    step("›", "Next page", page + 1),
  );
}
