"""One invented paper, typeset in many layouts, so that its every sentence is known."""

import random
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from tests.harness import find_chromium

# fmt: off
_WHO = ["The survey team", "Each field officer", "The Northern Water Board", "A second laboratory",
        "Our hydrological model", "The council's engineer", "An independent reviewer"]
_DID = ["measured", "underestimated", "reconstructed", "compared", "documented", "questioned"]
_WHAT = ["the seasonal fall in the water level", "the effect of orchard irrigation",
         "the long-term recharge of the aquifer", "the efficiency of 40 shallow wells",
         "the concentration of dissolved nitrate", "the uncertainty shown in Figure 1"]
_WHERE = ["near the Eastgate Pumping Station", "in the summer of 2031", "beneath the old town",
          "on both sides of the valley (see Table 1)", "before the autumn rain arrived"]
_WHY = ["", ", although the instruments were unreliable", ", because residents had complained",
        ", and the difference was about 3.5 metres", ", which Upper Valley Growers disputed"]
_SECTIONS = ["Introduction", "Earlier surveys", "Methods", "Results", "Discussion", "Conclusion"]
#: Each LaTeX layout's class, its options, and more of its preamble.
_LATEX = {
    "article": ("article", "11pt", r"\pagestyle{headings}"),
    "two columns": ("article", "twocolumn", r"\usepackage{times}"),
    "manuscript": ("article", "12pt", r"\usepackage{lineno}\linenumbers\linespread{1.7}"),
    "ragged": ("scrartcl", "parskip=half", r"\usepackage{palatino}\raggedright"),
    "AMS": ("amsart", "", ""),
    "IEEE": ("IEEEtran", "journal", r"\markboth{Invented Water Letters}{Dry wells}"),
    "LNCS": ("llncs", "runningheads", r"\institute{Institute of Wells, Orrin}"),
    "Elsevier": ("elsarticle", "5p,times", ""),
    "REVTeX": ("revtex4-2", "aps,prb,reprint,citeautoscript", ""),
}
#: Each web layout's style sheet. LibreOffice gets the first.
_CSS = {
    "plain": "body { font: 11pt serif }",
    "two columns": "main { columns: 2; text-align: justify; font: 10pt serif } p { margin: 0; "
                   "text-indent: 1.5em } h2 { font-size: 11pt }",
    "three columns": "main { columns: 3; font: 9pt/1.5 sans-serif }",
}
# fmt: on
_CAPTION = "Weekly readings from the town wells over two summers. Each point is one visit."
_NOTE = "Two private boreholes were left out, because their owners kept no logs."
_KEYWORDS = "water level, orchard irrigation, aquifer recharge, shallow wells"
_ENTRY = "A. Arvel and T. Brisk. The water level of shallow wells. Invented Water Letters, 20{:02}."
_ROWS = [["Site", "Depth", "Fall"], ["Old town wells", "12.5", "3.1"], ["Orchard", "40.0", "4.4"]]


def _paragraphs() -> list[list[str]]:
    """The abstract, four for each section, and the appendix."""
    pick = random.Random(1).choice
    return [
        [f"{pick(_WHO)} {pick(_DID)} {pick(_WHAT)} {pick(_WHERE)}{pick(_WHY)}." for _ in range(6)]
        for _ in range(4 * len(_SECTIONS) + 2)
    ]


SENTENCES = [sentence for paragraph in _paragraphs() for sentence in paragraph]
HEADINGS = [*_SECTIONS, "Instruments"]


