// How numbers arrive from Python (the other end is lexrank/ui/wire.py).

const LEVELS = 10000;

/** A pair is an edge exactly when its level is greater than this. */
export const levelOf = (threshold) => Math.round(threshold * LEVELS);

/** The cosine that a level stands for, to within 0.00005. */
export const cosineOf = (level) => Math.max(0, level - 0.5) / LEVELS;

/** Replace every packed array inside a value with a typed array. */
export function unpack(value) {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(unpack);
  if (!value.packed) return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, unpack(v)]));
  const text = atob(value.data);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new globalThis[`${value.packed}Array`](bytes.buffer);
}
