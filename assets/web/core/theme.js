// Colours for the canvases, taken from Streamlit's current theme.

/** @typedef {{dark: boolean, background: string, ink: string, font: string, muted: number[], ramp: number[][]}} Theme */

// One hue from faint to strong, so that order survives any colour blindness.
const LIGHT = { muted: [241, 242, 244], ramp: [[215, 232, 247], [74, 151, 210], [11, 47, 102]] };
const DARK = { muted: [27, 33, 42], ramp: [[30, 62, 96], [56, 140, 206], [214, 238, 255]] };

export const HIGHLIGHT = "#e8710a";

/** @returns {Theme} */
export function readTheme(element) {
  const style = getComputedStyle(element);
  const dark = Number(style.color.match(/\d+/)[0]) > 128;
  const background = style.getPropertyValue("--st-background-color");
  return { dark, background, ink: style.color, font: style.fontFamily, ...(dark ? DARK : LIGHT) };
}

/** The red, green and blue at `share`, from 0 to 1, of the way along the ramp. */
export function rampColour({ ramp }, share) {
  const at = Math.min(share, 0.9999) * (ramp.length - 1);
  const [from, to] = ramp.slice(Math.floor(at));
  return from.map((value, channel) => Math.round(value + (to[channel] - value) * (at % 1)));
}
