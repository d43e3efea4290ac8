// @ts-check
// The line over the sliders: what to try, and a link to the paper's own figures.
import { h } from "../core/dom.js";

/** @param {import("../core/store.js").Store} store */
export function introduction(store) {
  const text = h(
    "span",
    h("b", "LexRank summarizes a text by linking similar sentences:"),
    " drag the threshold to change the summary, or click a sentence.",
  );
  const link = !store.offline && h("a", { href: figuresAddress() }, "The paper’s figures");
  return h("p.introduction", text, link);
}

/**
 * Explore is at the app's base path. Streamlit may write that without its last slash, and a
 * relative address would then lose the path's last part.
 */
function figuresAddress() {
  const base = location.pathname.split("/").at(-1);
  return `${base && base !== "explore" ? `${base}/` : ""}figures?sample=figure1`;
}
