// @ts-check
// What every page says of the visit: notices, and the files that failed.
import { channel } from "../core/channel.js";
import { asyncButton, showLayer } from "../core/dialog.js";
import { fill, h } from "../core/dom.js";
import { readTheme } from "../core/theme.js";

const MOST_LISTED = 4;
/** A run that is asked for just after a click on another page would cancel that click. */
const AFTER_A_LINK_MS = 1500;
const AGAIN_MS = 2000;

const lines = h("div.notices", { role: "status" });
/** Has Streamlit run its script. */
let rerun = () => {};
let [said, redrawn, redrawTimer, linkClickedAt] = ["", "", 0, -Infinity];

/**
 * @param {HTMLElement} root
 * @param {() => void} runScript
 */
export function showStatus(root, runScript) {
  rerun = runScript;
  if (lines.parentNode !== root) root.append(lines);
  root.ontransitionend = takeTheme;
  takeTheme();

  function takeTheme() {
    root.classList.toggle("dark", readTheme(root).dark);
    showLayer(root);
  }
}

channel.watch(() => {
  showNotices();
  redrawIfStale();
});
addEventListener(
  "click",
  ({ target }) => {
    if (target instanceof Element && target.closest("a[href]")) linkClickedAt = performance.now();
  },
  true,
);

function showNotices() {
  const { notice = "", offer = "", problems = [] } = channel.state ?? {};
  const now = JSON.stringify([notice, offer, problems, channel.copy.warning]);
  if (now === said) return;
  said = now;
  const rest = problems.slice(MOST_LISTED).map((problem) => h("p", problem));
  const texts = [
    notice && h("p", notice),
    problems.slice(0, MOST_LISTED).map((problem) => h("p", { role: "alert" }, problem)),
    rest.length > 0 && h("details", h("summary", `${rest.length} more`), rest),
  ];
  const buttons = [
    offer && asyncButton(offer, () => channel.command("download model"), true),
    h("button", { onclick: () => channel.command("dismiss") }, offer ? "Not now" : "Dismiss"),
  ];
  const message = h(
    problems.length ? "div.message.problem" : "div.message",
    h("div", texts),
    buttons,
  );
  fill(
    lines,
    channel.copy.warning && h("p.message", channel.copy.warning),
    Boolean(notice || problems.length) && message,
  );
}

/** Streamlit's own controls show the source and the settings, and its session gives the token. */
function redrawIfStale() {
  const reason = channel.expired ? "expired" : `${channel.state?.redraw || ""}`;
  if (reason === redrawn) return;
  redrawn = reason;
  clearTimeout(redrawTimer);
  if (reason) redrawTimer = setTimeout(redraw, linkClickedAt + AFTER_A_LINK_MS - performance.now());
}

/** Streamlit drops the request if its own connection is down, so it is made until it has worked. */
function redraw() {
  rerun();
  redrawTimer = setTimeout(redraw, AGAIN_MS);
}
