// @ts-check
// The shapes that ui/live/summary_parts.py sends.

/**
 * Titles and dates by document, and places by sentence. Whatever has none is left out.
 * @typedef {Record<"titles" | "dates" | "places", Record<number, string>>} Sources
 */

export {};
