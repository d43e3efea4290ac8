// @ts-check
// Group by: each topic's share in each group, and what sets each group apart.
import { count, grouped, h, menu } from "../core/dom.js";
import { groupButton, groupColour, idOf, shorten } from "../core/sentences.js";
import { byDocuments, percent, tally } from "./figures.js";

/** @import { Store } from "../core/store.js" */
/** @import { Groups } from "./types.js" */

/** @param {Store} store */
export function groupByMenu(store) {
  const { fields } = store.parts.topicCounts;
  const options = fields.map((field, at) => [`f${at}`, shorten(field, 60)]);
  const select = menu("Group by", { "": "Nothing", ...Object.fromEntries(options) }, (value) =>
    store.set("group_by", value ? fields[Number(value.slice(1))] : null),
  );
  store.watch(["group_by", "groups"], () => {
    const at = fields.indexOf(store.parts.groups?.field ?? "");
    if (!store.stale) select.value = at < 0 ? "" : `f${at}`;
  });
  return h("label.group-by", "Group by", select);
}

/**
 * @param {Store} store
 * @param {Groups} groups
 */
export function comparison(store, groups) {
  const { signs, labels } = groups;
  const standsOut = labels.map((_, group) => signs.some((row) => row[group]));
  const [apart, alike] = [true, false].map((wanted) =>
    labels.flatMap((_, group) =>
      standsOut[group] === wanted ? finding(store, groups, group) : [],
    ),
  );
  const noun = groups.overTime ? "period" : "group";
  const rest = `${count(alike.length, apart.length ? `other ${noun}` : noun)}: within the noise`;
  return h(
    "div.group-comparison",
    h(
      "div.scroll",
      { tabindex: 0, role: "group", "aria-label": "Shares" },
      sharesTable(store, groups),
    ),
    h("p.quiet", `Share of each ${noun}’s documents. ▲ ▼ differ from the rest by more than noise.`),
    apart.length > 0 && h("ul.findings", apart),
    alike.length > 0 && h("details", h("summary", rest), h("ul.findings", alike)),
  );
}

/**
 * @param {Store} store
 * @param {Groups} groups
 */
function sharesTable(store, groups) {
  const { scene, topicCounts } = store.parts;
  const { labels, sizes, counts, signs } = groups;
  const shares = counts.flatMap((row) => row.map((held, group) => held / sizes[group]));
  const highest = Math.max(0.01, ...shares);
  const heads = labels.map((label, group) =>
    h(
      "th",
      { scope: "col" },
      groupButton(store, "group", group, h("bdi", label)),
      h("small", grouped(sizes[group])),
    ),
  );
  const rows = byDocuments(topicCounts.documents, counts.length).map((topic) => {
    const { label } = scene.topics[topic];
    const cells = counts[topic].map((held, group) => {
      const [size, sign] = [sizes[group], signs[topic][group]];
      const style = `--colour: ${groupColour(groups, group)}; --share: ${held / size / highest}`;
      const number = tally(held, topicCounts.estimated);
      const title = `${label}, in ${labels[group]}: ${number} of ${count(size, "document")}`;
      const share = `${["▼", "", "▲"][sign + 1]}${percent(held, size)}`;
      return h("td", { style, title }, h(sign ? "b" : "span", share), h("small", number));
    });
    return h(
      "tr",
      h("th", { scope: "row" }, groupButton(store, "topic", topic, h("bdi", label))),
      cells,
    );
  });
  const corner = h(
    "th",
    { scope: "col", title: groups.field },
    shorten(groups.field, 40),
    h("small", "documents"),
  );
  const name = { "aria-label": `Topics by ${groups.field}` };
  return h("table", name, h("thead", h("tr", corner, heads)), h("tbody", rows));
}

/**
 * @param {Store} store
 * @param {Groups} groups
 * @param {number} group
 */
function finding(store, groups, group) {
  const { scene } = store.parts;
  const name = groups.overTime
    ? groups.labels[group]
    : `${shorten(groups.field, 24)}: ${groups.labels[group]}`;
  const onclick = () => {
    const members = [...groups.group.keys()].filter((index) => groups.group[index] === group);
    store.setAll({ query: null, about: members.map((index) => idOf(scene, index)) });
  };
  const summarize = h(
    "button.text-button",
    { onclick, "aria-label": `Summarize ${name}` },
    "Summarize",
  );
  return h(
    "li",
    groupButton(store, "group", group, h("bdi", name)),
    !store.offline && groups.group.includes(group) && summarize,
    h("p", groups.differences[group]),
  );
}
