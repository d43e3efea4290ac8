// @ts-check
// The entry point of a saved live page: Explore, with Python's one reply built in.
import { h } from "./core/dom.js";
import { showPage } from "./core/page.js";
import { exploreView } from "./explore/view.js";

const { reply, styles } = JSON.parse(document.getElementById("content")?.textContent ?? "");
const root = h("div.root");
document.querySelector("main")?.attachShadow({ mode: "open" }).append(h("style", styles), root);
showPage(root, "explore", exploreView, null).receive(reply);
