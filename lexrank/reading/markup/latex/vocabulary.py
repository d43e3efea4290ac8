"""What LaTeX's common commands and environments mean for the text.

A command that is not listed prints nothing, and the text of its arguments is kept.
"""

from lexrank.reading.blocks import Role


def _commands(names: str) -> list[str]:
    return [f"\\{name}" for name in names.split()]


HEADINGS = _commands("part chapter section subsection subsubsection paragraph subparagraph")
DEFINITIONS = _commands("newcommand renewcommand providecommand DeclareRobustCommand def gdef edef")
CITATIONS = _commands("cite citep citealp parencite autocite footcite shortcite citeyearpar")
NAMED_CITATIONS = _commands("citet Citet citealt citeauthor textcite Textcite newcite")
CROSS_REFERENCES = _commands("ref eqref autoref cref Cref vref pageref")
INCLUSIONS = _commands("input include subfile")
BREAKS = _commands("par item bibitem maketitle newpage clearpage")

#: Commands whose argument is a block of its own.
ROLE_OF_COMMAND: dict[str, Role] = {
    **dict.fromkeys(
        _commands(
            "title subtitle author date affiliation affil institute institution address email "
            "keywords ccsdesc"
        ),
        "front matter",
    ),
    **dict.fromkeys(_commands("footnote footnotetext thanks marginpar endnote"), "footnote"),
    **dict.fromkeys(_commands("caption captionof subcaption"), "caption"),
    **dict.fromkeys(_commands("frametitle framesubtitle"), "heading"),
    "\\abstract": "prose",
    "\\todo": "hidden text",
}
#: Commands with this many arguments that are not printed.
SETTINGS = {
    **dict.fromkeys(
        _commands(
            "documentclass usepackage RequirePackage includegraphics vspace hspace color textcolor "
            "colorbox bibliography bibliographystyle addbibresource pagestyle thispagestyle index "
            "nocite bibitem parbox scalebox rotatebox raisebox cline cmidrule rowcolor "
            "cellcolor hypersetup graphicspath captionsetup lstset tikzset usetikzlibrary phantom "
            "pagenumbering selectlanguage foreignlanguage geometry linespread stepcounter "
            "lstinputlisting includepdf bibinfo hyphenation theoremstyle"
        ),
        1,
    ),
    **dict.fromkeys(
        _commands(
            "setlength addtolength setcounter addtocounter resizebox multicolumn multirow rule "
            "fontsize markboth newtheorem DeclareMathOperator let fcolorbox"
        ),
        2,
    ),
    **dict.fromkeys(_commands("definecolor addcontentsline newenvironment renewenvironment"), 3),
}

ROLE_OF_ENVIRONMENT: dict[str, Role] = {
    **dict.fromkeys(("figure", "wrapfigure", "sidewaysfigure", "tikzpicture"), "caption"),
    **dict.fromkeys(("table", "wraptable", "sidewaystable", "longtable"), "table"),
    **dict.fromkeys(("tabular", "tabularx", "tabulary", "tabbing"), "table"),
    **dict.fromkeys(("algorithm", "algorithmic", "CCSXML"), "code"),
    **dict.fromkeys(("titlepage", "keywords", "keyword", "IEEEkeywords"), "front matter"),
    "thebibliography": "references",
}
EQUATIONS = {
    "equation",
    "align",
    "alignat",
    "flalign",
    "gather",
    "multline",
    "eqnarray",
    "displaymath",
}
#: Environments with this many arguments that are not printed.
ENVIRONMENT_SETTINGS = {
    **dict.fromkeys(("tabular", "longtable", "minipage", "subfigure", "multicols", "column"), 1),
    **dict.fromkeys(("thebibliography", "otherlanguage", "spacing", "adjustbox"), 1),
    **dict.fromkeys(("tabularx", "tabulary", "wrapfigure", "wraptable"), 2),
}

ACCENTS = dict(
    zip(
        _commands("` ' ^ ~ = u . \" r H v d c k"),
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328",
        strict=True,
    )
)
LETTERS = dict(zip(_commands("ss ae AE oe OE o O aa AA l L i j"), "ßæÆœŒøØåÅłŁıȷ", strict=True))
SIGNS = {
    **dict(zip(_commands("% & $ # _ { } S P dag ddag"), "%&$#_{}§¶†‡", strict=True)),
    **dict(zip(_commands("pounds euro copyright textdegree textmu"), "£€©°µ", strict=True)),
    **dict(zip(_commands("textendash textemdash textless textgreater"), "–—<>", strict=True)),
    **dict(zip(_commands("textbackslash textasciitilde slash"), "\\~/", strict=True)),
    **dict.fromkeys(_commands("ldots dots textellipsis"), "…"),
    **dict.fromkeys([*_commands(", ; : quad qquad newline hfill newblock"), "\\ ", "\\\n"], " "),
    **{"\\LaTeX": "LaTeX", "\\TeX": "TeX", "\\and": ", ", "~": " ", "&": " "},
    **{"\\eg": "e.g.", "\\ie": "i.e.", "\\etal": "et al."},
}
LIGATURES = {"---": "—", "--": "–", "``": "“", "''": "”", "`": "‘"}
#: Environments that count themselves, for cross-references.
NUMBERED = {"theorem", "lemma", "proposition", "corollary", "definition", "algorithm"}
