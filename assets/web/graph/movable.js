// @ts-check
// pyvis's view in place of the enlarged graph: the edges are springs, and nodes can be pulled.
import { clamp, h, write } from "../core/dom.js";
import { colourOf, shorten } from "../core/sentences.js";
import { SELECTION_COLOUR } from "../core/theme.js";

/** @import { Store } from "../core/store.js" */

/** @type {Promise<any> | undefined} */
let library;

/** @param {string} script vis-network, which leaves itself in the global `vis`. */
function load(script) {
  library ??= import(URL.createObjectURL(new Blob([script], { type: "text/javascript" }))).then(
    () => Reflect.get(globalThis, "vis"),
  );
  return library;
}

/**
 * The view, and the button that turns to it.
 * @param {Store} store
 */
export function movableView(store) {
  const stage = h("div.springs", { role: "img", "aria-label": "Nodes that can be pulled about" });
  const caption = h("p.quiet", { role: "status" });
  const element = h("div.movable", { hidden: "" }, stage, caption);
  const onclick = () => store.setView({ pulling: element.hidden });
  const button = h("button.if-enlarged", { onclick }, "Pull nodes about");
  /** @type {any} */
  let network = null;

  async function draw() {
    const { visNetwork, network: sent } = store.parts;
    if (!visNetwork || !sent) return write(caption, "Working…");
    const vis = await load(visNetwork);
    if (element.hidden || sent !== store.parts.network) return;
    network ??= start(vis, sent.options);
    const { nodes, edges } = network.body.data;
    const wanted = new Set(sent.nodes.map(({ id }) => id));
    const staying = new Set(nodes.getIds().filter((/** @type {number} */ id) => wanted.has(id)));
    const same = staying.size === wanted.size && staying.size === nodes.length;
    edges.clear();
    nodes.remove(nodes.getIds().filter((/** @type {number} */ id) => !staying.has(id)));
    nodes.update(sent.nodes.map((node) => styled(node, staying.has(node.id))));
    const opacity = clamp(5 / Math.sqrt(sent.edges.length), 0.2, 0.5);
    const color = { color: `rgba(${store.theme.edge},${opacity})`, highlight: SELECTION_COLOUR };
    edges.add(sent.edges.map((edge) => ({ ...edge, color })));
    if (!same) network.stabilize(150);
    write(caption, sent.caption);
  }

  /**
   * @param {any} vis
   * @param {object} options
   */
  function start(vis, options) {
    const made = new vis.Network(
      stage,
      { nodes: new vis.DataSet(), edges: new vis.DataSet() },
      options,
    );
    made.on("click", (/** @type {{nodes: number[]}} */ { nodes }) => {
      if (nodes.length) store.select(nodes[0]);
    });
    made.on("stabilizationIterationsDone", () => made.fit());
    Object.assign(stage, { network: made }); // so that tests can ask where the nodes are
    return made;
  }

  /**
   * In the page's colours. A node that is there already stays where the user left it.
   * @param {any} node
   * @param {boolean} staying
   */
  function styled({ x, y, ...node }, staying) {
    const { theme, parts, view } = store;
    const background = colourOf(parts.corpus, node.id);
    const ring = node.borderWidth > 1 ? theme.ink : background;
    const color = { background, border: node.id === view.selected ? SELECTION_COLOUR : ring };
    return {
      ...node,
      ...(!staying && { x, y }),
      title: shorten(node.title, 320),
      borderWidth: node.id === view.selected ? 5 : node.borderWidth,
      color: { ...color, highlight: color, hover: color },
      font: {
        size: 18,
        color: theme.ink,
        strokeColor: theme.background,
        strokeWidth: 3,
        face: theme.font,
      },
    };
  }

  const stop = () => {
    network?.destroy();
    network = null;
  };
  store.watch(["pulling", "enlarged", "network", "visNetwork", "colour", "theme"], () => {
    if (store.view.enlarged !== "graph") store.view.pulling = false;
    element.hidden = !store.view.pulling;
    button.setAttribute("aria-pressed", `${!element.hidden}`);
    if (element.hidden) stop();
    else draw();
  });
  // The store looks a move up without asking Python, which has to build this view.
  store.watch(["threshold", "damping"], () => element.hidden || store.setView({}));
  store.onDrop(stop);
  return { element, button };
}
