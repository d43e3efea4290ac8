import json

import pytest

from tests.reading.markup.reading import SENTENCES, outline, parts, problem, prose, texts
from tests.support import read_one


@pytest.mark.parametrize(
    "source",
    [
        "> [!NOTE]\n> The bridge is shut.",
        "!!! warning\n    The bridge is shut.",
        "::: tip\nThe bridge is shut.\n:::",
        "- [x] The bridge is shut.",
        "The bridge is shut.[^a]\n\n[^a]: Since Friday.",
        "The bridge^[The old one.] is shut.",
        "The [[Harbour Bridge|bridge]] is ==shut==.",
        "The bridge is shut [@city2031, p. 4].",
        "[TOC]\n\nThe bridge is shut. {{< figure src=a.png >}}",
        "    The bridge is shut.",
        f"The bridge is shut. ![](data:image/png;base64,{'A+' * 200_000})",
    ],
    ids=range(11),
)
def test_extensions_leave_only_the_sentence(source):
    assert prose("a.md", source) == ["The bridge is shut."]


def test_each_part_has_its_role():
    blocks = parts(
        "a.md",
        f"---\ntitle: Bay\n---\n# Bridge {{#top}}\n{SENTENCES[0]}[^1]\n\n## Costs\n\n"
        "|Pier|Cost|\n|-|-|\n|North|6|\n\n```\nThis is shown as typed.\n```\n\n$$\na \\le b\n$$\n\n"
        "[^1]: By the city.\n\n## References\n- City report.\n",
    )
    assert outline(blocks) == [(1, "Bridge"), (2, "Costs")]
    assert [(b.role, b.text) for b in blocks if b.role != "heading"] == [
        ("front matter", "title: Bay"),
        ("prose", SENTENCES[0]),
        ("table", "Pier Cost"),
        ("table", "North 6"),
        ("code", "This is shown as typed."),
        ("equation", "a ≤ b"),
        ("footnote", "By the city."),
        ("references", "References"),
        ("references", "City report."),
    ]


def test_dollars_are_maths_or_money():
    assert prose("a.md", "If $x_i * y_i$ grows, it costs $5 to $10, or $3/$4.") == [
        "If x_i * y_i grows, it costs $5 to $10, or $3/$4."
    ]


def test_a_sentence_stays_whole_around_a_displayed_equation():
    assert prose("a.md", "The load is\n$$w = mg$$\nwhere m is the mass.") == [
        "The load is […] where m is the mass."
    ]


def test_a_very_long_paragraph_stays_one():
    paragraph = " ".join(SENTENCES * 40)
    assert prose("a.md", paragraph.replace("bridge", "*bridge*")) == [paragraph]


CELLS = [
    {"cell_type": "markdown", "source": ["# Loads\n", "The bridge\n", "is shut."]},
    {"cell_type": "code", "source": "load()", "outputs": [{"data": {"text/plain": ["42"]}}]},
]


@pytest.mark.parametrize(
    ("name", "notebook"),
    [
        ("a.ipynb", {"cells": CELLS}),
        ("a.json", {"cells": CELLS}),
        ("old.ipynb", {"worksheets": [{"cells": CELLS}]}),
    ],
)
def test_a_notebook_ranks_its_markdown_and_keeps_its_code(name, notebook):
    blocks = parts(name, json.dumps(notebook))
    assert outline(blocks) == [(1, "Loads")]
    assert texts(blocks) == ["The bridge is shut."]
    assert texts(blocks, "code") == ["load()", "42"]


@pytest.mark.parametrize("text", ['{"cells": [', '{"cells": [3]}', "[]"])
def test_a_damaged_notebook_is_named(text):
    assert "not a Jupyter notebook" in problem("a.ipynb", text)


def test_each_sgml_story_is_a_document_with_its_header_aside():
    story = "<DOC><DOCNO>{}</DOCNO><HEADLINE>Shut</HEADLINE><TEXT>\n\tIt is\nshut.</TEXT></DOC>"
    first, second = read_one("wire", story.format("A1") + story.format("A2")).documents
    assert (first.name, second.name, first.text) == ("wire, A1", "wire, A2", "It is shut.")
    assert texts(first.parts, "front matter") == ["A1 Shut"]
