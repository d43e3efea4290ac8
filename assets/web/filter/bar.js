// @ts-check
// The filter on the documents' fields.
import { h } from "../core/dom.js";

/** @param {import("../core/store.js").Store} _store */
export const filterBar = (_store) => h("div.filter", { hidden: "" });
