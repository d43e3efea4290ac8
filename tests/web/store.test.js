import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { Store } from "../../assets/web/core/store.js";

/** A result that can be told from every other by its summary. */
const resultAt = (step) =>
  JSON.stringify({ threshold: step / 100, summary: [step], counts: {}, scores: {} });

let [store, channel, opening, requests] = [null, null, null, []];

/** Reply as Python would, at a threshold in hundredths. */
function reply(request, step, { prefetched = [], wait = null, pace = 0, method = "lexrank" } = {}) {
  const results = Object.fromEntries(prefetched.map((other) => [`${other},85`, resultAt(other)]));
  const message = {
    id: request.id,
    version: 0,
    corpusKey: "corpus",
    saved: request.save,
    settings: { threshold: step / 100, damping: 0.85, method },
    keys: { corpus: "corpus", sliderIndependent: method, sliderResult: `${method} ${step}` },
    parts: {
      corpus: { material: "m", texts: ["One."] },
      sliderIndependent: { method },
      sliderResult: resultAt(step),
    },
    prefetched: { results, wait, pace },
  };
  store.receive(message);
}

const shown = () => [store.parts.result.summary[0], store.stale];

function pass(seconds) {
  for (let tick = 0; tick < 10 * seconds; tick++) mock.timers.tick(100);
}

beforeEach(() => {
  mock.timers.enable({ apis: ["setTimeout"] });
  channel = { send: (request) => requests.push(request), update() {} };
  [store, requests] = [new Store("explore", channel), []];
  store.open();
  opening = requests.pop();
  reply(opening, 10, { prefetched: [11, 12] });
});
afterEach(() => mock.timers.reset());

test("a position that was prefetched is shown at once, and Python hears of it at rest", () => {
  store.set("threshold", 0.12);
  assert.deepEqual([shown(), requests], [[12, false], []]);
  pass(1);
  assert.deepEqual(requests[0].set, { threshold: 0.12 });
});

test("any other position is asked for, and the old scores are marked stale meanwhile", () => {
  store.set("threshold", 0.3);
  assert.deepEqual(shown(), [10, true]);
  reply(requests[0], 30);
  assert.deepEqual([shown(), store.waiting], [[30, false], false]);
});

test("moves made while waiting are merged, and the overtaken result is stale", () => {
  for (const threshold of [0.3, 0.31, 0.32]) store.set("threshold", threshold);
  assert.equal(requests.length, 1);
  reply(requests[0], 30);
  assert.deepEqual([shown(), store.settings.threshold], [[30, true], 0.32]);
  assert.deepEqual(requests[1].set, { threshold: 0.32 });
});

test("prefetched results do not outlive the settings that they were made for", () => {
  store.set("method", "degree");
  store.set("threshold", 0.11);
  assert.equal(store.stale, true);
  reply(requests[0], 10, { method: "degree" });
  assert.deepEqual(shown(), [10, true]);
});

test("a new connection is sent the moves that the old one never confirmed", () => {
  store.set("threshold", 0.3);
  store.save({ weighted: true });
  store.restart();
  const { set, save } = requests.at(-1);
  assert.deepEqual([set, save], [{ threshold: 0.3 }, { weighted: true }]);
  reply(requests.at(-1), 30);
  assert.deepEqual([shown(), store.waiting, store.view.weighted], [[30, false], false, true]);
});

test("a change made elsewhere, such as Undo, is fetched, and takes a saved switch back", () => {
  store.save({ weighted: true });
  reply(requests[0], 10);
  channel.state = { version: 1 };
  store.catchUp();
  channel.state = null;
  reply(requests[1], 10);
  assert.deepEqual([requests.length, store.view.weighted], [2, null]);
});

test("a reply to an earlier page's request confirms nothing", () => {
  store.set("threshold", 0.3);
  reply({ id: opening.id - 1, save: {} }, 10);
  assert.deepEqual([store.settings.threshold, store.waiting], [0.3, true]);
});

test("a preview shows a position without applying it", () => {
  store.preview({ threshold: 0.11 });
  assert.deepEqual([shown(), store.applied.threshold], [[11, false], 0.1]);
  store.preview(null);
  assert.deepEqual([shown(), requests], [[10, false], []]);
});

test("an idle page gives up on results that never come", () => {
  reply(opening, 10, { wait: 40 });
  for (let answered = 0, second = 0; second < 600; second++) {
    pass(1);
    while (answered < requests.length) reply(requests[answered++], 10, { wait: 40 });
  }
  assert.ok(requests.length > 0 && requests.length < 12);
});

test("watchers hear once of changes made together, and only of their own names", async () => {
  const calls = [];
  store.watch(["threshold", "result"], () => calls.push("scores"));
  store.watch(["selected"], () => calls.push("selection"));
  await Promise.resolve();
  store.set("threshold", 0.11);
  await Promise.resolve();
  assert.deepEqual(calls, ["scores", "selection", "scores"]);
});

test("a crowded server hears of looked-up moves at its own pace, or when the user turns away", () => {
  reply(opening, 10, { prefetched: [13], pace: 5000 });
  const told = () => requests.map(({ set }) => set.threshold);
  store.set("threshold", 0.11);
  pass(1);
  reply(requests[0], 11, { pace: 5000 });
  store.set("threshold", 0.12);
  pass(3);
  assert.deepEqual([shown(), told()], [[12, false], [0.11]]);
  pass(2);
  reply(requests[1], 12, { pace: 5000 });
  store.set("threshold", 0.13);
  store.flush();
  assert.deepEqual(told(), [0.11, 0.12, 0.13]);
});

test("when the user turns away, nothing waits behind a slow reply", () => {
  store.select(0);
  store.setView({ weighted: true });
  store.flush();
  assert.equal(requests.at(-1).view.weighted, true);
  store.set("threshold", 0.3);
  store.flush();
  store.flush();
  assert.deepEqual([requests.length, requests.at(-1).set], [3, { threshold: 0.3 }]);
  reply(requests.at(-1), 30);
  assert.deepEqual([requests.length, store.waiting], [3, false]);
});
