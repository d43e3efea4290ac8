// @ts-check
// The one connection to Python (lexrank/ui/live/channel.py), and the visit's latest state.
// It reconnects by itself, and then sends again whatever has had no outcome.
import { Drafts } from "../keep/drafts.js";
import { Restoration } from "../keep/restoration.js";
import { newName } from "../keep/storage.js";
import { TabCopy } from "../keep/tab-copy.js";

/** @import * as messages from "./messages.js" */

/** This module is served as part of lexrank/code/VERSION/main.js. */
const ROUTES = new URL("../../", import.meta.url);
const UNKNOWN_TOKEN = 4001;
/** What the user is told if the server closes the socket with one of these codes. */
const FAILURES = new Map([
  [1009, "That is too long for this server, or for its proxy. Upload it as a file."],
  [4002, "The server refused that. Please reload."],
  [4003, "Something went wrong on our side. Your documents are still here. Please reload."],
]);
const TOO_LONG = "That is too long. Upload it as a file.";
const RETRY_MS = [100, 500, 1000, 2000, 4000];
const CONFIRMATION_MS = 8000;
const TROUBLE_AFTER_MS = 2500;

/**
 * A value as JSON that Python accepts. Half a surrogate pair, which would be written as an escape,
 * is left out.
 * @param {unknown} value
 */
export function toJson(value) {
  return JSON.stringify(value).replace(/(\\\\)|\\ud[89a-f]../g, "$1");
}

/** It dispatches "change" whenever one of its fields has changed. */
export class Channel extends EventTarget {
  /** @type {?messages.State} */
  state = null;
  /** Why the last action or move did not happen. */
  refusal = "";
  /** A message that an action has succeeded. It is cleared after a few seconds. */
  confirmation = "";
  /** Whether the connection has been down for long enough to say so. */
  down = false;
  /** Whether the server no longer knows the token, so that Streamlit must give a new one. */
  expired = false;
  /** @type {?messages.Working} A transfer that is under way. */
  sending = null;
  /** One line that describes the corpus on show. */
  description = "";
  /** @type {?import("./store.js").Store} The live page on show. */
  page = null;
  copy = new TabCopy(this);
  restoration = new Restoration(() => this.update());
  drafts = new Drafts((name, text) => this.#call({ type: "draft", id: newName(), name, text }));

  token = "";
  /** @type {?WebSocket} */
  #socket = null;
  #ready = false;
  #failures = 0;
  #downTimer = 0;
  /** @type {Map<string, {text: string, done: (refusal: string) => void}>} */
  #calls = new Map();

  /** @param {string} token Streamlit's session gives it. */
  connect(token) {
    if (token === this.token) return;
    this.update({ token, expired: false });
    this.#open();
  }

  /**
   * Call `render` now and at each change, until `removed`.
   * @param {() => unknown} render
   * @param {AbortSignal} [removed]
   */
  watch(render, removed) {
    this.addEventListener("change", render, { signal: removed });
    render();
  }

  /** @param {Partial<Channel>} [changes] */
  update(changes) {
    Object.assign(this, changes);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} confirmation */
  confirm(confirmation) {
    this.update({ confirmation });
    setTimeout(() => this.update({ confirmation: "" }), CONFIRMATION_MS);
  }

  /**
   * Without a connection the message is dropped. The page asks afresh once there is a new one.
   * @param {messages.Request | messages.Cancel} message
   */
  send(message) {
    if (this.#ready) this.#socket?.send(toJson(message));
  }

  /** Stop the server's work for this tab, which may be that of restoring it. */
  cancel() {
    if (!this.restoration.working) return this.send({ type: "cancel" });
    this.#socket?.send(toJson({ type: "cancel" }));
    this.restoration.end(true);
  }

  /** After a Cancel, greet the server again, so that it asks for the tab's copy once more. */
  restore() {
    this.restoration.end(false);
    this.#open();
  }

  /**
   * Run one of Python's actions. Gives the refusal, which is also shown, or "".
   * @template {keyof messages.Actions} Name
   * @param {Name} name
   * @param {messages.Actions[Name]} given
   * @param {messages.Upload[]} files
   */
  act(name, given, files = []) {
    return this.#inOrder({ type: "act", id: newName(), name, arguments: given, files });
  }

  /** @param {messages.Command["name"]} name */
  command(name) {
    return this.#inOrder({ type: "command", id: newName(), name });
  }

  /**
   * Use one of the routes for files. A refusal is thrown, with a message for the user.
   * @param {string} path
   * @param {Blob | string} content It follows a line with the token, as routes.py explains.
   * @param {AbortSignal} [signal]
   */
  async post(path, content = "", signal = undefined) {
    const body = new Blob([`${this.token}\n`, content]);
    const response = await fetch(new URL(path, ROUTES), { method: "POST", body, signal });
    if (response.ok) return response;
    const ours = [403, 422].includes(response.status);
    throw new Error(ours ? await response.text() : `the server answered ${response.status}.`);
  }

  /** @param {messages.Act | messages.Command} message Goes after all that the user did before. */
  async #inOrder(message) {
    this.page?.flush();
    this.drafts.flush();
    this.update({ refusal: "" });
    const refusal = await this.#call(message);
    if (refusal) this.update({ refusal });
    return refusal;
  }

  /**
   * @param {messages.Act | messages.Command | messages.Draft} message
   * @returns {Promise<string>}
   */
  async #call(message) {
    const text = toJson(message);
    if (new Blob([text]).size > (this.state?.mostMessageBytes ?? Infinity)) return TOO_LONG;
    return new Promise((done) => {
      this.#calls.set(message.id, { text, done });
      if (this.#ready) this.#socket?.send(text);
    });
  }

  #open() {
    const address = new URL("channel", ROUTES).href.replace(/^http/, "ws");
    const [old, socket] = [this.#socket, new WebSocket(address, ["lexrank", this.token])];
    [this.#socket, this.#ready] = [socket, false];
    old?.close();
    this.restoration.end(this.restoration.cancelled);
    this.#expectConnection();
    socket.onopen = () => this.#greet(socket);
    socket.onmessage = ({ data }) => socket === this.#socket && this.#take(JSON.parse(data));
    socket.onclose = ({ code }) => socket === this.#socket && this.#lost(code);
  }

  #expectConnection() {
    this.#downTimer ||= setTimeout(() => this.update({ down: true }), TROUBLE_AFTER_MS);
  }

  #noteConnection() {
    clearTimeout(this.#downTimer);
    this.#downTimer = 0;
    this.down = false;
  }

  /**
   * @param {WebSocket} socket
   * @param {AbortSignal} [upload] Given if the server has asked for the tab's copy.
   */
  async #greet(socket, upload) {
    try {
      socket.send(toJson(await this.copy.hello(upload)));
    } catch {
      socket.close(); // to try again; the copy is untouched
    }
  }

