// @ts-check
// The only code that Streamlit carries. It imports the rest from our route, beside Streamlit's own
// files, so it works under any path. Python puts a hash of the code in the place of the version.

/** @param {import("./main.js").Component} component */
export default async function (component) {
  const [opened] = performance.getEntriesByType("navigation");
  const code = new URL("lexrank/code/VERSION/main.js", opened?.name ?? location.href);
  /** @type {typeof import("./main.js") | null} */
  const main = await import(code.href).catch(() => null);
  if (main) return main.mount(component);
  component.parentElement.textContent =
    "The app's code could not be loaded. Reload the page. If that does not help, ask the host " +
    "to pass the addresses under /lexrank/ on to the app.";
}
