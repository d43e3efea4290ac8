// @ts-check

/**
 * Something that is built once for a step, and then shown each new value.
 * @template Value
 * @typedef {{element: HTMLElement, show: (value: Value) => void}} Piece
 */

export {};