def _latex(name: str, options: str, preamble: str) -> str:
    abstract, *body, appendix = _paragraphs()
    rows = r"\\".join(" & ".join(row) for row in _ROWS)
    inserts = [
        rf"\begin{{figure}}[t]\centering\rule{{4cm}}{{2cm}}\caption{{{_CAPTION}}}\end{{figure}}",
        r"\begin{equation}h(t)=h_0-\frac{Q}{4\pi T}\sum_{i=1}^n W(u_i)\end{equation}",
        rf"\begin{{table}}[tb]\centering\caption{{{_CAPTION}}}"
        rf"\begin{{tabular}}{{lrr}}\hline {rows}\end{{tabular}}\end{{table}}",
        "",
    ]
    text = ""
    for index, (first, *rest) in enumerate(body):
        text += rf"\section{{{_SECTIONS[index // 4]}}}" if index % 4 == 0 else ""
        note = rf"\footnote{{{_NOTE}}}" if index % 3 == 0 and name != "revtex4-2" else ""
        text += f"{first}{note} {' '.join(rest)}\n{inserts[index % 4]}\n\n"
    front = [r"\maketitle", rf"\begin{{abstract}}{' '.join(abstract)}\end{{abstract}}"]
    if name in ("amsart", "elsarticle", "revtex4-2"):
        front.reverse()
    entries = "".join(rf"\bibitem{{r{year}}}{_ENTRY.format(year)}" for year in range(12))
    return (
        rf"\documentclass[{options}]{{{name}}}{preamble}\begin{{document}}"
        r"\title{Why the town wells run dry}\author{First Author and Second Author}"
        rf"{''.join(front)}\par\noindent\textbf{{Keywords:}} {_KEYWORDS}\par {text}"
        rf"\begin{{thebibliography}}{{99}}{entries}\end{{thebibliography}}"
        rf"\appendix\section{{Instruments}}{' '.join(appendix)}\end{{document}}"
    )


def _html(css: str) -> str:
    abstract, *body, appendix = (" ".join(paragraph) for paragraph in _paragraphs())
    rows = "".join("<tr><td>" + "<td>".join(row) for row in _ROWS)
    inserts = [
        f"<div style='margin: 1em 0'><hr><small>Figure 1. {_CAPTION}</small></div>",
        "",
        f"<div style='margin: 1em 0'>Table 1. {_CAPTION}</div><table width=90%>{rows}</table>",
        "",
    ]
    text = ""
    for index, paragraph in enumerate(body):
        text += f"<h2>{_SECTIONS[index // 4]}</h2>" if index % 4 == 0 else ""
        text += f"<p>{paragraph}<sup>{index + 1}</sup></p>{inserts[index % 4]}"
    entries = "".join(f"<li>{_ENTRY.format(year)}" for year in range(12))
    return (
        f"<!doctype html><title>Dry wells</title><style>{css}</style>"
        "<h1>Why the town wells run dry</h1><p>First Author and Second Author</p><main>"
        f"<h2>Abstract</h2><p>{abstract}<p><b>Keywords:</b> {_KEYWORDS}</p>{text}"
        f"<h2>References</h2><ol>{entries}</ol><h2>Instruments</h2><p>{appendix}</main>"
    )


def typeset(folder: Path) -> Iterator[tuple[str, Path | None]]:
    """Each layout's name and file; None where its program, class or font is not installed."""
    # LaTeX must stop at an error, or a missing font would give a PDF without the text.
    latex = ["pdflatex", "-interaction=batchmode", "-halt-on-error"]
    for name, layout in _LATEX.items():
        yield _make(folder, f"LaTeX, {name}", ".tex", _latex(*layout), latex)
    for name, css in _CSS.items():
        name = f"Chromium, {name}"
        chromium = [
            find_chromium() or "chromium",
            "--headless",
            "--no-sandbox",
            f"--user-data-dir={folder}/chromium",
        ]
        yield _make(folder, name, ".html", _html(css), [*chromium, f"--print-to-pdf={name}.pdf"])
    office = ["soffice", f"-env:UserInstallation={folder.as_uri()}/office", "--convert-to", "pdf"]
    yield _make(folder, "LibreOffice", ".html", _html(_CSS["plain"]), office)


def _make(
    folder: Path, name: str, suffix: str, source: str, command: list[str]
) -> tuple[str, Path | None]:
    (folder / (name + suffix)).write_text(source, "utf-8")
    if shutil.which(command[0]):
        subprocess.run([*command, name + suffix], cwd=folder, capture_output=True, timeout=120)
    made = folder / f"{name}.pdf"
    return name, made if made.exists() else None
