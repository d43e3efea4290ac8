// @ts-check
// The frame of a figure or a table: its number and title, its downloads, and its caption.
import { asyncButton } from "../core/dialog.js";
import { h } from "../core/dom.js";
import { download } from "../core/files.js";

/** For each kind of section, the label and the suffix of each of its files. */
const FORMATS = {
  Figure: { SVG: "svg", PNG: "png" },
  Table: { CSV: "csv", LaTeX: "tex" },
};

/**
 * @param {{kind: keyof typeof FORMATS, number: number, title: string, tool?: Node}} heading
 * @param {unknown} content
 * @param {...unknown} caption
 */
export function section({ kind, number, title, tool }, content, ...caption) {
  const [name, stem] = [`${kind} ${number}`, `${kind.toLowerCase()}-${number}`];
  const downloads = Object.entries(FORMATS[kind]).map(([label, suffix]) => {
    const button = asyncButton(label, () => download(`${stem}.${suffix}`));
    button.title = `Download ${name} as ${label}`;
    button.setAttribute("aria-label", button.title);
    button.classList.add("download");
    return button;
  });
  return h(
    `section.panel.${stem}`,
    { "aria-label": name },
    h("header", h("h2", name, " ", h("span", title)), h("div.tools", tool, downloads)),
    content,
    h("p.quiet", ...caption),
  );
}
