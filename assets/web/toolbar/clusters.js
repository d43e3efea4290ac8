// @ts-check
// A set of clusters: the question how to take it, and the switcher between its clusters
// (Python's end is lexrank/ui/controls/sets.py).
import { channel, toJson } from "../core/channel.js";
import { asyncButton } from "../core/dialog.js";
import { count, fill, grouped, h, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";

/** @import { Upload } from "../core/messages.js" */

const MOST_NAMED = 4;

/**
 * The names of the clusters in an upload. If they cannot be had, opening the files will say why.
 * @param {Upload[]} files
 * @returns {Promise<string[]>}
 */
export async function clustersIn(files) {
  try {
    const response = await channel.post("clusters", toJson(files));
    return await response.json();
  } catch {
    return [];
  }
}

/**
 * @param {string[]} names
 * @param {{oneByOne: () => unknown, together: () => unknown}} open
 */
export function clustersQuestion(names, { oneByOne, together }) {
  const named = shortened(names).slice(0, MOST_NAMED).join(", ");
  const more = names.length > MOST_NAMED ? ` and ${grouped(names.length - MOST_NAMED)} more` : "";
  return h(
    "div.clusters-question",
    { role: "group", "aria-label": "How to take the clusters" },
    h("p", h("strong", `This looks like ${count(names.length, "cluster")}: `), named + more, "."),
    asyncButton("One by one", oneByOne, true),
    h("p.quiet", "Each has its own summary. Switch between them, or compare them on Evaluate."),
    asyncButton("Together", together),
    h("p.quiet", "All their documents are pooled, and have one summary."),
  );
}

/**
 * It is hidden unless a cluster is on show.
 * @param {AbortSignal} removed
 */
export function clusterSwitcher(removed) {
  const select = h("select", {
    "aria-label": "Cluster",
    onchange: () => show(select.selectedIndex),
  });
  const place = h("span.quiet");
  const [previous, next] = [
    toolButton(icon("previous"), "Previous cluster", () => show(select.selectedIndex - 1)),
    toolButton(icon("next"), "Next cluster", () => show(select.selectedIndex + 1)),
  ];
  const group = { role: "group", "aria-label": "Clusters" };
  const switcher = h("div.cluster-switcher", group, previous, select, next, place);
  /** @type {string[]} */
  let names = [];
  /** While a switch is under way, the menu stays at what the user chose. */
  let underWay = 0;

  /** @param {number} index It wraps round at both ends. */
  async function show(index) {
    select.selectedIndex = (index + names.length) % names.length;
    underWay++;
    await channel.act("choose_cluster", { cluster: names[select.selectedIndex] });
    await channel.command("wait"); // for the state that follows the outcome
    underWay--;
    render();
  }

  function render() {
    const clusters = channel.state?.clusters;
    switcher.hidden = !clusters;
    switcher.setAttribute("aria-busy", `${underWay > 0}`);
    if (!clusters) return;
    if (JSON.stringify(clusters.names) !== JSON.stringify(names)) {
      names = clusters.names;
      fill(
        select,
        shortened(names).map((name) => h("option", name)),
      );
    }
    if (!underWay) select.selectedIndex = names.indexOf(clusters.shown);
    select.title = names[select.selectedIndex] ?? "";
    write(place, `${grouped(select.selectedIndex + 1)} of ${grouped(names.length)}`);
  }

  channel.watch(render, removed);
  return switcher;
}

/**
 * The names without the folders that all of them lie in.
 * @param {string[]} names
 */
function shortened(names) {
  let folder = names[0].slice(0, names[0].lastIndexOf("/") + 1);
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return names.map((name) => name.slice(folder.length));
}
