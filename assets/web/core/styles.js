// @ts-check
// The one style sheet, which every component's shadow root shares.

/** @type {Promise<CSSStyleSheet> | undefined} */
let loading;

export function styles() {
  // This module is served as part of main.js, which is beside the style sheet.
  loading ??= fetch(new URL("styles.css", import.meta.url))
    .then((response) => response.text())
    .then((text) => new CSSStyleSheet().replace(text));
  return loading;
}
