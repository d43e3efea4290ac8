// @ts-check
// Streamlit sends this file with every reply, so it only finds the real code and hands over.

/** @typedef {{modules: Record<string, string>, css: string}} Code */

/** @type {Promise<{sheet: CSSStyleSheet, main: typeof import("./main.js")}> | undefined} */
let loading;

/**
 * Turn the module sources into importable URLs, dependencies first.
 * @param {Code} code
 */
async function load({ modules, css }) {
  /** @type {Record<string, string>} */
  const urls = {};
  /** @type {(name: string) => string} */
  const url = (name) => {
    urls[name] ??= URL.createObjectURL(new Blob([linked(name)], { type: "text/javascript" }));
    return urls[name];
  };
  /** @param {string} name */
  const linked = (name) =>
    modules[name].replace(/^((?:import|export|}).* from )"(\..+)";/gm, (_, start, path) => {
      return `${start}"${url(new URL(path, `file:///${name}`).pathname.slice(1))}";`;
    });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return { sheet, main: await import(url("main.js")) };
}

/**
 * @param {Omit<import("./main.js").Component, "data"> & {data: any}} given Its data is JSON in
 *   bytes, except in a saved live page.
 */
export default async function (given) {
  const encoded = ArrayBuffer.isView(given.data);
  const data = encoded ? JSON.parse(new TextDecoder().decode(given.data)) : given.data;
  if (data.code) loading ??= load(data.code);
  if (!loading) return given.setStateValue("request", { needsCode: Date.now() });
  const { sheet, main } = await loading;
  return main.receive({ ...given, data }, sheet);
}
