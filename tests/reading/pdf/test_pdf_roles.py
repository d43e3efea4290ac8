"""What is not prose is kept, under its role."""

import pytest

from tests.reading.pdf.printing import FERRY, WALL, WAVES, Printer, plain, wrapped

ENTRIES = [f"[{n}] A. Arvel. On harbour walls. Harbour Letters, 203{n}." for n in (1, 2, 3)]


def test_a_paper_from_title_to_appendix():
    printer = Printer().heading("A longer wall", size=18).lines(["First Author"], size=12)
    printer.heading("Abstract").text(FERRY, size=9).lines(["Keywords: ferry, wall"])
    printer.heading("1 Method").heading("1.1 Waves", size=10).text(WAVES)
    printer.heading("Competing interests").lines(["The authors own no ferry."])
    printer.heading("References").lines(ENTRIES[:1], size=9).heading("A Costs").text(WALL)
    assert [(block.role, block.level, block.text) for block in printer.blocks()] == [
        ("front matter", 0, "A longer wall"),
        ("front matter", 0, "First Author"),
        ("heading", 1, "Abstract"),
        ("prose", 0, FERRY),
        ("front matter", 0, "Keywords: ferry, wall"),
        ("heading", 1, "1 Method"),
        ("heading", 2, "1.1 Waves"),
        ("prose", 0, WAVES),
        ("front matter", 0, "Competing interests"),
        ("front matter", 0, "The authors own no ferry."),
        ("references", 0, "References"),
        ("references", 0, ENTRIES[0]),
        ("heading", 1, "A Costs"),
        ("prose", 0, WALL),
    ]


def test_unnumbered_headings_take_their_level_from_their_look():
    printer = Printer().text(FERRY).heading("Method", 14).heading("Waves", 11).text(WAVES)
    first, *rest = wrapped(WALL)
    printer.runs(("Costs. ", "Times-Bold", 10, 0), plain(first)).lines(rest)
    blocks = printer.heading("Results", 14).text(FERRY).blocks()
    levels = [(block.text, block.level) for block in blocks if block.role == "heading"]
    assert levels == [("Method", 1), ("Waves", 2), ("Costs.", 3), ("Results", 1)]
    assert blocks[5].text == WALL


def test_references_without_a_heading():
    assert Printer().text(FERRY).lines(ENTRIES).text(WALL).prose() == [FERRY, WALL]


def test_bold_words_in_a_reference_do_not_end_the_list():
    printer = Printer().text(FERRY).text(WAVES).heading("References")
    title = "A survey of the walls of the small harbours in the north, 2031."
    for body in ("Harbour Board: ", "Ferry Office: "):
        printer.runs((body, "Times-Bold", 10, 0), plain(title))
    assert printer.prose() == [FERRY, WAVES]


def test_a_section_on_references_is_prose():
    assert Printer().text(FERRY).heading("References").text(WAVES).prose() == [FERRY, WAVES]


def test_contents():
    entries = ["1 Method . . . . . . . . 2", "2 Results . . . . . . . . 5"]
    printer = Printer().heading("Contents").lines(entries).page().text(FERRY)
    assert printer.read() == [
        ("contents", "Contents"),
        ("contents", "\n".join(entries)),
        ("prose", FERRY),
    ]


def test_a_table_of_numbers():
    printer = Printer().text(FERRY)
    for row in (["Berth", "May", "June"], ["North quay", "1.5", "2.5"]):
        y = printer.y
        for column, cell in enumerate(row):
            printer.at(y).lines([cell], x=72 + 80 * column, after=0)
    printer.at(printer.y - 12).text(WALL)
    table = "Berth May June\nNorth quay 1.5 2.5"
    assert printer.read() == [("prose", FERRY), ("table", table), ("prose", WALL)]


def test_a_table_whose_cells_are_sentences():
    printer = Printer().text(FERRY)
    for y in (620, 580):
        for x in (72, 220):
            printer.at(y).lines(["The berth is closed when", "the wind is in the east."], x=x)
    assert printer.at(520).text(WALL).prose() == [FERRY, WALL]


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("Fig. 3 Waves at the mouth of the harbour.", "caption"),
        ("Table II. Days on which the ferry was late.", "caption"),
        ("Figure 3 shows the waves at the harbour mouth.", "prose"),
        ("Table 2.1 lists the days on which it was late.", "prose"),
        ("How to cite this article: Arvel, On walls.", "front matter"),
        ("Received: 3 March 2031", "front matter"),
        ("Keywords are chosen by the harbour board.", "prose"),
    ],
)
def test_labels(text, role):
    assert Printer().text(FERRY).lines([text]).text(WALL).read()[1] == (role, text)


def test_small_print_under_a_line_with_a_gap_is_no_table_or_footnote():
    printer = Printer().text(FERRY).text(WAVES).text(WAVES).heading("3 Summary of the decision")
    y = printer.y
    printer.lines(["No. 24-117."], size=8).at(y).lines(["Heard on 4 March"], x=200, size=8)
    assert printer.lines(wrapped(WALL, 80), size=8).prose()[-1] == WALL


def test_code():
    printer = Printer().text(FERRY).lines(["print(wall)"], font="Courier").text(WALL)
    assert printer.read()[1] == ("code", "print(wall)")


def test_slides_have_a_title_and_items_and_do_not_repeat_themselves():
    printer = Printer(size=(720, 405))
    items = ["Nine days lost last winter alone", "waves too high", "no shelter"]
    for shown in (2, 3):
        printer.heading("The ferry", size=32)
        for item in items[:shown]:
            printer.lines([item], size=20)
        printer.page()
    kept = [pair for pair in printer.read() if pair[0] != "page furniture"]
    assert kept == [("heading", "The ferry"), *(("prose", item) for item in items)]


@pytest.mark.parametrize("days", [(1, 2, 3), (1, 1, 1)])
def test_pages_that_are_alike_are_not_all_furniture(days):
    printer, texts = Printer(), [f"The ferry to the island was late on day {n}." for n in days]
    for text in texts:
        printer.lines([text]).page()
    assert printer.prose() == texts
