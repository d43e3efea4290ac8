// @ts-check
// The conversation with Python (see lexrank/ui/live/bridge.py).
//
// One request is awaited at a time, and what happens meanwhile is merged into the next. Every
// request repeats the moves that are still unconfirmed, so any one of them may be lost, repeated
// or answered late without harm.

const FIRST_RESEND_MS = 4000;
const LAST_RESEND_MS = 60000;

export class Link {
  /** @type {(request: object) => void} */
  send = () => {};

  /** Tells this page's requests from those of an earlier page in the same session. */
  #name = Math.random().toString(36).slice(2);
  /** @type {Map<string, {value: unknown, firstSentIn: number}>} */
  #moves = new Map();
  #sent = 0;
  #answered = 0;
  #lastUrgent = 0;
  #queued = false;
  #resendTimer = 0;
  #describe;

  /** @param {() => object} describe Gives what the browser holds and is looking at. */
  constructor(describe) {
    this.#describe = describe;
  }

  /** Whether any request is unanswered. */
  get open() {
    return this.#answered < this.#sent;
  }

  /** Whether the user is waiting for an answer. */
  get waiting() {
    return this.#answered < this.#lastUrgent || this.#queued;
  }

  /** The moves that Python has not confirmed, oldest first. */
  get moves() {
    return Object.fromEntries([...this.#moves].map(([name, { value }]) => [name, value]));
  }

  /** Whether a move has yet to be sent. */
  get unsent() {
    return [...this.#moves.values()].some(({ firstSentIn }) => firstSentIn > this.#sent);
  }

  /**
   * Note a move for the next request.
   * @param {string} name
   * @param {unknown} value
   */
  move(name, value) {
    this.#moves.delete(name); // keeps the order of moves, so the last budget unit wins
    this.#moves.set(name, { value, firstSentIn: this.#sent + 1 });
  }

  /** Ask for something that the user is waiting for. It does not queue behind a `collect`. */
  ask() {
    this.#queued = true;
    if (this.#answered >= this.#lastUrgent) this.flush();
  }

  /** Send whatever Python has yet to be told, even out of turn. */
  flush() {
    if (!this.#queued && !this.unsent) return;
    this.#queued = false;
    this.#lastUrgent = this.#sent + 1;
    this.#transmit(true);
  }

  /** Collect answers that were worked out ahead, if the line is free. */
  collect() {
    if (!this.open) this.#transmit(false);
  }

  /**
   * Take note of a reply, however late it is.
   * @param {?string} id
   */
  confirm(id) {
    const [name, number] = String(id).split(":");
    if (name !== this.#name) return;
    this.#answered = Math.max(this.#answered, Number(number));
    for (const [setting, { firstSentIn }] of this.#moves) {
      if (firstSentIn <= this.#answered) this.#moves.delete(setting);
    }
    if (!this.open) clearTimeout(this.#resendTimer);
  }

  /** Send the request that was waiting for its turn, if there is one. */
  resume() {
    if (this.#queued) this.ask();
  }

  close() {
    clearTimeout(this.#resendTimer);
  }

  /** @param {boolean} urgent */
  #transmit(urgent) {
    const id = `${this.#name}:${++this.#sent}`;
    this.#repeat({ id, urgent, set: this.moves, ...this.#describe() }, 0);
  }

  /**
   * Send a request until it is answered, ever more rarely: it may be slow rather than lost.
   * @param {object} request
   * @param {number} attempt Streamlit passes a request on only if it differs from the last.
   */
  #repeat(request, attempt) {
    clearTimeout(this.#resendTimer);
    const patience = Math.min(FIRST_RESEND_MS * 2 ** attempt, LAST_RESEND_MS);
    this.#resendTimer = setTimeout(() => this.#repeat(request, attempt + 1), patience);
    this.send({ ...request, attempt });
  }
}
