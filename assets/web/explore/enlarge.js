// @ts-check
// One panel fills the window, under the sliders. The page is lifted into the browser's top layer
// as it is, so nothing is rebuilt and a zoom or a selection stays.
import { fill, toolButton } from "../core/dom.js";
import { icon } from "../core/icons.js";

/**
 * @param {import("../core/store.js").Store} store
 * @param {HTMLElement} page
 */
export function enlarger(store, page) {
  /** @type {?HTMLElement} */
  let enlarged = null;

  /** @param {?HTMLElement} panel */
  function show(panel) {
    enlarged?.classList.remove("enlarged");
    panel?.classList.add("enlarged");
    enlarged = panel;
    page.popover = panel ? "manual" : null;
    if (panel) page.showPopover();
    store.announce("enlarged");
  }

  return {
    /**
     * @param {HTMLElement} panel
     * @param {string} name
     */
    buttonFor(panel, name) {
      const button = toolButton("", "", () => show(enlarged === panel ? null : panel));
      store.watch(["enlarged"], () => {
        const label = `${enlarged === panel ? "Shrink" : "Enlarge"} the ${name}`;
        Object.assign(button, { title: label, ariaLabel: label });
        fill(button, icon(enlarged === panel ? "shrink" : "enlarge"));
      });
      return button;
    },

    /** Returns whether there was a panel to shrink. */
    shrink() {
      if (!enlarged) return false;
      show(null);
      return true;
    },
  };
}
