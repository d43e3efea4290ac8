"""One stage decides roles from wording, so the format makes no difference."""

import io
import textwrap
from html import escape

import pytest
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate

import lexrank
from lexrank.reading.blocks import Block
from lexrank.reading.roles import assign_roles
from tests.packages import docx, epub, odt, zipped
from tests.reading.markup.reading import SENTENCES
from tests.support import read_one

ENTRIES = [
    "Moor, A. (1999). Piers and the cracks that the frost makes in them. Bridge Letters 4, 11-19.",
    "Ash, B. and Fen, C. (2004). How ferries cope with the winter. Harbour Press.",
]
LAST = "The engineers walked the whole length of both piers twice in every week of the winter."
#: A heading is a list of one text.
THESIS = [
    "Cracks in Harbour Piers",
    "First Author, University of Orrin",
    ["Abstract"],
    SENTENCES[0],
    "Keywords: bridges, ferries, frost",
    ["Declaration"],
    "All of the work in this thesis is my own, and none of it has been examined before.",
    ["Acknowledgements"],
    "I thank the crew of the ferry for their patience during two winters of questions.",
    ["List of Abbreviations"],
    "HBA Harbour bridge authority",
    ["Contents"],
    "Introduction . . . . . . . . . . 1",
    "Discussion . . . . . . . . . . 2",
    ["Introduction"],
    " ".join(SENTENCES[1:3]),
    "Figure 1: The two piers, as they are seen from the ferry.",
    ["Discussion"],
    f"• {SENTENCES[3]}",
    ["Literature Cited"],
    *ENTRIES,
    ["Further reading"],
    "The harbour board's own history of the bridge",
    ["Appendix A"],
    LAST,
]


def written(heading, paragraph, between=""):
    return between.join(
        heading.format(p[0]) if p != str(p) else paragraph.format(p) for p in THESIS
    )


def as_pdf():
    file, styles = io.BytesIO(), getSampleStyleSheet()
    SimpleDocTemplate(file).build(
        [
            Paragraph(escape(p), styles["BodyText"])
            if p == str(p)
            else Paragraph(p[0], styles["h2"])
            for p in THESIS
        ]
    )
    return file.getvalue()


HTML = written("<h2>{}</h2>", "<p>{}</p>")
RUN = "<w:r><w:t>{}</w:t></w:r></w:p>"
TEXT = written("{}", "{}", "\n\n")
FILES = {
    "a.txt": lambda: TEXT,
    "wrapped.txt": lambda: "\n".join(textwrap.fill(line, 60) for line in TEXT.split("\n")),
    "lines.txt": lambda: written("{}", "{}", "\n"),
    "old-mac.txt": lambda: TEXT.replace("\n", "\r"),
    "a.md": lambda: written("## {}", "{}", "\n\n"),
    "a.html": lambda: f"<html><body>{HTML}</body></html>",
    "a.epub": lambda: zipped(epub([HTML])),
    "a.docx": lambda: zipped(
        docx(written(f'<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>{RUN}', f"<w:p>{RUN}"))
    ),
    "unstyled.docx": lambda: zipped(docx(written(f"<w:p>{RUN}", f"<w:p>{RUN}"))),
    "a.odt": lambda: zipped(odt(written("<text:h>{}</text:h>", "<text:p>{}</text:p>"))),
    "a.rtf": lambda: (
        "{\\rtf1\\ansi " + written("{{\\b {}}}\\par ", "{}\\par ").replace("•", "\\'95") + "}"
    ),
    "a.tex": lambda: (
        "\\documentclass{article}\\begin{document}\n"
        + written("\\section*{{{}}}", "{}", "\n\n")
        + "\n\\end{document}"
    ),
    "a.pdf": as_pdf,
}


@pytest.mark.parametrize("name", FILES)
def test_one_document_gives_the_same_sentences_in_every_format(name):
    result = lexrank.summarize(read_one(name, FILES[name]()).documents)
    assert [sentence.text for sentence in result.sentences] == [*SENTENCES, LAST]


def prose(*texts):
    blocks = [Block(t) if t == str(t) else Block(t[0], "heading", 1) for t in texts]
    return [block.text for block in assign_roles(blocks) if block.role == "prose"]


@pytest.mark.parametrize(
    "title",
    [
        "References",
        "Declaration",
        "Funding",
        "Contents",
        "Abbreviations",
        "Keywords",
        "Acknowledgements",
    ],
)
def test_a_section_that_only_has_such_a_title_is_prose(title):
    assert prose(SENTENCES[0], [title], *SENTENCES[1:]) == SENTENCES


@pytest.mark.parametrize(
    "text",
    [
        "To cite an example, the bridge at Orrin was shut for a year.",
        "Copyright claims held up the drawings for a year.",
        "Published March 3, 2021 in a local paper, the story reached the board a week later.",
        "Table 2 lists the days on which the bridge was shut.",
        "I waited and waited..........and the ferry never came",
    ],
)
def test_prose_that_starts_like_a_label_is_prose(text):
    assert prose(text) == [text]


def test_references_run_to_their_last_entry():
    stray = ["Notes on bridges : a journal of the society"]
    untitled = "A long account of the bridge, as it was told to the harbour board by its keeper."
    listed = [ENTRIES[0], stray, *ENTRIES, untitled, ENTRIES[1]]
    assert prose(SENTENCES[0], ["References"], *listed, ["Costs"], LAST) == [SENTENCES[0], LAST]


def test_prose_that_cites_its_sources_ends_the_references():
    text = f"{SENTENCES[0][:-1]} (Moor, 1999). Ash and Fen (2004) found the same at Orrin. {LAST}"
    assert prose(["References"], *ENTRIES, ["Earlier closures"], text) == [text]


def test_a_summary_at_the_end_makes_no_title_page():
    texts = ["Zwei Pfeiler gerissen", *SENTENCES]
    assert prose(*texts, ["Zusammenfassung"], LAST) == [*texts, LAST]


def test_a_list_of_abbreviations_may_hold_a_sentence_and_entries_in_bold():
    entries = [Block(text) for text in ("HBA Harbour authority", "kn Knots", "LW Low water", LAST)]
    bold = [Block("Hz:", "heading", 3), Block("Hertz")]
    blocks = [Block("Abbreviations", "heading", 1), *entries, *bold, Block("Costs", "heading", 1)]
    assert [block.role for block in assign_roles(blocks)] == ["front matter"] * 7 + ["heading"]


def test_abbreviations_with_leaders_are_no_prose():
    assert prose(LAST, "HBA . . . . . . . . . . Harbour bridge authority") == [LAST]


@pytest.mark.parametrize(
    ("typed", "paragraphs"),
    [
        ("The board met on\n12 May 2021.", ["The board met on 12 May 2021."]),
        ("The bridge is\nshut.\nUse the ferry.", ["The bridge is shut.", "Use the ferry."]),
        ("Harbour Office\nQuay Street", ["Harbour Office", "Quay Street"]),
        ("Bring:\n- a coat\n- a ticket", ["Bring:", "- a coat", "- a ticket"]),
    ],
)
def test_a_typed_line_break_ends_a_paragraph_unless_it_is_in_mid_sentence(typed, paragraphs):
    assert prose(typed) == paragraphs
