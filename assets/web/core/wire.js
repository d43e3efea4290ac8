// @ts-check
// How numbers travel to and from Python (the other end is lexrank/ui/live/wire.py).

export const LEVELS = 10000;
const ARRAYS = {
  Float32: Float32Array,
  Int32: Int32Array,
  Uint32: Uint32Array,
  Uint16: Uint16Array,
  Uint8: Uint8Array,
};

/**
 * A pair is an edge exactly when its level is greater than this.
 * @param {number} threshold
 */
export const levelOf = (threshold) => Math.round(threshold * LEVELS);

/**
 * The cosine that a level stands for, to within 0.00005.
 * @param {number} level
 */
export const cosineOf = (level) => Math.max(0, level - 0.5) / LEVELS;

/**
 * Replace every packed array inside a value with a typed array.
 * @param {any} value
 * @param {(data: any) => ArrayBuffer} read Gives an array's bytes from its field `data`.
 * @returns {any}
 */
export function unpack(value, read = bytesOf) {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => unpack(item, read));
  if (!value.packed) {
    const entries = Object.entries(value).map(([key, item]) => [key, unpack(item, read)]);
    return Object.fromEntries(entries);
  }
  return new ARRAYS[/** @type {keyof typeof ARRAYS} */ (value.packed)](read(value.data));
}

/** @param {string} base64 */
export function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/**
 * One bit for each sentence, in base 64.
 * @param {Uint8Array} mask
 */
export function packMask(mask) {
  const bytes = new Uint8Array(Math.ceil(mask.length / 8));
  for (let i = 0; i < mask.length; i++) bytes[i >> 3] |= mask[i] << (7 - (i % 8));
  return btoa(String.fromCharCode(...bytes));
}