  /** @param {number} code */
  #lost(code) {
    const socket = this.#socket;
    this.#ready = false;
    const refusal = FAILURES.get(code);
    if (refusal) {
      this.refusal = refusal;
      for (const { done } of this.#calls.values()) done(refusal);
      this.#calls.clear();
    }
    this.#expectConnection();
    this.update({ expired: code === UNKNOWN_TOKEN });
    const delay = RETRY_MS[Math.min(this.#failures++, RETRY_MS.length - 1)];
    setTimeout(() => socket === this.#socket && this.#open(), delay);
  }

  /** @param {messages.FromServer} message */
  #take(message) {
    if (message.type === "state") return this.#takeState(message);
    if (message.type === "restore") return this.#sendCopy();
    this.#failures = 0;
    if (message.type === "reply") return this.page?.receive(message);
    this.#calls.get(message.id)?.done(message.refusal);
    this.#calls.delete(message.id);
  }

  #sendCopy() {
    this.#noteConnection();
    this.update();
    if (!this.#socket || this.restoration.cancelled) return;
    this.#greet(this.#socket, this.restoration.begin());
  }

  /** @param {messages.State} state The first one on a connection answers the hello. */
  #takeState(state) {
    const first = !this.#ready;
    this.#ready = true;
    this.#noteConnection();
    if (state.drafts) this.drafts.take(state.drafts);
    this.copy.keep(state);
    this.update({ state });
    if (first) {
      this.restoration.end(false);
      this.page?.restart();
      for (const { text } of this.#calls.values()) this.#socket?.send(text);
      this.drafts.flush();
    } else this.page?.catchUp();
  }
}

export const channel = new Channel();
