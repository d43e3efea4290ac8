// @ts-check
// The entry point of a saved live page: Explore, with Python's reply and its results built in.
import { h } from "./core/dom.js";
import { showPage } from "./core/page.js";
import { decompressed, readGrid } from "./core/result-grid.js";
import { exploreView } from "./explore/view.js";

const packed = JSON.parse(document.getElementById("content")?.textContent ?? "");
const { reply, styles } = await decompressed(packed.page).json();
const grid = await readGrid(packed.grid);
const root = h("div.root");
document.querySelector("main")?.attachShadow({ mode: "open" }).append(h("style", styles), root);
const store = showPage(root, "explore", exploreView, null);
store.grid = grid;
store.receive(reply);
