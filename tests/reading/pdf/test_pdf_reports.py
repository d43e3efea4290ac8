"""Covers, and bullets that are drawn apart from their text."""

import pytest

from tests.reading.pdf.printing import FERRY, WALL, WAVES, Printer

NAMES = ["Prepared for the Harbour Board", "Office of Coastal Works", "Second draft, spring term"]
NOTICE = "The views in this report are those of its writers and not those of the harbour board."


def with_body(printer):
    printer.page().heading("Contents").lines(["Findings " + "." * 40 + " 3"])
    return printer.page().heading("Findings").text(FERRY).text(WAVES).text(WALL)


@pytest.mark.parametrize("title", ["A Longer Wall", "Would a longer wall help?"])
@pytest.mark.parametrize("gap", [0, 40])
def test_a_cover_with_a_large_title(title, gap):
    printer = Printer().lines([title], size=24, after=90)
    for name in NAMES:
        printer.lines([name], after=gap)
    assert with_body(printer).prose() == [FERRY, WAVES, WALL]


def test_a_centred_cover_in_the_type_of_the_body():
    printer = Printer()
    printer.canvas.setFont("Times-Roman", 10)
    for at, line in enumerate(["A Longer Wall", *NAMES]):
        printer.canvas.drawCentredString(306, 500 - 24 * at, line)
    assert with_body(printer).prose() == [FERRY, WAVES, WALL]


def test_a_sentence_on_a_cover_stays_prose():
    printer = Printer().lines(["A Longer Wall"], size=24, after=90).text(NOTICE, after=60)
    assert with_body(printer.lines(NAMES)).prose() == [NOTICE, FERRY, WAVES, WALL]


def test_a_short_first_page_of_prose_is_no_cover():
    printer = Printer().lines(["A Longer Wall"], size=24).text(NOTICE).text(WALL)
    printer.lines(["More on this below"])
    assert with_body(printer).prose()[:3] == [NOTICE, WALL, "More on this below"]


ITEMS = [
    ["The ferry was cancelled on nine days of", "the last winter because of the waves"],
    ["Freight waited on the quay for a whole week"],
    ["Nobody could reach the clinic on the mainland"],
]


def listed(marks, font, size, order, columns=(72,)):
    """The same list, with its marks drawn before all the text, beside it or after it."""
    printer = Printer(size)
    printer.canvas.setFont("Times-Roman", 10)
    strokes, y = [], size[1] - 90
    for mark, lines in zip(marks, ITEMS, strict=True):
        strokes += [(order, font, x, y, mark) for x in columns]
        for line in lines:
            strokes += [(0, "Times-Roman", x + 18, y, line) for x in columns]
            y -= 12
    for _, face, x, y, text in sorted(strokes, key=lambda stroke: (stroke[0], stroke[2] // 300)):
        printer.canvas.setFont(face, 10)
        printer.canvas.drawString(x, y, text)
    return printer


@pytest.mark.parametrize("size", [(612, 792), (640, 360)])
@pytest.mark.parametrize("order", [-1, 1])
@pytest.mark.parametrize(("mark", "font"), [("•", "Times-Roman"), ("➢", "DejaVu")])
@pytest.mark.parametrize("columns", [(72,), (72, 340)])
def test_bullets_that_are_drawn_apart(mark, font, size, order, columns):
    printer = listed([mark] * 3, font, size, order, columns)
    assert printer.read() == [("prose", " ".join(lines)) for lines in ITEMS] * len(columns)


@pytest.mark.parametrize("marks", [["1.", "2.", "3."], "–––"])
def test_numbers_and_dashes_read_as_if_drawn_with_their_text(marks):
    apart, beside = (listed(marks, "Times-Roman", (612, 792), order) for order in (1, 0))
    assert apart.read() == beside.read()
