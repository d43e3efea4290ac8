// Runs before the page. Holds back every message from the server by `window.delay` milliseconds.
window.delay = 0;
window.WebSocket = class extends WebSocket {
  constructor(...given) {
    super(...given);
    const released = new WeakSet();
    let queue = Promise.resolve();
    this.addEventListener("message", (event) => {
      if (released.has(event) || !window.delay) return;
      event.stopImmediatePropagation();
      const due = new Promise((go) => setTimeout(go, window.delay));
      const copy = new MessageEvent("message", { data: event.data });
      released.add(copy);
      queue = queue.then(() => due).then(() => this.dispatchEvent(copy));
    });
  }
};
