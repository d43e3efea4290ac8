// @ts-check
// Dialogs, and the feedback on what is under way. They live outside Streamlit's elements, so
// neither a run of its script nor a restart of the server closes them.
import { channel } from "./channel.js";
import { fill, h, toolButton, write } from "./dom.js";
import { cancel } from "./files.js";
import { icon } from "./icons.js";

const THEME = ["font", "text-color", "primary-color", "background-color"];
const DOWN =
  "The page cannot reach the server, and keeps trying. Your work is kept in this tab. If this " +
  "lasts, ask the host whether their proxy passes WebSockets to /lexrank/channel.";
const NOT_RESTORED =
  "Cancelled. Your documents are still kept in this tab, but the page cannot work until the " +
  "server has them again. To erase them, press “Forget my documents”.";

const host = h("div");
const layer = h("div.root.layer");
const feedback = h("div.feedback");
host.attachShadow({ mode: "open" }).append(layer);
layer.append(feedback);
// Streamlit takes letters for its shortcuts.
host.onkeydown = host.onkeyup = (event) => event.stopPropagation();

/**
 * Put the layer on the page, in the styles and the theme of one of our components.
 * @param {HTMLElement} root
 */
export function showLayer(root) {
  const style = getComputedStyle(root);
  for (const name of [...THEME, "secondary-background-color"]) {
    host.style.setProperty(`--st-${name}`, style.getPropertyValue(`--st-${name}`));
  }
  layer.classList.toggle("dark", root.classList.contains("dark"));
  if (host.isConnected) return;
  const { adoptedStyleSheets } = /** @type {ShadowRoot} */ (root.getRootNode());
  Object.assign(layer.getRootNode(), { adoptedStyleSheets: [...adoptedStyleSheets] });
  document.body.append(host);
  watchFeedback();
}

/**
 * Open a modal dialog. A refusal or progress shows inside it while it is open.
 * @param {string} title
 * @param {...unknown} content
 */
export function dialog(title, ...content) {
  const close = toolButton(icon("close"), "Close", () => element.close());
  const header = h("div.title", h("h2", title), close);
  const element = h("dialog", { "aria-label": title }, header, ...content, feedback);
  element.onclose = () => {
    element.remove();
    (layer.querySelector("dialog:last-of-type") ?? layer).append(feedback);
  };
  channel.update({ refusal: "" });
  layer.append(element);
  element.showModal();
  return element;
}

/**
 * A box whose text is a draft of the visit, so it outlasts a reload and a restart.
 * @param {string} name The draft's.
 * @param {Record<string, string>} attributes
 * @param {string} start What it holds if there is no draft.
 */
export function draftBox(name, attributes, start = "") {
  const box = h("textarea", { dir: "auto", ...attributes });
  box.value = channel.drafts.all[name] ?? start;
  box.oninput = () => channel.drafts.type(name, box.value);
  return box;
}

/**
 * A button that cannot be pressed again until its work is done.
 * @param {string} label
 * @param {() => unknown} work
 */
export function asyncButton(label, work, primary = false) {
  const button = h("button", { class: primary ? "primary" : null }, label);
  button.onclick = async () => {
    if (button.hasAttribute("aria-busy")) return;
    button.setAttribute("aria-busy", "true");
    try {
      await work();
    } finally {
      button.removeAttribute("aria-busy");
    }
  };
  return button;
}

function watchFeedback() {
  const [label, bar, refusal] = [h("span"), h("progress", { "aria-label": "Progress" }), h("span")];
  const dismiss = toolButton(icon("close"), "Dismiss", () => channel.update({ refusal: "" }));
  const down = h("p.message", { role: "alert" }, DOWN);
  const refused = h("p.message.problem", { role: "alert" }, refusal, dismiss);
  const stop = h("button", { onclick: cancel, "aria-label": "Cancel this work" }, "Cancel");
  const working = h("p.message.progress", label, bar, stop);
  const confirmed = h("p.message.progress", { role: "status" });
  const restore = h("button", { onclick: () => channel.restore() }, "Restore my documents");
  const unrestored = h("p.message.unrestored", { role: "alert" }, h("span", NOT_RESTORED), restore);
  let shown = "";
  channel.watch(() => {
    const { restoration, state } = channel;
    const onServer = restoration.cancelled ? null : (restoration.working ?? state?.working);
    const work = channel.sending ?? (channel.down ? null : onServer);
    write(refusal, channel.refusal);
    write(label, `${work?.label}…`);
    write(confirmed, channel.confirmation);
    if (work?.share) bar.value = work.share;
    else bar.removeAttribute("value"); // The bar then shows that the share is not known.
    const wanted = [
      channel.down && down,
      channel.refusal && refused,
      restoration.cancelled && unrestored,
      work && working,
      channel.confirmation && confirmed,
    ];
    if (shown !== `${wanted.map(Boolean)}`) fill(feedback, wanted);
    shown = `${wanted.map(Boolean)}`;
  });
}
