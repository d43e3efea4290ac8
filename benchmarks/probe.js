// Run inside the page. Times each input of a slider to the first frame that shows its effect.
(slider) => {
  const root = slider.getRootNode();
  const summary = root.querySelector('[aria-label="Summary"]');
  const { network } = root.querySelector('[aria-label="Similarity graph"] .stage').view;
  const times = (window.times = { drawn: [], scored: [] });
  let [undrawn, unscored] = [[], []];
  // A message is delivered after the frame in which it was posted has been painted.
  const afterPaint = (record) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => record(performance.now());
    channel.port2.postMessage(0);
  };
  root.addEventListener("input", (event) => {
    undrawn.push(event.timeStamp);
    unscored.push({ at: event.timeStamp, value: Number(slider.value) });
  }, true);
  network.on("afterDrawing", () => {
    const starts = undrawn.splice(0);
    afterPaint((now) => times.drawn.push(...starts.map((at) => now - at)));
  });
  // An input counts as answered once the scores are for its value or a later one, so the time
  // spent waiting behind an earlier request is included.
  new MutationObserver(() => {
    const answered = unscored.findIndex(({ value }) => value === Number(summary.dataset.threshold));
    const inputs = unscored.splice(0, answered + 1);
    requestAnimationFrame(() => afterPaint((now) => times.scored.push(...inputs.map(({ at }) => now - at))));
  }).observe(summary, { attributeFilter: ["data-threshold"] });
}
