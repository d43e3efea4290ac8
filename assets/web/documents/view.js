// @ts-check
// The Documents page.
import { h } from "../core/dom.js";

/** @param {import("../core/store.js").Store} _store */
export const documentsView = (_store) => h("div.documents");
