// @ts-check
// A live page's requests (Python's end is lexrank/ui/live/screens.py).
//
// One request is awaited at a time, and what happens meanwhile is merged into the next. A move is
// kept until Python has confirmed it, so none is lost with a connection.

/** @typedef {"set" | "save"} Kind A move of a setting, or of a saved switch. */

/** Counted across pages, so that a reply to the page before confirms nothing. */
let lastId = 0;

export class Requests {
  /** @type {Record<Kind, Map<string, {value: unknown, sentIn: number}>>} */
  #moves = { set: new Map(), save: new Map() };
  #first = lastId + 1;
  #sent = lastId;
  #answered = lastId;
  #lastUrgent = 0;
  #queued = false;
  #send;

  /** @param {(request: {id: number, urgent: boolean} & Record<Kind, {}>) => void} send */
  constructor(send) {
    this.#send = send;
  }

  /** Whether any request is unanswered. */
  get open() {
    return this.#answered < this.#sent;
  }

  /** Whether the user is waiting for a reply. */
  get waiting() {
    return this.#answered < this.#lastUrgent || this.#queued;
  }

  /** Whether a move has yet to be sent. */
  get unsent() {
    return this.#allMoves().some(({ sentIn }) => sentIn === Infinity);
  }

  /**
   * The moves that Python has not confirmed, oldest first.
   * @param {Kind} kind
   */
  moves(kind) {
    return Object.fromEntries([...this.#moves[kind]].map(([name, { value }]) => [name, value]));
  }

  /**
   * Note a move for the next request.
   * @param {Kind} kind
   * @param {string} name
   * @param {unknown} value
   */
  move(kind, name, value) {
    this.#moves[kind].delete(name); // keeps the order of moves, so the last budget unit wins
    this.#moves[kind].set(name, { value, sentIn: Infinity });
  }

  /** Ask for something that the user is waiting for. It does not queue behind a `prefetch`. */
  ask() {
    this.#queued = true;
    if (this.#answered >= this.#lastUrgent) this.flush();
  }

  /** Send whatever Python has yet to be told, even out of turn. */
  flush() {
    if (!this.#queued && !this.unsent) return;
    this.#queued = false;
    this.#transmit(true);
  }

  /** On a new connection, nothing that was sent before will be answered. */
  restart() {
    for (const move of this.#allMoves()) move.sentIn = Infinity;
    this.#queued = true;
    this.flush();
  }

  /** Ask for prefetched results, unless another request is still open. */
  prefetch() {
    if (!this.open) this.#transmit(false);
  }

  /**
   * Take note of a reply. Gives false if it was to another page.
   * @param {number} id
   */
  confirm(id) {
    if (id < this.#first) return false;
    this.#answered = Math.max(this.#answered, id);
    for (const moves of Object.values(this.#moves)) {
      for (const [name, { sentIn }] of moves) if (sentIn <= id) moves.delete(name);
    }
    return true;
  }

  /** Send the request that was waiting for its turn, if there is one. */
  resume() {
    if (this.#queued) this.ask();
  }

  #allMoves() {
    return Object.values(this.#moves).flatMap((moves) => [...moves.values()]);
  }

  /** @param {boolean} urgent */
  #transmit(urgent) {
    const id = ++lastId;
    this.#sent = id;
    if (urgent) this.#lastUrgent = id;
    const [set, save] = [this.#moves.set, this.#moves.save].map((moves) => {
      const unsent = [...moves].filter(([, move]) => move.sentIn === Infinity);
      for (const [, move] of unsent) move.sentIn = id;
      return Object.fromEntries(unsent.map(([name, { value }]) => [name, value]));
    });
    this.#send({ id, urgent, set, save });
  }
}
