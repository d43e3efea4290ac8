// @ts-check
// The one style sheet, which every component's shadow root shares.

/** @type {Promise<CSSStyleSheet> | undefined} */
let loading;

export function styles() {
  loading ??= fetch(new URL("../styles.css", import.meta.url))
    .then((response) => response.text())
    .then((text) => new CSSStyleSheet().replace(text));
  return loading;
}
