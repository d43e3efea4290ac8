"""A sentence stays whole, whatever is printed in the middle of it."""

import pytest

from tests.reading.pdf.printing import FERRY, WALL, WAVES, Printer, plain, raised, wrapped

START, END = wrapped(WAVES)[:2], wrapped(WAVES)[2:]


def test_across_columns():
    printer = Printer().text(FERRY).lines(START).at().lines(END, x=320).text(WALL, x=320)
    assert printer.prose() == [FERRY, WAVES, WALL]


def test_across_columns_that_are_drawn_right_one_first():
    printer = Printer().lines(END, x=320).text(WALL, x=320).at().text(FERRY).lines(START)
    assert printer.prose() == [FERRY, WAVES, WALL]


def test_across_columns_that_are_drawn_a_row_at_a_time():
    text = " ".join([FERRY, WAVES, WALL])
    printer, lines = Printer(), wrapped(text)
    for left, right in zip(lines[:6], [*lines[6:], ""], strict=False):
        y = printer.y
        printer.lines([left]).at(y).lines([right], x=320, after=0)
    assert " ".join(printer.prose()) == text


def test_across_a_page_before_a_capital():
    lines = ["The wall was paid for by the ferry owners and the", "Harbour Board in equal shares."]
    printer = Printer().text(FERRY).lines(lines[:1]).page().lines(lines[1:])
    assert printer.prose() == [FERRY, " ".join(lines)]


def test_across_a_footnote_whose_mark_is_left_out():
    printer = Printer().runs(plain("The wall is old."), raised("1"), plain(" So is the quay."))
    printer.at(640).text(FERRY).lines(START)
    printer.at(100).runs(("1", "Times-Roman", 6, 3), ("It was built twice.", "Times-Roman", 8, 0))
    assert printer.page().lines(END).read() == [
        ("prose", "The wall is old. So is the quay."),
        ("prose", FERRY),
        ("prose", WAVES),
        ("footnote", "[1]It was built twice."),
    ]


def test_across_a_figure():
    printer = Printer().lines(START).page().lines(["Wave height", "Month"], size=7)
    printer.lines(["Figure 2: Waves by month."], after=20).lines(END)
    assert printer.read() == [
        ("prose", WAVES),
        ("table", "Wave height\nMonth"),
        ("caption", "Figure 2: Waves by month."),
    ]


def test_across_an_equation():
    printer = Printer().text(FERRY).lines(["The height of a wave is then"])
    printer.lines(["h = a + b t"], x=150).lines(["where t is the time since low water."])
    assert printer.read()[1:] == [
        ("prose", "The height of a wave is then […] where t is the time since low water."),
        ("equation", "h = a + b t"),
    ]


def test_across_a_stamp_running_heads_and_page_numbers():
    printer = Printer()
    for number, lines in enumerate([START, END], start=1):
        printer.lines(lines).at(750).lines(["Harbour Letters"]).at(40).lines([str(number)], x=300)
        printer.canvas.rotate(90)
        printer.at(-30).lines(["Draft"], x=300, size=20).page()
    assert printer.read() == [
        ("prose", WAVES),
        ("page furniture", "Draft\nHarbour Letters\n1"),
        ("page furniture", "Draft\nHarbour Letters\n2"),
    ]


@pytest.mark.parametrize("x", [45, 330])
def test_across_line_numbers(x):
    printer = Printer()
    for number, line in enumerate(wrapped(WAVES), start=11):
        y = printer.y
        printer.lines([str(number)], x=x, size=6).at(y).lines([line], after=0)
    assert printer.read() == [("prose", WAVES), ("page furniture", "11 12 13 14")]


def test_in_a_narrow_quotation_whose_lines_start_with_capitals():
    quoted = ["The wall belongs to the Outer", "Island Ferry Company and the", "Harbour Board."]
    printer = Printer().lines(quoted, x=130).lines(wrapped(FERRY, 90))
    assert printer.prose() == [" ".join(quoted), FERRY]


def test_across_the_items_that_complete_it():
    printer = Printer().text(FERRY).lines(["We set out to measure:"])
    printer.lines(["• the height of the waves", "• the cost of a wall"])
    assert printer.prose()[1:] == [
        "We set out to measure: the height of the waves; the cost of a wall."
    ]


def test_across_a_page_that_starts_like_a_caption():
    lines = ["The days on which it was late are all listed in", "Table 2. They were windy."]
    printer = Printer().text(FERRY).lines(lines[:1]).page().lines(lines[1:])
    assert printer.prose() == [FERRY, " ".join(lines)]


@pytest.mark.parametrize(
    ("sizes", "stretch", "mode"),
    [([10, 11, 9, 10], 100, 3), ([1, 1, 1, 1], 1000, 0)],
    ids=["OCR", "bitmap font"],
)
def test_in_type_whose_stated_size_is_wrong(sizes, stretch, mode):
    printer = Printer()
    text = printer.canvas.beginText(72, 700)
    text.setTextRenderMode(mode)
    text.setHorizScale(stretch)
    for size, line in zip(sizes, wrapped(WAVES), strict=True):
        text.setFont("Times-Roman", size, leading=12)
        text.textLine(line)
    printer.canvas.drawText(text)
    assert printer.read() == [("prose", WAVES)]
