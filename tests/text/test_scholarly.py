"""What papers and reports bring: citation marks, abbreviations, sections and reference lists."""

import textwrap
from dataclasses import asdict

import pytest

import lexrank
from lexrank.cli import main
from lexrank.reading.document import Collection, Document, with_restored
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.text.idf import background_idf
from lexrank.text.structure import structured
from lexrank.text.terms import Analyzer
from tests.reading.markup.reading import SENTENCES, outline
from tests.support import read_one, split

ENTRIES = [
    "[1] A. Moor. Piers and their cracks. Journal of Bridges, 4(2):11-19, 1999.",
    "[2] B. Ash and C. Fen. Ferries in winter. Harbour Press, 2004.",
    "[3] D. Reed. The cost of closures. Transport Letters, 9:1-8, 2011.",
]
REPORT = f"""1 Introduction

{" ".join(SENTENCES[:2])}

2 Costs

{" ".join(SENTENCES[2:])}

References

""" + "\n".join(ENTRIES)


@pytest.mark.parametrize(
    "sentences",
    [
        ["The pier cracked.[12]", "Nobody saw it."],
        ["The pier cracked.[3, 4]", "Nobody saw it."],
        ["The pier cracked.²", "Nobody saw it."],
        ["The crack is in Fig. 14(c).", "Nobody saw it."],
        ["It shows in Figs. 2 and 3, Eqs. 4 and 5 and Refs. 6 and 7.", "Nobody saw it."],
        ["The load was < 5 tonnes.", "Nobody saw it.", "The wind was > 9 knots."],
    ],
)
def test_scholarly_sentences(sentences):
    assert split(" ".join(sentences)) == sentences


def test_inline_bullets_start_sentences():
    items = ["Close the bridge at once.", "Run more ferries.", "Repair both piers."]
    assert [text.lstrip("• ") for text in split(" ".join(f"• {item}" for item in items))] == items


def test_text_pasted_from_a_pdf_is_rejoined():
    lines = "\n".join(textwrap.wrap(" ".join(SENTENCES), 48))
    assert split(lines.replace("after engineers found\n", "after engi-\nneers found ")) == SENTENCES


def test_turkish_has_two_pairs_of_i():
    term = Analyzer("tr", False).term
    assert (term("IŞIK"), term("İzmir")) == (term("ışık"), term("izmir"))
    assert term("kır") != term("kir")


def test_a_korean_word_has_the_idf_of_its_stem():
    person, with_particle, unknown = background_idf(["사람", "사람들에게", "쀍뛟"], "ko", False)
    assert with_particle == person < unknown / 2


def test_plain_text_has_sections_and_its_references_are_set_aside_with_a_note():
    headings = outline(structured(Document(REPORT)).parts)
    assert headings[:2] == [
        (1, "1 Introduction"),
        (1, "2 Costs"),
    ]
    result = lexrank.summarize([REPORT])
    assert [row.text for row in result.sentences] == SENTENCES
    assert any("set aside as not prose: references" in note for note in result.notes)


def test_everything_can_be_ranked_from_python_and_the_command_line(tmp_path, capsys):
    everything = lexrank.summarize([REPORT], rank_everything=True)
    assert any("Harbour Press" in row.text for row in everything.sentences)
    assert not any("set aside" in note for note in everything.notes)

    (path := tmp_path / "report.txt").write_text(REPORT)
    main(["summarize", str(path)])
    assert "set aside" in capsys.readouterr().err
    main(["summarize", str(path), "--rank-everything", "--json"])
    assert "Harbour Press" in capsys.readouterr().out


def test_a_workspace_keeps_the_parts_and_the_choice_to_rank_one():
    document = structured(Document(REPORT))
    last = len(document.parts) - 1
    document = with_restored(document, range(last, last + 1), True)
    opened = read_one("w.json", dump_workspace(Collection((document,)), Settings()))
    assert opened.documents == (document,)
    result = lexrank.summarize(opened.documents, **asdict(opened.settings))
    assert any("Harbour Press" in row.text for row in result.sentences)
