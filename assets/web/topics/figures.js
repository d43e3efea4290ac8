// @ts-check
// How counts and shares are written.
import { grouped } from "../core/dom.js";

/** The names of the two counts that come after those of the topics. */
export const APART = ["No topic", "Non-answers"];

/**
 * A share in whole percent, which never reads as none or all unless it is.
 * @param {number} part
 * @param {number} whole
 */
export function percent(part, whole) {
  const rounded = Math.round((100 * part) / whole);
  if (part && !rounded) return "<1%";
  return part < whole && rounded === 100 ? ">99%" : `${rounded}%`;
}

/** @type {(number: number, estimated: unknown) => string} */
export const tally = (number, estimated) => `${estimated ? "≈" : ""}${grouped(number)}`;

/** @type {(documents: number[], topics: number) => number[]} Topics, by most documents. */
export const byDocuments = (documents, topics) =>
  [...Array(topics).keys()].sort((one, other) => documents[other] - documents[one]);
