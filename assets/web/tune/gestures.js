// @ts-check
// Choosing a setting on the map. Pointing or an arrow key previews it; a click, a tap or Enter
// takes it. A finger can also slide sideways, and takes the setting at which it is lifted.

/** @import { Store } from "../core/store.js" */
/** @import { Grid, Setting } from "./grid.js" */

/** @type {Record<string, [slider: "threshold" | "damping", side: 0 | 1]>} 1 is the higher side. */
const ARROWS = {
  ArrowLeft: ["threshold", 0],
  ArrowRight: ["threshold", 1],
  ArrowDown: ["damping", 0],
  ArrowUp: ["damping", 1],
};

/**
 * @param {Store} store
 * @param {Partial<Setting>} setting
 */
export function take(store, setting) {
  store.setAll(setting);
  store.commit();
}

/**
 * @param {Store} store
 * @param {HTMLElement} plot
 * @param {() => ?Grid} gridOnShow
 */
export function listenToMap(store, plot, gridOnShow) {
  /** @param {PointerEvent} event */
  function previewUnder({ clientX, clientY }) {
    const [grid, box] = [gridOnShow(), plot.getBoundingClientRect()];
    if (!grid) return;
    const column = grid.threshold.cellAt((clientX - box.left) / box.width);
    const row = grid.damping.cellAt((box.bottom - clientY) / box.height);
    store.preview(grid.settingAt([column, row]));
  }

  /** @param {string} key */
  function previewNext(key) {
    const [grid, [slider, side]] = [gridOnShow(), ARROWS[key]];
    if (!grid?.[slider].isUsed) return;
    const cell = grid.cellOf(store.settings);
    cell[slider === "threshold" ? 0 : 1] = grid[slider].around(store.settings[slider])[side];
    store.preview(grid.settingAt(cell));
  }

  const endPreview = () => store.preview(null);
  function takePreview() {
    if (store.view.preview) take(store, /** @type {Partial<Setting>} */ (store.view.preview));
  }

  let isPressed = false;
  plot.onpointermove = previewUnder;
  plot.onpointerdown = (event) => {
    isPressed = event.button === 0;
    // A finger that comes down may be about to scroll the page.
    if (event.pointerType === "touch") endPreview();
    else previewUnder(event);
  };
  plot.onpointerup = (event) => {
    if (!isPressed) return;
    isPressed = false;
    if (!store.view.preview) previewUnder(event);
    takePreview();
  };
  plot.onpointerleave = () => {
    isPressed = false;
    endPreview();
  };
  plot.onblur = endPreview;
  plot.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) previewNext(event.key);
    else if (event.key === "Enter" || event.key === " ") takePreview();
    else if (event.key === "Escape" && store.view.preview) endPreview();
    else return;
    event.preventDefault();
  };
  // Escape can take the map from under a pointer that is at rest.
  store.watch(["enlarged", "tab"], endPreview);
}
