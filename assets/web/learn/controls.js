// @ts-check
// A step's controls. Each sets one key of the link, except a text field: typed text never enters
// a link.
import { fill, grouped, h } from "../core/dom.js";
import { Scale } from "../sliders/scale.js";
import { scaledTrack } from "../sliders/track.js";

/** @import { LessonState } from "./state.js" */
/** @import { Control, Lesson } from "../core/messages.js" */
/** @import { Piece } from "./types.js" */
/**
 * Builds one kind of control.
 * @template {Control["kind"]} Kind
 * @typedef {(state: LessonState, control: Extract<Control, {kind: Kind}>) =>
 *   Piece<Extract<Control, {kind: Kind}>>} Maker
 */

/** How long Play rests on each iteration, or each step of the walker. */
export const PLAY_STEP_MS = 750;
const QUICK_STEP_MS = 150;

/**
 * @param {LessonState} state
 * @returns {Piece<Lesson>}
 */
export function controlsOf(state) {
  const element = h("div.knobs");
  /** @type {Map<string, Piece<Control>>} */
  const made = new Map();
  return {
    element,
    show({ controls }) {
      // A late reply must not pull a slider back from where it has been dragged since.
      if (made.size && !state.settled) return;
      const wanted = controls.map((control) => {
        // A control is made anew if its options or its scale have changed.
        const options = control.kind === "menu" && control.options;
        const key = `${control.name} ${options} ${control.kind === "slider" && control.active}`;
        const make = /** @type {Maker<Control["kind"]>} */ (MAKERS[control.kind]);
        const piece = made.get(key) ?? make(state, control);
        made.set(key, piece);
        piece.show(control);
        return piece.element;
      });
      for (const child of [...element.children])
        if (!wanted.some((w) => w === child)) child.remove();
      wanted.forEach((child, at) => {
        if (element.children[at] !== child) element.insertBefore(child, element.children[at]);
      });
      element.hidden = !wanted.length;
    },
  };
}

/** @type {Maker<"slider">} */
function slider(state, { name, label, min, max, step, active }) {
  const [number, aside] = [h("b.reading"), h("span.quiet")];
  const digits = `${step}`.split(".")[1]?.length ?? 0;
  const input = h("input", { type: "range", "aria-label": label, min, max, step });
  input.oninput = () => {
    fill(number, input.valueAsNumber.toFixed(digits));
    state.set({ [name]: input.value });
  };
  const track = active && scaledTrack(input, new Scale([min, max], active));
  return {
    element: h("div.knob", h("b", label), number, track ?? input, aside),
    show(control) {
      input.max = `${control.max}`;
      input.value = `${control.value}`;
      track?.show(control.value);
      fill(number, control.value.toFixed(digits));
      fill(aside, control.aside);
    },
  };
}

/** @type {Maker<"player">} */
function player(state, first) {
  let { value, last, skip, start } = first;
  let timer = 0;
  const clock = h("b.count");
  const play = h("button.onward", { onclick: () => setPlaying(!timer) }, "Play");

  /** @param {number} time */
  function goTo(time) {
    value = Math.min(time, last);
    // Left out of the link, a count that starts at the end stays there when the end moves.
    if (value === start && value === last) state.unset(first.name);
    else state.set({ [first.name]: value });
  }

  function playStep() {
    if (!play.isConnected || value >= last) setPlaying(false);
    else if (state.settled) goTo(value + 1);
  }

  /** @param {boolean} on */
  function setPlaying(on) {
    clearInterval(timer);
    timer = on ? setInterval(playStep, first.quick ? QUICK_STEP_MS : PLAY_STEP_MS) : 0;
    fill(play, on ? "Pause" : "Play");
    if (on) goTo(value < last ? value + 1 : 0);
  }

  /** @type {(text: string, time: () => number) => HTMLElement} */
  const button = (text, time) => {
    const onclick = () => {
      setPlaying(false);
      goTo(time());
    };
    return h("button", { onclick }, text);
  };
  const buttons = [
    button("Step", () => value + 1),
    button(skip < last ? `+${grouped(skip)}` : "To the end", () => value + skip),
    button("Restart", () => 0),
  ];
  return {
    element: h("div.player", play, buttons, clock),
    show(control) {
      ({ value, last, skip, start } = control);
      fill(clock, `${control.label} ${grouped(value)}`);
    },
  };
}

/** @type {Maker<"menu">} */
function menu(state, { name, label, options }) {
  const items = options.map(([value, text]) => h("option", { value }, text));
  const select = h("select", { "aria-label": label }, items);
  select.onchange = () => state.set({ [name]: select.value });
  return {
    element: h("label", h("b", label), select),
    show({ value }) {
      select.value = value;
    },
  };
}

/** @type {Maker<"switch">} */
function checkbox(state, { name, label }) {
  const input = h("input", { type: "checkbox" });
  input.onchange = () => state.set({ [name]: Number(input.checked) });
  return {
    element: h("label", input, label),
    show({ value }) {
      input.checked = value;
    },
  };
}

/** @type {Maker<"field">} */
function field(state, { name, label }) {
  const value = state.typed[name] ?? "";
  const attributes = { placeholder: label, value, maxlength: 300, dir: "auto" };
  const input = h("input", { "aria-label": label, ...attributes });
  input.oninput = () => {
    state.type(name, input.value);
    state.set({});
  };
  return { element: input, show() {} };
}

const MAKERS = { slider, player, menu, switch: checkbox, field };
