// @ts-check
// Colours for the canvases, taken from Streamlit's current theme.

/**
 * @typedef {object} Theme
 * @property {boolean} dark
 * @property {string} background
 * @property {string} ink
 * @property {string} font
 * @property {number[]} edge
 * @property {number[]} muted
 * @property {number[][]} ramp One hue from faint to strong, so its order survives colour blindness.
 */

const LIGHT = {
  edge: [78, 92, 112],
  muted: [241, 242, 244],
  ramp: [
    [215, 232, 247],
    [74, 151, 210],
    [11, 47, 102],
  ],
};
const DARK = {
  edge: [150, 166, 188],
  muted: [27, 33, 42],
  ramp: [
    [30, 62, 96],
    [56, 140, 206],
    [214, 238, 255],
  ],
};

/** The selection. */
export const SELECTION_COLOUR = "#e8710a";
/** The highlighted sentences: matches, a topic, a document or a lasso. */
export const HIGHLIGHT_COLOUR = "#e0b400";

/**
 * @param {Element} element
 * @returns {Theme}
 */
export function readTheme(element) {
  const style = getComputedStyle(element);
  const dark = Number(style.color.match(/\d+/)?.[0]) > 128;
  const background = style.getPropertyValue("--st-background-color");
  return { dark, background, ink: style.color, font: style.fontFamily, ...(dark ? DARK : LIGHT) };
}

/**
 * The red, green and blue at `share`, from 0 to 1, of the way along the ramp.
 * @param {Theme} theme
 * @param {number} share
 */
export function rampColour({ ramp }, share) {
  const at = Math.min(share, 0.9999) * (ramp.length - 1);
  const [from, to] = ramp.slice(Math.floor(at));
  return from.map((value, channel) => Math.round(value + (to[channel] - value) * (at % 1)));
}
