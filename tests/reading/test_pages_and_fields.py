"""What a citation needs: the page of a sentence, and the title and date of its document."""

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

import lexrank
from tests.packages import docx, pptx, zipped
from tests.reading.markup.reading import SENTENCES, STORY, problem
from tests.reading.office.test_docx import paragraph, styled
from tests.reading.office.test_other_formats import shape
from tests.reading.pdf.printing import FERRY, WALL, WAVES, Printer, wrapped
from tests.support import read_one


def pages(name, data):
    sentences = lexrank.summarize(read_one(name, data).documents).sentences
    return [(sentence.text, sentence.page) for sentence in sentences]


def fields(name, data):
    return dict(read_one(name, data).documents[0].fields)


@pytest.mark.parametrize("skipped", [0, 1])
def test_a_sentence_has_the_page_on_which_it_starts(skipped):
    lines = wrapped(f"• {FERRY} {WAVES} {WALL}")
    printer = Printer().lines(lines[:5]).page()
    for _ in range(skipped):
        printer.lines(["Figure 1: The wall from the sea."]).page()
    assert pages("a.pdf", printer.lines(lines[5:]).data()) == [
        (FERRY, 1),
        (WAVES, 1),
        (WALL, 2 + skipped),
    ]


def test_a_slide_is_a_page():
    slides = [shape(SENTENCES[0]), "", shape(SENTENCES[1])]
    assert pages("a.pptx", zipped(pptx(slides))) == [(SENTENCES[0], 1), (SENTENCES[1], 3)]


@pytest.mark.parametrize(
    ("claimed", "expected"),
    [("A longer wall", {"Title": "A longer wall"}), ("Microsoft Word - wall.doc", {})],
)
def test_a_pdf_has_the_title_that_it_also_prints_and_not_the_date_of_its_file(claimed, expected):
    printer = Printer().heading("A Longer Wall", size=18).text(FERRY)
    printer.canvas.setTitle(claimed)
    assert fields("a.pdf", printer.data()) == expected


def test_a_paper_has_its_printed_title_and_date():
    printer = Printer().heading("A longer wall for the ferry", size=18)
    printer.lines(["Received: 3 March 2031 Published: 9 May 2031"]).heading("Abstract").text(FERRY)
    expected = {"Title": "A longer wall for the ferry", "Date": "2031-05-09"}
    assert fields("a.pdf", printer.data()) == expected


def test_word_has_them_from_its_styles():
    body = styled("Title", "The piers") + styled("Date", "May 9, 2031") + paragraph(SENTENCES[0])
    assert fields("a.docx", zipped(docx(body))) == {"Title": "The piers", "Date": "2031-05-09"}
    body = styled("Heading1", "The piers") + paragraph(SENTENCES[0])
    assert fields("a.docx", zipped(docx(body))) == {}


def test_a_web_page_has_them_without_the_name_of_its_site():
    head = "<title>Bridge shut for repairs | Orrin Post</title>"
    head += '<meta property="article:published_time" content="2031-05-09T08:00:00Z">'
    page = f"<html><head>{head}</head><h1>Bridge shut for repairs</h1>{STORY}"
    assert fields("a.html", page) == {"Title": "Bridge shut for repairs", "Date": "2031-05-09"}


def test_markdown_and_newswire_have_them():
    text = f'---\ntitle: "The piers"\ndate: 2031-05-09\n---\n{SENTENCES[0]}'
    assert fields("a.md", text) == {"Title": "The piers", "Date": "2031-05-09"}
    story = f"<DOC><DOCNO> APW19981017.0151 </DOCNO><TEXT>{SENTENCES[0]}</TEXT></DOC>"
    assert fields("story", story) == {"Date": "1998-10-17"}


def scanned(printer, *stamps):
    for stamp in stamps:
        printer.canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 612, 792)
        printer.at(770).lines([stamp]).page()
    return printer


@pytest.mark.parametrize("stamps", [["XXXXXXXX"], [f"Filed 3 May, page {n} of 3" for n in "123"]])
def test_a_scan_with_a_stamp_is_named_with_its_pages_and_the_remedy(stamps):
    message = problem("a.pdf", scanned(Printer(), *stamps).data())
    assert "it is a scan" in message
    assert "run OCR" in message
    assert ("pages 1–3" if stamps[1:] else "page 1") in message


def test_scanned_pages_among_others_get_a_note():
    printer = scanned(Printer().text(FERRY).text(WAVES).page(), "Exhibit A", "Exhibit B")
    (note,) = read_one("a.pdf", printer.data()).notes
    assert "a scan or a picture fills pages 2–3" in note.text


def test_a_scan_that_has_been_through_ocr_is_read():
    printer = Printer()
    printer.canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 612, 792)
    assert read_one("a.pdf", printer.text(FERRY).text(WAVES).data()).notes == ()
