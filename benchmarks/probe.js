// Runs before the page. `probe()` times each input of the threshold slider to the first frame that
// shows its effect.

/** The first element of the live component that matches. */
window.live = (selector) =>
  [...document.querySelectorAll('[data-testid="stBidiComponentIsolated"]')]
    .map(({ shadowRoot }) => shadowRoot?.querySelector(selector))
    .find(Boolean);

window.graphStage = () => window.live('[aria-label="Similarity graph"] .stage');

/** A message is delivered after the frame in which it was posted has been painted. */
function afterPaint(record) {
  const channel = new MessageChannel();
  channel.port1.onmessage = () => record(performance.now());
  channel.port2.postMessage(0);
}

window.probe = () => {
  window.stopProbe?.();
  const slider = window.live('[aria-label="Cosine threshold"]');
  const summary = window.live('[aria-label="Summary"]');
  const stage = window.graphStage();
  const times = { drawn: [], scored: [] };
  const [undrawn, unscored] = [[], []];

  const onInput = ({ timeStamp }) => {
    undrawn.push(timeStamp);
    unscored.push({ at: timeStamp, value: Number(slider.value) });
  };
  const onDrawn = () => {
    const starts = undrawn.splice(0);
    afterPaint((now) => times.drawn.push(...starts.map((at) => now - at)));
  };
  // An input counts as answered once the scores are for its value or a later one, so the time
  // spent waiting behind an earlier request is included.
  const scores = new MutationObserver(() => {
    const answered = unscored.findIndex(({ value }) => value === Number(summary.dataset.threshold));
    const inputs = unscored.splice(0, answered + 1);
    const record = (now) => times.scored.push(...inputs.map(({ at }) => now - at));
    requestAnimationFrame(() => afterPaint(record));
  });

  const running = new AbortController();
  const { signal } = running;
  slider.getRootNode().addEventListener("input", onInput, { capture: true, signal });
  stage.addEventListener("painted", onDrawn, { signal });
  scores.observe(summary, { attributeFilter: ["data-threshold"] });
  window.stopProbe = () => {
    running.abort();
    scores.disconnect();
    return times;
  };
};

/** Milliseconds from Enter in the Find box until the summary is about what the box holds. */
window.timeQuestion = () => {
  const box = window.live('[aria-label="Find"]');
  const summary = window.live('[aria-label="Summary"]');
  return timeUntil(summary, () => summary.textContent.includes(`“${box.value}”`), box, "keydown");
};

/** The same from an input of the threshold until the summary is for its value. */
window.timeMove = () => {
  const slider = window.live('[aria-label="Cosine threshold"]');
  const summary = window.live('[aria-label="Summary"]');
  return timeUntil(summary, () => summary.dataset.threshold === slider.value, slider, "input");
};

function timeUntil(panel, isDone, control, type) {
  window.timed = new Promise((done, fail) => {
    setTimeout(() => fail(new Error(`no answer to the ${type} within 30 s`)), 30_000);
    const start = ({ timeStamp }) => {
      const watcher = new MutationObserver(() => {
        if (!isDone()) return;
        watcher.disconnect();
        requestAnimationFrame(() => afterPaint((now) => done(now - timeStamp)));
      });
      watcher.observe(panel, { attributes: true, childList: true, subtree: true });
    };
    control.addEventListener(type, start, { once: true, capture: true });
  });
}
