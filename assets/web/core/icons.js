// @ts-check
// Line drawings for the buttons that have no room for a word.
import { svg } from "./dom.js";

const PATHS = {
  enlarge: "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9",
  shrink: "M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10M7 7h2v2H7z",
  lasso: "M4.6 10C.5 8 2 2.5 8 2.5s8 7.5 0 8.2c-3 .2-4.5-1.7-3-2s2.5 3.5-1 5.3",
  close: "M4 4l8 8M12 4l-8 8",
  previous: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
};

/** @param {keyof typeof PATHS} name */
export const icon = (name) =>
  svg("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
