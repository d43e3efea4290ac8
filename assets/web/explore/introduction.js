// @ts-check
// The line over the sliders: what to try, and a link to the paper's own figures.
import { h } from "../core/dom.js";

/** It is relative, so that it works under a base path. */
const FIGURES = "figures?sample=figure1";

/** @param {import("../core/store.js").Store} store */
export function introduction(store) {
  const text = h(
    "span",
    h("b", "LexRank summarizes a text by linking similar sentences:"),
    " drag the threshold to change the summary, or click a sentence.",
  );
  const link = h("a", { href: FIGURES }, "The paper’s figures");
  link.onclick = () => {
    link.href = withPresentSettings();
  };
  return h("p.introduction", text, !store.offline && link);
}

/** A link resets the settings that it lacks. Only the damping is to be reset, to the paper's. */
function withPresentSettings() {
  const query = new URLSearchParams(location.search);
  for (const key of ["sample", "documents", "damping"]) query.delete(key);
  return [FIGURES, `${query}`].filter(Boolean).join("&");
}
