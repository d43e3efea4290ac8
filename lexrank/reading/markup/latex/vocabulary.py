"""What LaTeX's common commands and environments mean for the text.

A command that is not listed prints nothing, and the text of its arguments is kept.
"""

import re

from lexrank.reading.blocks import Role


def _commands(names: str) -> list[str]:
    return [f"\\{name}" for name in names.split()]


HEADINGS = _commands("part chapter section subsection subsubsection paragraph subparagraph")
DEFINITIONS = _commands(
    "newcommand renewcommand providecommand DeclareRobustCommand def gdef edef let "
    "NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand ProvideDocumentCommand"
)
#: Every package has commands of its own, such as \Citep, \parencites or \citeA.
CITATION = re.compile(r"\\(?!nocite|.*style|.*name\Z|citetext|.*(?:font|color))[a-zA-Z]*[cC]ite\w*")
#: These print the authors as part of the sentence.
NAMED_CITATION = re.compile(r"\\(?:[cC]ite(?:t|alt|author|A|N|asnoun)|(?:[tT]ext|new)cites?)")
CROSS_REFERENCES = _commands("ref vref pageref subref labelcref")
#: These print a word such as "Figure" before the number.
NAMED_REFERENCES = _commands("autoref Autoref cref Cref fref Fref prettyref")
ACRONYM = re.compile(r"\\(?:[gG]ls(?:pl)?|[aA]c[slf]?p?|[aA]cr(?:short|long|full)(?:pl)?)")
#: Commands that are simplest to define in TeX itself.
PRELUDE = (
    r"\def\enquote#1{“#1”}\def\eqref#1{(\ref{#1})}\def\ensuremath#1{$#1$}\def\mintinline#1{}"
    r"\def\crefrange#1#2{\cref{#1} to \ref{#2}}\let\Crefrange\crefrange\def\texorpdfstring#1#2{#1}"
    r"\newcommand\SI[3][]{#2 \si{#3}}\let\qty\SI\newcommand\numrange[3][]{#2 to #3}"
    r"\newcommand\SIrange[4][]{#2 to #3 \si{#4}}\let\qtyrange\SIrange{}"
)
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
            "nocite parbox scalebox rotatebox raisebox cline cmidrule rowcolor "
            "cellcolor hypersetup graphicspath captionsetup lstset tikzset usetikzlibrary phantom "
            "pagenumbering selectlanguage foreignlanguage geometry linespread stepcounter "
            "lstinputlisting includepdf bibinfo hyphenation theoremstyle setcitestyle citestyle"
        ),
        1,
    ),
    **dict.fromkeys(
        _commands(
            "setlength addtolength setcounter addtocounter resizebox multicolumn multirow rule "
            "fontsize markboth newtheorem DeclareMathOperator fcolorbox"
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
    "IEEEeqnarray",
    "dmath",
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
LETTERS |= {
    **dict(zip(_commands("glqq glq flqq guillemotleft guillemetleft og"), "„‚««««", strict=True)),
    **dict(zip(_commands("textquotesingle textquoteleft textquoteright"), "'‘’", strict=True)),
    **dict(zip(_commands("textquotedblleft textquotedbl"), '“"', strict=True)),
}
SIGNS = {
    **dict(zip(_commands("grqq grq frqq guillemotright guillemetright fg"), "“‘»»»»", strict=True)),
    **dict(zip(_commands("textquotedblright textperthousand texteuro"), "”‰€", strict=True)),
    **dict(zip(_commands("textpm texttimes textregistered texttrademark"), "±×®™", strict=True)),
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
#: What babel makes of a quotation mark and the sign after it, in the languages that have this.
SHORTHANDS = {
    **{'"`': "„", "\"'": "“", '"<': "«", '">': "»", '"=': "-", '"---': "—"},
    **{'"-': "", '"|': "", '""': "", '"s': "ß", '"z': "ß", '"S': "SS", '"ck': "ck", '"ff': "ff"},
    **{f'"{vowel}': f"{vowel}\u0308" for vowel in "aeiouAEIOU"},
}
WITH_SHORTHANDS = re.compile(
    r"^[^%\n]*?\\(?:usepackage|documentclass) ?(?:\[[^\]]{0,500}?|\{n?)"
    r"(?:german|austrian|dutch|swedish|finnish|russian|ukrainian)",
    re.MULTILINE,
)
#: The prefixes and units of siunitx.
UNITS = dict(
    pair.split("=")
    for pair in [
        "nano=n",
        "micro=µ",
        "milli=m",
        "centi=c",
        "kilo=k",
        "mega=M",
        "giga=G",
        "metre=m",
        "meter=m",
        "gram=g",
        "kilogram=kg",
        "second=s",
        "minute=min",
        "hour=h",
        "litre=L",
        "liter=L",
        "hertz=Hz",
        "watt=W",
        "volt=V",
        "ampere=A",
        "joule=J",
        "newton=N",
        "pascal=Pa",
        "kelvin=K",
        "mole=mol",
        "byte=B",
        "celsius=°C",
        "degreeCelsius=°C",
        "degree=°",
        "percent=%",
        "per=/",
        "squared=²",
        "cubed=³",
    ]
)
#: Environments that count themselves, for cross-references.
NUMBERED = {"theorem", "lemma", "proposition", "corollary", "definition", "algorithm"}
