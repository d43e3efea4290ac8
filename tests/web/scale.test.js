import assert from "node:assert/strict";
import { test } from "node:test";
import { Scale, thresholdScale } from "../../assets/web/sliders/scale.js";

const BY_WORDS = thresholdScale({ minThreshold: 0, activeThresholds: [0, 0.2] });
const LARGE = thresholdScale({ minThreshold: 0.07, activeThresholds: [0.05, 0.4] });
const BY_MEANING = thresholdScale({ minThreshold: 0, activeThresholds: [0.7, 1] });

test("the active range gets most of the length", () => {
  for (const scale of [BY_WORDS, LARGE, BY_MEANING, new Scale([0, 517], [1, 45])]) {
    assert.ok(scale.shareOf(scale.high) - scale.shareOf(scale.low) >= 0.65);
    assert.deepEqual([scale.valueAt(-0.1), scale.valueAt(1.1)], [scale.min, scale.max]);
  }
});

test("a value is found again where it is drawn", () => {
  for (const scale of [BY_WORDS, LARGE, BY_MEANING]) {
    for (let step = 7; step <= 100; step++) {
      assert.equal(Math.round(100 * scale.valueAt(scale.shareOf(step / 100))), step);
    }
  }
});

test("the ticks name both ends and the end of the active range", () => {
  assert.deepEqual(BY_WORDS.ticks(), [0, 0.05, 0.1, 0.15, 0.2, 1]);
  assert.deepEqual(LARGE.ticks(), [0.07, 0.2, 0.3, 0.4, 1]);
  assert.deepEqual(new Scale([0, 137], [0, 45]).ticks(), [0, 10, 20, 30, 45, 137]);
  assert.deepEqual(new Scale([0, 1]).ticks(), [0, 0.2, 0.4, 0.6, 0.8, 1]);
});
