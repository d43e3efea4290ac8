// @ts-check
// What the pictures that are drawn on a canvas have in common.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/**
 * Clear a canvas, size it, and return a context that counts in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 * @param {{width: number, height: number}} size
 */
export function blank(canvas, size, ratio = devicePixelRatio) {
  const [width, height] = [size.width, size.height].map((n) => Math.max(1, Math.round(n * ratio)));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, size.width, size.height);
  return context;
}

/**
 * A function that has `paint` called in the next frame, once, however often it is called.
 * @param {{onDrop: (cleanup: () => void) => void}} store
 * @param {() => void} paint
 */
export function oncePerFrame(store, paint) {
  let request = 0;
  store.onDrop(() => {
    cancelAnimationFrame(request);
    request = -1;
  });
  return () => {
    request ||= requestAnimationFrame(() => {
      request = 0;
      paint();
    });
  };
}

/**
 * Where an event happened, from the element's top left corner.
 * @param {Element} element
 * @param {MouseEvent} event
 * @returns {Point}
 */
export function pointIn(element, event) {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** @type {(x: number, y: number, width: number, height: number) => Box} */
export const boxAround = (x, y, width, height) => ({
  left: x - width / 2,
  top: y - height / 2,
  right: x + width / 2,
  bottom: y + height / 2,
});

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Red, green, blue and opacity, each from 0 to 255, as one element of an image's Int32Array.
 * @param {number[]} colour
 */
export const pixel = ([red, green, blue], opacity = 255) =>
  (opacity << 24) | (blue << 16) | (green << 8) | red;

/** @param {string} colour Such as "#0072b2". */
export const channels = (colour) =>
  [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
