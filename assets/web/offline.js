// @ts-check
// The entry point of a saved live page: Explore, with Python's reply and its results built in.
import { h } from "./core/dom.js";
import { showPage } from "./core/page.js";
import { decompressed, readGrid } from "./core/result-grid.js";
import { exploreView } from "./explore/view.js";
import { callBar } from "./notebook/call.js";

const packed = JSON.parse(document.getElementById("content")?.textContent ?? "");
const { reply, styles } = await decompressed(packed.page).json();
const grid = await readGrid(packed.grid);
const root = h("div.root");
// Inside a frame, as in a notebook, the page has less room and a layout for that.
for (const element of [document.body, root]) element.classList.toggle("framed", self !== top);
document.body.classList.toggle("with-call", Boolean(packed.call));
const shadow = document.querySelector("main")?.attachShadow({ mode: "open" });
shadow?.append(h("style", styles), root);
const store = showPage(root, "explore", exploreView, null);
store.grid = grid;
store.receive(reply);
if (packed.call) root.prepend(callBar(store, packed.call));
