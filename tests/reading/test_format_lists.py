"""The lists of formats that users read agree with the table of formats."""

import re
from pathlib import Path

import pytest

from lexrank.reading.formats.table import FORMATS

ROOT = Path(__file__).parents[2]
#: The rows of the table that exist only to tell the user what to do.
REFUSED = {format.name for format in FORMATS if format.read.__name__ == "refuse"}


def tables_of_the_manual():
    """The formats that are read and those that are refused, each row as (names, suffixes)."""
    page = (ROOT / "docs" / "input.md").read_text("utf-8")
    section = page.partition("\n## Formats\n")[2].partition("\n#")[0]
    tables = re.findall(r"^\|---.*\n((?:\|.*\n)+)", section, re.MULTILINE)
    cells = [re.findall(r"^\| (.*?) \| (.*?) \|", table, re.MULTILINE) for table in tables]
    return [
        [(names.split(", "), re.findall(r"`(\.[\w.]+)`", suffixes)) for names, suffixes in rows]
        for rows in cells
    ]


@pytest.mark.parametrize("format", FORMATS, ids=lambda format: format.name)
def test_the_manual_lists_every_format_with_its_suffixes(format):
    read, refused = tables_of_the_manual()
    rows = refused if format.name in REFUSED else read
    [suffixes] = [suffixes for names, suffixes in rows if format.name in names]
    assert set(format.suffixes) <= set(suffixes)


def test_the_manual_lists_no_format_that_is_not_read():
    read, _ = tables_of_the_manual()
    listed = {name for names, _ in read for name in names}
    # These are stored in one of the other formats, so the table has no row for them.
    without_a_row = {"News export", "Similarity matrix", "Workspace", "ZIP"}
    assert listed - without_a_row == {format.name for format in FORMATS} - REFUSED


def test_the_upload_dialog_names_every_format_that_is_read():
    source = (ROOT / "assets" / "web" / "toolbar" / "sources.js").read_text("utf-8")
    declaration = source.partition("const FORMATS =")[2].partition(";\n")[0]
    shown = "".join(re.findall(r'"(.*?)"', declaration))
    # The dialog is short, so it has one everyday word for a group of formats.
    groups = {
        "web pages": ("HTML", "MHTML"),
        "notebooks": ("Notebook",),
        "e-mail": ("EML", "mbox"),
        "chats": ("Chat", "Slack"),
        "subtitles": ("SRT", "VTT"),
        "transcripts": ("Transcript",),
        "spreadsheets": ("XLS", "XLSB", "XLSX", "ODS", "HTML table"),
        "JSON": ("JSON Lines",),
    }
    word_for = {name: word for word, names in groups.items() for name in names}
    read = {format.name for format in FORMATS} - REFUSED
    assert [name for name in read if word_for.get(name, name) not in shown] == []
