import assert from "node:assert/strict";
import { test } from "node:test";
import { Density, inksOf, shadesOf } from "../../assets/web/graph/density.js";
import { countAbove, edgeAt, edgesOf } from "../../assets/web/graph/edges.js";
import { isInside } from "../../assets/web/graph/gestures.js";
import { placeNames } from "../../assets/web/graph/names.js";

/** Park and Miller's generator, so that every run draws the same graph. */
function seeded(seed) {
  return () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };
}

const random = seeded(7);
const SMALL = { radius: 5, rings: [] };
const SIZE = { width: 120, height: 120 };
const PLACES = Float32Array.from({ length: 80 }, random);
const EDGES = {
  from: Uint16Array.from({ length: 300 }, () => 20 * random()),
  to: Uint16Array.from({ length: 300 }, () => 20 + 20 * random()),
  level: Uint16Array.from({ length: 300 }, (_, at) => 3000 - 10 * at),
};

function densityAt(...counts) {
  const points = PLACES.map((value) => 160 * value - 20); // some nodes are out of view
  const density = new Density(EDGES, points, SIZE, inksOf(EDGES, PLACES, false));
  for (const count of counts) density.show(count);
  return density;
}

test("an edge whose level equals the cut is not drawn", () => {
  const edges = { level: Uint16Array.of(900, 500, 500, 100) };
  const counts = [0, 100, 499, 500, 900].map((cut) => countAbove(edges, cut));
  assert.deepEqual(counts, [4, 3, 3, 1, 0]);
});

test("the picture depends on the threshold alone, not on the way there", () => {
  assert.deepEqual(densityAt(300, 10, 250, 120).ink, densityAt(120).ink);
  assert.ok(densityAt(300, 0).ink.every((ink) => ink === 0));
});

test("raising the threshold darkens no pixel, and lightens the picture", () => {
  const shades = shadesOf([0, 0, 0], 0.02);
  const opacities = (count) => {
    const pixels = new Int32Array(SIZE.width * SIZE.height);
    densityAt(count).render(pixels, shades);
    return pixels.map((pixel) => pixel >>> 24);
  };
  for (let count = 300; count > 0; count -= 30) {
    const [before, after] = [opacities(count), opacities(count - 30)];
    assert.ok(after.every((opacity, at) => opacity <= before[at]));
    assert.ok(after.some((opacity, at) => opacity < before[at]));
  }
});

test("a level line puts its ink in the row that it runs through", () => {
  const edge = { from: [0], to: [1], level: [1] };
  const points = Float32Array.of(1, 1.5, 4, 1.5);
  const density = new Density(edge, points, { width: 5, height: 3 }, Uint16Array.of(64));
  density.show(1);
  assert.deepEqual([...density.ink], [0, 0, 0, 0, 0, 0, 64, 64, 64, 0, 0, 0, 0, 0, 0]);
});

test("the cosine shows in the weighted graph only", () => {
  const edges = { from: [0, 0], to: [1, 1], level: Uint16Array.of(4001, 2001) };
  const places = Float32Array.of(0, 0, 0.1, 0);
  assert.deepEqual([...inksOf(edges, places, false)], [64, 64]);
  const [strong, weak] = inksOf(edges, places, true);
  assert.ok(strong > 3 * weak);
});

test("a sentence's own edges leave out itself and whatever is not above the cut", () => {
  assert.deepEqual([...edgesOf(1, Uint16Array.of(2000, 10000, 1000, 1001), 1000).to], [0, 3]);
});

test("a click picks the nearest edge among those that are drawn", () => {
  const edges = { from: [0, 2], to: [1, 3] };
  const points = Float32Array.of(0, 0, 100, 0, 0, 4, 100, 4);
  assert.equal(edgeAt(edges, 2, points, { x: 50, y: 3 }, 5), 1);
  assert.equal(edgeAt(edges, 1, points, { x: 50, y: 3 }, 5), 0);
  assert.equal(edgeAt(edges, 2, points, { x: 110, y: 3 }, 5), -1);
});

test("a lasso leaves out the hollow of a bent loop", () => {
  const corners = [0, 0, 9, 0, 9, 9, 6, 9, 6, 3, 3, 3, 3, 9, 0, 9];
  const loop = corners.flatMap((x, at) => (at % 2 ? [] : { x, y: corners[at + 1] }));
  const inside = [1, 5, 8, 10].map((x) => isInside({ x, y: 6 }, loop));
  assert.deepEqual(inside, [true, false, true, false]);
});

test("names never cover each other or leave the map, however crowded it is", () => {
  const point = () => ({ x: 100 + 100 * random(), y: 60 + 60 * random() });
  const regions = Array.from({ length: 25 }, () => Array.from({ length: 9 }, point));
  const labels = regions.map(() => ({ width: 60 + 80 * random(), height: 18 }));
  const boxes = placeNames(regions, labels, { width: 300, height: 180 }, SMALL).filter(Boolean);
  assert.ok(boxes.length >= 8);
  for (const [at, a] of boxes.entries()) {
    assert.ok(a.left > -0.01 && a.top > -0.01 && a.right < 300.01 && a.bottom < 180.01);
    for (const b of boxes.slice(0, at)) {
      assert.ok(a.left >= b.right || b.left >= a.right || a.top >= b.bottom || b.top >= a.bottom);
    }
  }
});

test("a name keeps clear of large nodes, and of the summary's rings", () => {
  const [size, label] = [{ width: 400, height: 400 }, [{ width: 80, height: 20 }]];
  const region = [[{ x: 200, y: 200 }]];
  const [beside] = placeNames(region, label, size, { radius: 30, rings: [] });
  assert.ok(beside.bottom <= 170 || beside.top >= 230);
  const ring = { left: 100, top: 120, right: 300, bottom: 200 };
  assert.ok(placeNames(region, label, size, { radius: 5, rings: [] })[0].bottom < 200);
  assert.ok(placeNames(region, label, size, { radius: 5, rings: [ring] })[0].top > 200);
});
