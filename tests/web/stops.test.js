import assert from "node:assert/strict";
import { test } from "node:test";
import { nearestStop, nextStop } from "../../assets/web/sliders/stops.js";

const STOPS = [0, 0.2, 0.8, 0.85, 1];

test("a pointer goes to the nearest stop", () => {
  const reached = [0, 0.09, 0.11, 0.83, 0.99].map((value) => nearestStop(STOPS, value));
  assert.deepEqual(reached, [0, 0, 0.2, 0.85, 1]);
});

test("a key goes on to the next stop, however far that is", () => {
  assert.equal(nextStop(STOPS, 0.2, 0.21), 0.8);
  assert.equal(nextStop(STOPS, 0.8, 0.79), 0.2);
  assert.equal(nextStop(STOPS, 1, 0), 0);
  assert.equal(nextStop(STOPS, 0.2, 0.85), 0.85);
});
