// @ts-check
// Group by: each topic's share in each group, and what sets each group apart.
import { count, grouped, h, menu } from "../core/dom.js";
import { groupButton, groupColour, idOf, shorten } from "../core/sentences.js";
import { percent, tally, topicName } from "./figures.js";
import { orderedTopics } from "./order.js";
import { opensRows } from "./rows.js";

/** @import { Store } from "../core/store.js" */
/** @import { Groups } from "../core/messages.js" */

/** So many findings stand above the table. The others are a click away. */
const MOST_FINDINGS = 3;
/** With more groups than this, the table is set tighter. */
const ROOMY_UP_TO = 6;
const DAY = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });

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
  return h("label.topics-menu", "Group by", select);
}

/**
 * @param {Store} store
 * @param {Groups} groups
 */
export function comparison(store, groups) {
  const { signs, labels } = groups;
  const standsOut = labels.map((_, group) => signs.some((row) => row[group]));
  const apart = [...labels.keys()].filter((group) => standsOut[group]);
  const alike = [...labels.keys()].filter((group) => !standsOut[group]);
  const noun = groups.overTime ? "period" : "group";
  /** @param {number[]} some */
  const list = (some) =>
    some.length > 0 && h("ul.findings", ...some.map((group) => finding(store, groups, group)));
  /** @type {(some: number[], summary: string) => unknown} */
  const folded = (some, summary) =>
    some.length > 0 && h("details", h("summary", summary), list(some));
  // If no group stands out, they are listed all the same, each with its widest gap.
  const [first, noise] = apart.length ? [apart, alike] : [alike, []];
  const more = first.slice(MOST_FINDINGS);
  const key =
    `A cell is the share of a ${noun}'s documents that are in a topic. ▲ and ▼ mark a share ` +
    `that differs from that of the other ${noun}s by more than noise.`;
  return h(
    "div.group-comparison",
    !apart.length && h("p", h("b", `No ${noun} differs from the rest by more than noise.`)),
    list(first.slice(0, MOST_FINDINGS)),
    folded(more, count(more.length, `more ${noun}`)),
    folded(
      noise,
      `In ${count(noise.length, `other ${noun}`)}, every difference is within the noise`,
    ),
    h("p.quiet", key, !store.offline && " Click a cell to read its rows."),
    sharesTable(store, groups),
  );
}

/**
 * @param {Store} store
 * @param {Groups} groups
 */
function sharesTable(store, groups) {
  const { topicCounts } = store.parts;
  const { labels, sizes, counts, signs } = groups;
  const shares = counts.flatMap((row) => row.map((held, group) => held / sizes[group]));
  const highest = Math.max(0.01, ...shares);
  const heads = labels.map((label, group) => {
    const day = groups.firstDays[group];
    const name = groupButton(
      store,
      "group",
      group,
      h("bdi", day ? DAY.format(new Date(day)) : label),
    );
    return h("th", { scope: "col" }, name, h("small", grouped(sizes[group])));
  });
  const rows = orderedTopics(store).map((topic) => {
    const label = topicCounts.labels[topic];
    const cells = counts[topic].map((held, group) => {
      const [size, sign] = [sizes[group], signs[topic][group]];
      const style = `--colour: ${groupColour(groups, group)}; --share: ${held / size / highest}`;
      const number = tally(held, topicCounts.estimated);
      const title = `${label}, in ${labels[group]}: ${number} of ${count(size, "document")}`;
      const share = `${["▼", "", "▲"][sign + 1]}${percent(held, size)}`;
      const figures = [h(sign ? "b" : "span", share), h("small", number)];
      const opens =
        held > 0 && !store.offline && h("button", opensRows(store, topic, group), figures);
      return h("td", { style, title }, opens || figures);
    });
    return h("tr", h("th", { scope: "row" }, topicName(store, topic)), cells);
  });
  const corner = h(
    "th",
    { scope: "col", title: groups.field },
    shorten(groups.field, 40),
    groups.byWeek && ", by week",
    h("small", "documents"),
  );
  const name = {
    "aria-label": `Topics by ${groups.field}`,
    class: labels.length > ROOMY_UP_TO ? "tight" : null,
  };
  return h("table", name, h("thead", h("tr", corner, heads)), h("tbody", rows));
}

/**
 * @param {Store} store
 * @param {Groups} groups
 * @param {number} group
 */
function finding(store, groups, group) {
  const { corpus } = store.parts;
  const name = groups.overTime
    ? groups.labels[group]
    : `${shorten(groups.field, 24)}: ${groups.labels[group]}`;
  const onclick = () => {
    const members = [...groups.group.keys()].filter((index) => groups.group[index] === group);
    store.setAll({ query: null, about: members.map((index) => idOf(corpus, index)) });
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
