// Streamlit sends this file with every reply, so it only finds the real code and hands over.
let loading;

/** Turn the module sources into importable URLs, dependencies first. */
async function load({ modules, css, vis }) {
  const urls = {};
  const blob = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const resolve = (path, from) => new URL(path, `file:///${from}`).pathname.slice(1);
  const url = (name) =>
    (urls[name] ??= blob(modules[name].replace(/from "(\..+?)"/g, (_, to) => `from "${url(resolve(to, name))}"`)));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  await import(blob(vis));
  return { sheet, main: await import(url("main.js")) };
}

export default async function (component) {
  if (component.data.code) loading ??= load(component.data.code);
  if (!loading) return component.setStateValue("request", { needsCode: Date.now() });
  const { sheet, main } = await loading;
  return main.receive(component, sheet);
}
