"""Word files: prose in tables, covers, and pictures without text."""

import io

import docx
import pytest
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt
from PIL import Image

from tests.packages import odt, zipped
from tests.support import read_one

OPENING = "The committee met in the boat shed at seven and went through the list."
SAID = [
    "The slipway is cracked in two places. A mason will look at it.",
    "Fees stay as they are for another year.",
    "Members asked for a second rack for the canoes before the summer",
    "Motion carried.",
]


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return read_one("a.docx", file.getvalue())


def texts(document, role):
    return [part.text for part in saved(document).documents[0].parts if part.role == role]


def with_table(rows):
    document = docx.Document()
    document.add_paragraph(OPENING)
    table = document.add_table(0, len(rows[0]))
    for row in rows:
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text = text
    return document


@pytest.mark.parametrize("beside", [["Chair"], ["Harbour Master", "3 March 2024", "Open"]])
def test_sentences_in_minutes_are_prose_and_the_cells_beside_them_are_not(beside):
    header = ["Item", "Discussion", *["Owner"] * len(beside)]
    document = with_table([header, *([str(n), text, *beside] for n, text in enumerate(SAID))])
    assert texts(document, "prose") == [OPENING, *SAID]
    assert texts(document, "table")[:3] == [" | ".join(header), "0", " | ".join(beside)]


def test_a_table_of_data_with_one_remark_stays_a_table():
    rows = [[f"Berth {n}", "12.5 m", "Paid in full", ""] for n in range(8)]
    document = with_table([*rows, ["Berth 9", "8 m", "Unpaid", SAID[1]]])
    assert texts(document, "prose") == [OPENING]


COVER = ["Boats and berths", "Prepared for the members", "Finance Committee", "Spring term"]


@pytest.mark.parametrize("look", ["large", "centred", "styled"])
@pytest.mark.parametrize("end", ["break", "section", "before"])
def test_a_cover_is_front_matter(look, end):
    document = docx.Document()
    lines = [document.add_paragraph(text) for text in COVER]
    if look == "large":
        lines[0].runs[0].font.size = Pt(28)
    elif look == "styled":
        lines[0].style = "Title"
    else:
        for line in lines:
            line.alignment = WD_ALIGN_PARAGRAPH.CENTER
    if end != "before":
        document.add_page_break() if end == "break" else document.add_section()
    document.add_paragraph(OPENING).paragraph_format.page_break_before = end == "before"
    assert texts(document, "prose") == [OPENING]
    assert texts(document, "front matter")[-3:] == COVER[1:]


def test_a_first_page_with_a_list_is_no_cover():
    document = docx.Document()
    document.add_heading("Agenda", 0)
    for text in COVER:
        document.add_paragraph(text, "List Bullet")
    document.add_page_break()
    document.add_paragraph(OPENING)
    assert texts(document, "prose") == [*COVER, OPENING]


def test_a_file_of_pictures_gets_the_advice_for_a_scan():
    document, picture = docx.Document(), io.BytesIO()
    assert saved(document).problems == ("a.docx: it has no text.",)
    Image.new("L", (8, 8)).save(picture, "PNG")
    document.add_picture(picture)
    document.sections[0].footer.paragraphs[0].text = "Page 1"
    assert "run OCR on the file" in saved(document).problems[0]
    document.add_paragraph(OPENING)
    assert texts(document, "prose") == [OPENING]
    scan = zipped(odt("<text:p><draw:frame><draw:image/></draw:frame></text:p>"))
    assert "run OCR on the file" in read_one("a.odt", scan).problems[0]
