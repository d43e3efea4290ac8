// @ts-check
// Buttons that put text on the clipboard.
import { h, write } from "./dom.js";

const SAID_FOR_MS = 1500;

/**
 * @param {string} label
 * @param {() => string} text
 */
export function copyButton(label, text) {
  const button = h("button.copy", label);
  button.onclick = async () => {
    write(button, (await copy(text(), button)) ? "Copied" : "Not allowed");
    setTimeout(() => write(button, label), SAID_FOR_MS);
  };
  return button;
}

/**
 * Inside a frame, the address bar shows the page around it, so this is the only way to the link.
 * @param {() => string} query
 */
export const linkButton = (query) =>
  copyButton("Copy link", () => `${location.origin}${location.pathname}?${query()}`);

/**
 * The clipboard API needs HTTPS or localhost, and in a frame the outer page's permission. Without
 * those, the text is selected in a temporary box and copied from there.
 * @param {string} text
 * @param {HTMLElement} button
 */
async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const box = h("textarea", text);
    button.after(box);
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    button.focus();
    return copied;
  }
}
