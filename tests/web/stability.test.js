import assert from "node:assert/strict";
import { test } from "node:test";
import { Scale } from "../../assets/web/sliders/scale.js";
import { Grid } from "../../assets/web/tune/grid.js";
import { stabilityLine } from "../../assets/web/tune/stability.js";

const summaries = [
  [1, 2, 3],
  [1, 2, 4],
  [1, 5, 6],
];
const [FIRST] = summaries;
const MAP = {
  summaries,
  thresholds: [0, 0.1, 0.2, 0.3, 0.4],
  dampings: [0.25, 0.45, 0.65, 0.85],
  columns: [
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 1],
    [1, 1, 2, 2],
  ],
};

function line(threshold, damping, summary, changes = {}, uses = {}) {
  const sliders = { threshold: true, damping: true, ...uses };
  const grid = new Grid({ ...MAP, ...changes }, new Scale([0, 1]), sliders);
  const found = stabilityLine(grid, { threshold, damping }, summary);
  return found && `${found.label}: ${found.detail}`;
}

test("a stable summary is given a block of settings that all have it", () => {
  assert.equal(
    line(0.2, 0.45, FIRST),
    "Stable: every setting tried from threshold 0 to 0.3 and from damping 0.25 to 0.65 " +
      "gives this summary.",
  );
});

test("an edge is shown by a move of one slider, or else of both", () => {
  assert.equal(
    line(0.3, 0.65, FIRST),
    "On an edge: at threshold 0.4, the summary loses 2 of its 3 sentences.",
  );
  assert.equal(
    line(0.2, 0.65, FIRST),
    "On an edge: at threshold 0.3 and damping 0.85, the summary loses 1 of its 3 sentences.",
  );
});

test("between cells it is the real summary that is compared, and not the nearest cell's", () => {
  assert.match(line(0.13, 0.45, FIRST), /^Stable/);
  assert.equal(
    line(0.13, 0.45, [1, 2, 9]),
    "On an edge: at threshold 0.1, the summary loses 1 of its 3 sentences.",
  );
  assert.match(line(0.1, 1, [7, 8, 9]), /at damping 0.85, the summary loses 3 of/);
});

test("a summary that only grows or changes its order is not said to lose anything", () => {
  assert.match(line(0.13, 0.45, [1, 2]), /gains 1 sentence\.$/);
  assert.match(line(0.13, 0.45, [2, 1, 3]), /in another order\.$/);
});

test("nothing is said until the neighbours have been swept", () => {
  assert.equal(line(0.1, 0.45, FIRST, { columns: [null, ...MAP.columns.slice(1)] }), null);
});

test("a slider that the method ignores is not named", () => {
  const oneRow = { dampings: [0.85], columns: [[0], [0], [0], [0], [1]] };
  assert.equal(
    line(0.1, 0.3, FIRST, oneRow, { damping: false }),
    "Stable: every setting tried from threshold 0 to 0.3 gives this summary.",
  );
});
