// @ts-check
// Language, Line breaks and Rank everything: the settings that decide what the sentences are. They
// stand in the Settings popover and beside the documents (lexrank/ui/controls/splitting.py).
import { channel } from "../core/channel.js";
import { h } from "../core/dom.js";

/** @import { Actions, SplittingControl } from "../core/messages.js" */

/**
 * @param {{controls: SplittingControl[]}} options
 * @param {AbortSignal} removed
 */
export function splittingControls({ controls }, removed) {
  return h("div.splitting", ...controls.map((control) => labelledInput(control, removed)));
}

/**
 * A menu if the setting has options, and otherwise a checkbox.
 * @param {SplittingControl} control
 * @param {AbortSignal} removed
 */
function labelledInput({ name, label, options }, removed) {
  const select = h("select", { "aria-label": label, title: label });
  select.append(...options.map(([, text]) => h("option", text)));
  const checkbox = h("input", { type: "checkbox" });
  /** While a change is on its way to Python, the input keeps what the user chose. */
  let unconfirmed = 0;

  function show() {
    if (unconfirmed) return;
    const value = channel.state?.splitting[name];
    select.selectedIndex = options.findIndex(([option]) => option === value);
    checkbox.checked = value === true;
  }

  /** @param {Actions["set_splitting"]["value"]} value */
  async function change(value) {
    unconfirmed++;
    const refusal = await channel.act("set_splitting", { name, value });
    unconfirmed--;
    if (refusal) show();
  }

  select.onchange = () => change(options[select.selectedIndex][0]);
  checkbox.onchange = () => change(checkbox.checked);
  channel.watch(show, removed);
  return options.length ? h("label.field", label, select) : h("label.tick", checkbox, label);
}
