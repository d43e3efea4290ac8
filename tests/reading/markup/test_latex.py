import pytest

from tests.reading.markup.reading import outline, parts, prose, texts
from tests.support import read_one


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("It is \\emph{very} {\\bf old}.% ask\n It is 5\\% rust.", "It is very old.It is 5% rust."),
        ("Caf\\'e, na\\\"{\\i}ve, Stra\\ss e, \\c{c}a.", "Café, naïve, Straße, ça."),
        ("``Shut'' --- for 3--4 days.", "“Shut” — for 3–4 days."),
        ("It rusts~\\citep[p.~2]{a,b}, as shown in \\cite{c}.", "It rusts, as shown in [3]."),
        ("If $\\alpha_i \\leq \\frac{a+b}{2}$, stop.", "If α_i ≤ (a+b)/2, stop."),
        ("\\newcommand{\\at}[2][old]{the #1 #2}See \\at{pier}.", "See the old pier."),
        ("\\def\\x#1{#1#1}\\looseness=-1 A \\x{ha} \\textcolor{red}{b}.", "A haha b."),
        ("See \\href{http://a.b/%20}{this} or \\verb|a_%b|.", "See this or a_%b."),
        ("It is \\[ w = mg \\] where m is mass.", "It is […] where m is mass."),
        ("It is \\iffalse not \\fi shut.", "It is shut."),
        (r"It is \iffalse\iftrue a\else b\fi c\else now \fi shut.", "It is now shut."),
        (r"It is \iffalse shut.", "It is shut."),
        (r"\newif\iflong It is \iflong not \fi\longtrue\iflong shut\else open\fi.", "It is shut."),
        (r"\def\blind{1}It is \if0\blind ours\fi\if1\blind shut\fi.", "It is shut."),
        (r"It is \ifx\a\undefined shut\else open\fi\ifnum 1>2 a\fi.", "It is shut."),
        (r"\newtoggle{a}It is \iftoggle{a}{open}{shut} $a\iff b$.", "It is shut a⇔ b."),
        (r"\NewDocumentCommand\at{O{old} m}{#1 #2}\let\by=\at An \by{pier}.", "An old pier."),
        (r"It rusts \Parencites[2]{a}[3]{b}\supercite{c}\citeyear{d}.", "It rusts."),
        (r"\citeA{b} say so.\begin{thebibliography}9\bibitem{a}A\bibitem[B]{b}B", "[2] say so."),
        (r"\section{A}\label{a}See \cref{a}, \eqref{a}.\\*[1ex] Go.", "See Section 1, (1). Go."),
        (r"\newacronym{a}{RC}{r\'einforced}\Glspl{a} are \acl{a}.", "RCs are réinforced."),
        (r"It is \SI{5}{\kilo\metre\per\hour}, \enquote{slow}.", "It is 5 km/h, “slow”."),
        (r"""\usepackage[english,ngerman]{babel}"`Gr"o"se"' z"ahlt.""", "„Größe“ zählt."),
        (r"""\usepackage[english]{babel}It is "an old" pier.""", 'It is "an old" pier.'),
    ],
)
def test_source_is_read_as_it_would_print(source, printed):
    assert prose("a.tex", source) == [printed]


def test_each_part_of_a_paper_has_its_role():
    blocks = parts(
        "paper",
        r"""\documentclass[a4paper]{article} \usepackage{url} \title{Piers}
        \begin{document} \maketitle \begin{abstract} We look. \end{abstract}
        \section{Loads} Table~\ref{t} in Section~\ref{s} has\footnote{In tonnes.}
        \begin{table}[h] \begin{tabular}{lr} North & 6 \\ South & 5 \end{tabular}
        \caption{Loads.}\label{t} \end{table} the loads.
        \subsection{Method}\label{s} \begin{equation} w = mg \end{equation}
        \begin{itemize} \item Weigh it. \item Wait. \end{itemize}
        \begin{verbatim}x = {1\end{verbatim}
        \begin{thebibliography}{9} \bibitem{a} City report. \end{thebibliography}
        \end{document} Old draft.""",
    )
    assert outline(blocks) == [(1, "Abstract"), (1, "Loads"), (2, "Method")]
    assert [(b.role, b.text) for b in blocks if b.role != "heading"] == [
        ("front matter", "Piers"),
        ("prose", "We look."),
        ("prose", "Table 1 in Section 1.1 has the loads."),
        ("footnote", "In tonnes."),
        ("table", "North 6"),
        ("table", "South 5"),
        ("caption", "Loads."),
        ("equation", "w = mg"),
        ("prose", "Weigh it."),
        ("prose", "Wait."),
        ("code", "x = {1"),
        ("references", "City report."),
        ("hidden text", "Old draft."),
    ]


def test_a_brace_left_open_costs_only_its_section():
    blocks = parts("a.tex", "One.\\footnote{Open\n\n\\section{Next} Two.")
    assert texts(blocks) == ["One.", "Two."]


def test_included_files_are_named_and_not_opened():
    (note,) = read_one("a.tex", "It is shut. \\input{method}").notes
    assert "method" in note.text


def test_the_title_and_date_are_fields():
    source = r"\title{Old \\ piers\thanks{Funded.}}\date{6 May 2024} It is shut."
    fields = read_one("a.tex", source).documents[0].fields
    assert fields == {"Title": "Old piers", "Date": "2024-05-06"}
