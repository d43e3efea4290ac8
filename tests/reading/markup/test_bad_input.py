"""Whatever a file holds, a reader gives blocks or an InputError."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexrank.errors import InputError
from lexrank.reading.document import Source
from lexrank.reading.formats.readers import OpenedFile
from lexrank.reading.formats.table import FORMAT_OF_NAME
from lexrank.reading.markup import bounds
from tests.reading.markup.reading import STORY, problem

MARKDOWN = (
    "---\na: b\n---\n# A {#a}\n> [!NOTE]\n> b[^1] $x$ [[c|d]] ^[e]\n\n"
    "[^1]: f\n\n|a|b|\n|-|-|\n|c|d|"
    "\n\n!!! note\n    g\n\nh\n: i\n\n```math\n\\frac{a}{b}\n```\n- [ ] <b>j</b> $$k$$"
)
SAMPLES = {
    "HTML": "<html><style>.a .b{display:none}</style><body class=a><h1>A</h1><p>a<span class=b>b"
    "</span><sup><a href='#n'>1</a></sup> \\(x\\) <math><msub><mi>a</mi><mi>b</mi></msub></math>"
    f"<table><tr><th>a<td>b</table><pre>1. A\n\n  It is so.\n  * b</pre>{STORY}"
    '<script type=math/tex>a</script><script>{"articleBody": "a"}</script>',
    "Markdown": MARKDOWN,
    "Notebook": json.dumps(
        {
            "cells": [
                {"cell_type": "heading", "level": 1, "source": ["A"]},
                {"cell_type": "code", "source": "b", "outputs": [{"text": ["c"]}]},
            ]
        }
    ),
    "SGML": "<DOC><DOCNO>1</DOCNO><TEXT><P>A &amp; b&#38;<ANNOTATION>c</ANNOTATION></TEXT></DOC>",
    "VTT": "WEBVTT\n\nNOTE a\n\n1\n00:01.000 --> 00:02.000\n<v A>- b [c]...</v>\n\n"
    "00:00:02,000 --> 00:00:03,000\nAL: ...b &amp; <c>d</c>.\n",
    "Transcript": "Title\n\n0:0:1.0 --> 0:0:2.5\nAda\nb\n\nBen  0:03\nc.\n[00:04] Ada: d.\nBen: e.",
    "EML": "From: =?utf-8?q?=C3=A9?=\nSubject: Fw: é\nContent-Type: multipart/mixed; boundary=b\n\n"
    "--b\nContent-Type: text/plain; charset*=utf-8''utf-8; format=flowed\n\na \nb\n> c\n-- \nd\n"
    "--b\nContent-Type: message/rfc822\n\nContent-Type: text/html\n"
    "Content-Transfer-Encoding: base64\n\nPHA+YQ==\n"
    "--b\nContent-Disposition: attachment; filename*0*=utf-8''a%C3%A9\n\ne\n--b--\n",
    "LaTeX": "\\newcommand{\\a}[2][b]{#1#2}\\def\\c#1{#1}\\begin{document}\\section{A}\\label{a}"
    "\\a{b} \\'e \\ref{a} \\cite[b]{c} $x$$y$ \\[z\\]\\footnote{d}\\begin{table}a&b\\\\\\caption{e}"
    "\\end{table}\\item[f] \\verb|g| \\begin{align}h\\end{align}\\SI{1}{m}\\end{document}",
}
SIGNS = st.sampled_from([*"<>{}[]()\\$%&#*:;=\"'-. \n\t\x0b\x01\x85\xa0\u2028é😀9²", "&#1;", ""])
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), SIGNS), max_size=6)


@pytest.mark.parametrize("kind", SAMPLES)
@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(edits=EDITS, kept=st.one_of(st.just(1), st.floats(0, 1)))
def test_a_mutated_or_truncated_file_gives_blocks_or_an_input_error(kind, edits, kept):
    text = SAMPLES[kind]
    for place, length, sign in edits:
        start = int(place * len(text))
        text = text[:start] + sign + text[start + length :]
    text = text[: int(kept * len(text))]
    try:
        entries = FORMAT_OF_NAME[kind].read(OpenedFile(Source("", text.encode()), text)).entries
    except InputError:
        return
    for _, blocks, *_ in entries:
        assert all((block.role == "heading") == (block.level > 0) for block in blocks)


@pytest.mark.parametrize(
    ("name", "text", "limit"),
    [
        ("a.html", "<p>a" * 60, "MAX_TAGS"),
        ("a.html", "<p a b c>" * 20, "MAX_ATTRIBUTES"),
        ("a.html", "<div>" * 60, "MAX_HTML_DEPTH"),
        ("a.md", "*a" * 60, "MAX_MARKDOWN_MARKS"),
        ("a.md", "|a" * 9 + "\n" + "|-" * 9 + "\nb" * 9, "MAX_TAGS"),
        ("a.srt", "1\n0:01 --> 0:02\na\n" * 20, "MAX_LINES"),
        ("a.tex", "\\def\\a{\\b\\b}\\def\\b{\\a\\a}\\a", "MAX_LATEX_TOKENS"),
        ("a.tex", "{" * 60, "MAX_LATEX_DEPTH"),
        ("a.eml", "Content-Type: message/rfc822\n\n" * 60, "MAX_MAIL_DEPTH"),
        ("a.eml", "Content-Type: multipart/mixed; boundary=b\n" + "\n--b\n" * 60, "MAX_MAIL_PARTS"),
        ("a.eml", "To: a\n" * 60, "MAX_MAIL_HEADERS"),
        ("a.ipynb", json.dumps({"cells": [{}] * 60}), "MAX_CELLS"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_a_refusal_names_its_limit(name, text, limit, monkeypatch):
    monkeypatch.setattr(bounds, limit, 50)
    message = problem(name, text)
    assert "limit" in message
    assert " 50" in message


def test_markdown_nested_too_deeply_is_refused_and_not_cut():
    assert "limit of 40" in problem("a.md", ">" * 60 + " Deep.")
