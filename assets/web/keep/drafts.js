// @ts-check
// Typed text. It is a part of the visit; until Python has it, the tab keeps it too.
import { attempt } from "./presence.js";

const UNCONFIRMED = "lexrank-drafts";
const SEND_AFTER_MS = 300;

export class Drafts {
  /** @type {Record<string, string>} */
  #confirmed = {};
  /** @type {Record<string, string>} */
  #unconfirmed = attempt(() => JSON.parse(sessionStorage[UNCONFIRMED])) ?? {};
  #unsent = new Set(Object.keys(this.#unconfirmed));
  #timer = 0;
  #send;

  /** @param {(name: string, text: string) => Promise<string>} send Gives the refusal, or "". */
  constructor(send) {
    this.#send = send;
  }

  /** Every draft that has any text. */
  get all() {
    const drafts = Object.entries({ ...this.#confirmed, ...this.#unconfirmed });
    return Object.fromEntries(drafts.filter(([, text]) => text));
  }

  /**
   * @param {string} name
   * @param {string} text Empty, to drop the draft.
   */
  type(name, text) {
    this.#unconfirmed[name] = text;
    this.#unsent.add(name);
    this.#store();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SEND_AFTER_MS);
  }

  /** @param {Record<string, string>} drafts Python's, after an action has changed them. */
  take(drafts) {
    this.#confirmed = drafts;
  }

  flush() {
    for (const name of this.#unsent) this.#confirm(name, this.#unconfirmed[name]);
    this.#unsent.clear();
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  async #confirm(name, text) {
    if (await this.#send(name, text)) return;
    this.#confirmed[name] = text;
    if (this.#unconfirmed[name] === text && !this.#unsent.has(name)) delete this.#unconfirmed[name];
    this.#store();
  }

  #store() {
    attempt(() => {
      if (!Object.keys(this.#unconfirmed).length) sessionStorage.removeItem(UNCONFIRMED);
      else sessionStorage.setItem(UNCONFIRMED, JSON.stringify(this.#unconfirmed));
    });
  }
}
