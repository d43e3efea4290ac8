// @ts-check
// What a high cosine allows us to say. It never shows that two sources agree.

/** @import { Store } from "../core/store.js" */

const PHRASES = {
  words: { one: "shares several words", several: "share several words", other: " with it" },
  meaning: { one: "is close in meaning", several: "are close in meaning", other: " to it" },
  matrix: { one: "is close", several: "are close", other: " to it" },
};

/** @param {Store} store */
export const likeness = ({ settings, parts }) =>
  PHRASES[!parts.corpus.hasText ? "matrix" : settings.similarity === "words" ? "words" : "meaning"];
