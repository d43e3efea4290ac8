// @ts-check
// One panel fills the window, under the sliders. Only classes change, so nothing is rebuilt and a
// zoom or a selection stays.
import { fill, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";

/**
 * Give each panel its button.
 * @param {import("../core/store.js").Store} store
 * @param {HTMLElement} page
 * @param {Record<string, HTMLElement>} panels
 */
export function enlarger(store, page, panels) {
  /** @param {?string} enlarged */
  const show = (enlarged) => {
    store.view.enlarged = enlarged;
    store.announce("enlarged");
  };

  for (const [name, panel] of Object.entries(panels)) {
    const button = toolButton("", "", () => show(store.view.enlarged === name ? null : name));
    button.classList.add("enlarge", "on-demand");
    panel.querySelector("header")?.append(button);
    store.watch(["enlarged"], () => {
      const enlarged = store.view.enlarged === name;
      panel.classList.toggle("enlarged", enlarged);
      button.title = `${enlarged ? "Shrink" : "Enlarge"} the ${name}`;
      button.setAttribute("aria-label", button.title);
      fill(button, icon(enlarged ? "shrink" : "enlarge"));
    });
  }
  store.watch(["enlarged"], () => page.classList.toggle("enlarging", Boolean(store.view.enlarged)));
  store.watch(["selected"], () => {
    if (store.view.enlarged === "explanation" && store.view.selected === null) show(null);
  });

  return {
    /** Returns whether there was a panel to shrink. */
    shrink() {
      if (!store.view.enlarged) return false;
      show(null);
      return true;
    },
  };
}
