// @ts-check
// Where the matrix goes on its canvas, and which square of it is shown.
import { idOf } from "../core/sentences.js";
import { LABEL_GAP, SMALLEST_NAMED_CELL } from "./paint.js";

/** The pixels on each side of the matrix for its strips of colour. */
const EDGE = 8;
const CRAMPED_BELOW = 240;

/**
 * @param {import("../core/store.js").Store} store
 * @param {{width: number, height: number}} room
 * @param {import("../core/messages.js").Tile} whole The whole matrix, in the order on show.
 * @param {import("./arrange.js").Block[]} blocks
 * @returns {import("./paint.js").Frame}
 */
export function frameOf(store, room, whole, blocks) {
  const { corpus } = store.parts;
  const [top, left, span] = store.view.zoom ?? [0, 0, corpus.texts.length];
  const sharp = store.parts.tile;
  const fits = String([sharp?.order, sharp?.top, sharp?.left, sharp?.span]);
  const tile = sharp && fits === String([whole.order, top, left, span]) ? sharp : whole;
  // The axes are labelled by sentence if there is room, else by document, or not at all.
  const withIds = placeIn(room, span, longestId(corpus));
  const hasBlocks = tile.order !== "document" || blocks.length > 1;
  const labelsBlocks = hasBlocks && withIds.size / span < SMALLEST_NAMED_CELL;
  const place = labelsBlocks ? placeIn(room, span, blocks.at(-1)?.id.length ?? 0) : withIds;
  return { ...place, top, left, span, tile, blocks, labelsBlocks };
}

/**
 * The largest square that leaves room for the labels of the axes.
 * @param {{width: number, height: number}} room
 * @param {number} span The number of rows.
 * @param {number} letters The length of the longest label.
 */
function placeIn(room, span, letters) {
  const margin = letters ? LABEL_GAP + 3 + 6.6 * letters : EDGE;
  // The columns repeat the rows, so their labels are left out where they would cramp the matrix.
  const labelsColumns =
    room.height - margin - EDGE >= Math.min(CRAMPED_BELOW, room.width - margin - EDGE);
  const above = labelsColumns ? margin : EDGE;
  const size = Math.floor(
    Math.min(room.width - margin - EDGE, room.height - above - EDGE, span * 70),
  );
  const x = Math.round((room.width - size + margin - EDGE) / 2);
  const y = Math.round((room.height - size + above - EDGE) / 2);
  return { x, y, size, labelsColumns };
}

/** @type {WeakMap<object, number>} A long text has too many ids to measure at every move. */
const longestIds = new WeakMap();

/** @param {import("../core/types.js").Corpus} corpus */
function longestId(corpus) {
  const longest =
    longestIds.get(corpus) ??
    corpus.texts.reduce((most, _, at) => Math.max(most, idOf(corpus, at).length), 0);
  longestIds.set(corpus, longest);
  return longest;
}
