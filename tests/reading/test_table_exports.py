"""Tables as databases, web sites and spreadsheets save them."""

import io
from datetime import datetime

import openpyxl
import pytest

from lexrank.reading.formats import table_in
from tests.packages import xlsx, zipped
from tests.reading.writers import as_xlsx
from tests.support import read_one, texts_in

A, B, C = REVIEWS = [
    "The tent went up in ten minutes.",
    "One pole snapped, in a light wind.",
    "It kept us dry at the café.",
]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (r'"A \"dry\", warm tent; so they say."', 'A "dry", warm tent; so they say.'),
        (r'"The pegs are 6\", and they bend."', 'The pegs are 6", and they bend.'),
        (r'"\"Dry\" is not what I call \"it\""', '"Dry" is not what I call "it"'),
        ('"It is \\"dry\\".\nIt\\\'s in C:\\\\tents."', 'It is "dry".\nIt\'s in C:\\tents.'),
        (r"The 6\" pegs bend at once.", 'The 6" pegs bend at once.'),
        # Doubled quotation marks, where a backslash is text.
        (r'"I saved the plan in C:\tents\"', "I saved the plan in C:\\tents\\"),
        (r'"The log says ""a \""b\"" c"" and stops."', r'The log says "a \"b\" c" and stops.'),
    ],
)
def test_quotation_marks_are_escaped_by_a_backslash_or_doubled(cell, text, delimiter):
    rows = [["id", "review", "stars"], ["1", f'"{B}"', "2"], ["2", cell, "1"], ["3", C, "5"]]
    assert texts_in("a.csv", "\n".join(map(delimiter.join, rows))) == [B, text, C]


ROWS = "".join(f"<tr><td>{n}</td><td>{text}</td></tr>" for n, text in enumerate(REVIEWS))
TABLE = f"<table><tr><th>Stars</th><th>Said</th></tr>{ROWS}</table>"
TABS = "Stars\tSaid\r\n" + "".join(f"{n}\t{text}\r\n" for n, text in enumerate(REVIEWS))


@pytest.mark.parametrize(
    "data",
    [
        TABLE,
        f"<html><head><title>Export</title><style>td {{}}</style></head><body>{TABLE}",
        f'<meta charset="windows-1252">{TABLE}'.encode("cp1252"),
        TABLE.replace("</td>", "").replace("</tr>", "\n").replace("<td>", "<TD>"),
        TABLE.replace("é", "&eacute;").replace("pole ", "<b>pole</b>\n  "),
        TABLE.replace("<table>", '<table><tr><td colspan="2">March</td></tr>'),
        f"<table><tr><td>{TABLE}</td></tr></table>",
        f'<?xml version="1.0" encoding="utf-8"?><html>{TABLE}</html>',
        TABS,
        TABS.encode("utf-16"),
        TABS.replace("\t", ";"),
    ],
    ids=range(11),
)
def test_html_or_delimited_text_that_is_named_as_a_workbook(data):
    collection = read_one("a.XLS", data)
    assert [(d.text, d.fields) for d in collection.documents] == [
        (text, {"Stars": str(n)}) for n, text in enumerate(REVIEWS)
    ]
    assert [cells[1] for _, cells in table_in(collection.sources[0]).rows] == REVIEWS


def test_text_outside_the_html_table_is_mentioned():
    notes = read_one("a.xls", f"<h1>March</h1>{TABLE}").notes
    assert "leaves out 5 characters" in notes[0].text


def test_other_files_that_are_named_as_a_workbook():
    assert texts_in("a.xls", f"{A}\n{B}") == [f"{A}\n{B}"]
    assert texts_in("a.xls", f"<html><body><p>{A}</p></body></html>") == [A]
    (problem,) = read_one("a.xls", '<?xml version="1.0"?><Workbook xmlns="urn:x"><Table>').problems
    assert "Save it as XLSX or CSV" in problem


def merged(rows, *ranges):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in ranges:
        book.active.merge_cells(cells)
    book.save(file)
    return file.getvalue()


def test_a_merged_cell_gives_its_value_to_each_row_that_it_covers():
    rows = [["", "Survey"], [], ["", "Site", "Said"]]
    rows += [["", "North", A], ["", "", B], [], ["", "", C], ["", "", A], ["", "South", B]]
    documents = read_one("a.xlsx", merged(rows, "B1:C2", "B4:B7")).documents
    assert [d.fields["Site"] for d in documents] == ["North", "North", "North", "", "South"]


def test_a_merged_cell_of_text_is_said_once():
    rows = [["Site", "Said"], ["North", A], ["South"], ["East", B]]
    assert texts_in("a.xlsx", merged(rows, "B2:B3")) == [A, B]


def test_a_merged_cell_in_html():
    rows = f"<tr><td rowspan=2>North<td>{A}<tr><td>{B}<tr><td><td>{C}"
    documents = read_one("a.xls", f"<table><tr><th>Site<th>Said{rows}</table>").documents
    assert [(d.fields["Site"], d.text) for d in documents] == [("North", A), ("North", B), ("", C)]


def test_the_last_moment_that_a_database_can_write():
    never = datetime(9999, 12, 31, 23, 59, 59, 997_000)
    (document,) = read_one("a.xlsx", as_xlsx([["Until", "Said"], [never, A]])).documents
    assert document.fields == {"Until": "9999-12-31 23:59:59"}


def test_a_hidden_row_is_read_like_any_other():
    row = '<row hidden="{}"><c t="inlineStr"><is><t>{}</t></is></c></row>'
    assert texts_in("a.xlsx", zipped(xlsx(row.format(0, A) + row.format(1, B)))) == [A, B]
