// @ts-check
// Explore's graph, with its tools and its key.
import { fill, h, menu, quietMenu, segmented, toolButton, write } from "../core/dom.js";
import { icon } from "../core/icons.js";
import {
  documentsOf,
  groupButton,
  markHighlightedGroup,
  NO_TOPIC,
  shorten,
} from "../core/sentences.js";
import { panelWithTopics } from "../topics/arrival.js";
import { contrastKey } from "./contrast.js";
import { movableView } from "./movable.js";
import { GraphView } from "./view.js";

/** @import { Store } from "../core/store.js" */

/** @param {Store} store */
export function graphPanel(store) {
  return panelWithTopics(store, "Similarity graph", "Laying out the graph…", () => build(store));
}

/** @param {Store} store */
function build(store) {
  const graph = new GraphView(store);
  const movable = store.offline ? null : movableView(store);
  const mapTools = h("div.map-tools", cameraTools(store, graph));
  const tools = h("div.tools.on-demand", mapTools, movable?.button);
  const marks = h("span.quiet.marks");
  store.watch(["sliderIndependent"], () => {
    const { corpus, sliderIndependent } = store.parts;
    write(marks, `Size: ${corpus.methods[sliderIndependent.method].title} · ring:\u00a0summary`);
  });
  return {
    tools: [kindSwitch(store), marks, tools],
    content: [graph.element, movable?.element, key(store, graph)],
  };
}

/**
 * A method that walks along weighted edges has no threshold, so choosing it shows the weighted
 * graph.
 * @param {Store} store
 */
function kindSwitch(store) {
  const options = { weighted: "Weighted", thresholded: "Thresholded" };
  const kinds = segmented("Kind of graph", options, (kind) => {
    store.save({ weighted: kind === "weighted" });
  });
  kinds.classList.add("kinds");
  const { methods } = store.parts.corpus;
  const isWeighted = () => methods[store.parts.sliderIndependent.method].weighted;
  let wasWeighted = store.view.weighted !== undefined && isWeighted();
  store.watch(["sliderIndependent"], () => {
    if (isWeighted() !== wasWeighted) store.save({ weighted: isWeighted() });
    wasWeighted = isWeighted();
  });
  store.watch(["weighted"], () => kinds.show(store.view.weighted ? "weighted" : "thresholded"));
  return kinds;
}

/**
 * @param {Store} store
 * @param {GraphView} graph
 */
function cameraTools(store, graph) {
  /** @param {number} factor */
  const zoom = (factor) => () => {
    graph.camera.zoom(factor);
    graph.moved();
  };
  const lasso = toolButton(icon("lasso"), "Lasso", () => {
    graph.lasso = !graph.lasso;
  });
  lasso.title = "Draw a loop around sentences (or hold Shift and drag)";
  store.watch(["lasso"], () => lasso.setAttribute("aria-pressed", `${graph.lasso}`));
  return [
    lasso,
    toolButton(icon("plus"), "Zoom the graph in", zoom(1.5)),
    toolButton(icon("minus"), "Zoom the graph out", zoom(1 / 1.5)),
    toolButton(icon("fit"), "Show the whole graph", zoom(0)),
  ];
}

/**
 * @param {Store} store
 * @param {GraphView} graph
 */
function key(store, graph) {
  const { corpus } = store.parts;
  const legend = h("ul.swatches", { "aria-label": "Legend" });
  const choice = h("span.bar");
  let [colour, field] = [colourMenu(store), corpus.groups?.field];
  choice.append(colour);
  store.watch(["colour"], () => {
    if (field !== corpus.groups?.field) {
      [colour, field] = [colourMenu(store), corpus.groups?.field];
      fill(choice, colour);
    }
    colour.show(corpus.grouping);
    const swatches = { document: documentSwatches, topic: topicSwatches, group: groupSwatches };
    fill(legend, swatches[corpus.grouping](store));
  });
  store.watch(["colour", "highlighted"], () => markHighlightedGroup(store, legend));
  return h("div.caption", h("div.key", choice, legend), contrastKey(store), graph.caption);
}

/** @param {Store} store */
function colourMenu(store) {
  const { groups } = store.parts.corpus;
  const options = {
    document: "Colour by document",
    topic: "Colour by topic",
    ...(groups && { group: `Colour by ${shorten(groups.field, 24)}` }),
  };
  return quietMenu(menu("Colour by", options, (colour) => store.save({ colour })));
}

/** @param {Store} store */
function documentSwatches(store) {
  const { corpus } = store.parts;
  const documents = documentsOf(corpus);
  const swatches = documents
    .slice(0, corpus.colours.length)
    .map((at) =>
      groupButton(
        store,
        "document",
        at,
        `d${at + 1}`,
        h("bdi.if-enlarged", ` ${corpus.names[at]}`),
      ),
    );
  const more = documents.length > swatches.length && h("li", "… then the colours repeat");
  return [swatches.map((swatch) => h("li", swatch)), more];
}

/**
 * The names on the map carry their colours. With room to spare, they are listed here too.
 * @param {Store} store
 */
function topicSwatches(store) {
  const { topics, topic } = store.parts.corpus;
  const swatches = topics.map(({ label }, at) => groupButton(store, "topic", at, h("bdi", label)));
  return [
    swatches.map((one) => h("li.if-enlarged", one)),
    topic.includes(-1) && grey("grey: the rest"),
  ];
}

/** @param {Store} store */
function groupSwatches(store) {
  const { groups, group } = store.parts.corpus;
  const swatches = (groups?.labels ?? []).map((label, at) =>
    h("li", groupButton(store, "group", at, h("bdi", label))),
  );
  return [swatches, group.includes(-1) && grey("grey: no value")];
}

/** @param {string} name */
const grey = (name) => h("li", h("span.chip", { style: `--colour: ${NO_TOPIC}` }, name));
