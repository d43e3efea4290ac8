"""A table in HTML, which many sites offer for download under the name of an Excel file."""

import re
from dataclasses import dataclass, field

from lxml import etree

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading.tables.table import Merge, Row, Sheet, check_cell_count, filled_rows

#: The parser is given this many characters at a time.
_CHUNK = 50_000
_NOT_TEXT = {"script", "style", "title", "xml"}
_LINE_BREAKS = {"br", "p", "div", "li"}
_SPACES = re.compile(r"\s+")


def html_sheet(text: str, progress: Progress = unreported) -> Sheet:
    """The table with the most text, and a note if there is text outside it."""
    tables = _Tables()
    parser = etree.HTMLParser(target=tables)
    for start in reporting(range(0, len(text), _CHUNK), stage(progress, 0, 0.9)):
        parser.feed(text[start : start + _CHUNK])
    parser.close()
    fullest = max(tables.found, key=lambda table: table.characters, default=_Table())
    outside = tables.characters - fullest.characters
    notes = [f"only its largest table is read. That leaves out {outside:,} characters of text."]
    rows = filled_rows(reporting(fullest.rows, stage(progress, 0.9, 1)))
    return Sheet(rows, fullest.merges, notes if outside else [])


@dataclass
class _Table:
    rows: list[Row] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    characters: int = 0
    #: The pieces of text of the cell that is open, if one is, and its position.
    pieces: list[str] | None = None
    column: int = 0
    #: For each position, the last row that a cell from an earlier row covers.
    covered: dict[int, int] = field(default_factory=dict)

    def start_row(self) -> None:
        self.rows.append((len(self.rows) + 1, []))

    def start_cell(self, height: int, width: int) -> int:
        """Gives the number of positions that this adds to the row."""
        if not self.rows:
            self.start_row()
        number, cells = self.rows[-1]
        before = len(cells)
        while self.covered.get(len(cells), 0) >= number:
            cells.append("")
        self.pieces, self.column = [], len(cells)
        cells += [""] * width
        if height > 1:
            self.merges.append(Merge(self.column, number, number + height - 1))
            self.covered |= dict.fromkeys(range(self.column, len(cells)), number + height - 1)
        return len(cells) - before

    def end_cell(self) -> None:
        if self.pieces is not None:
            lines = (" ".join(line.split()) for line in "".join(self.pieces).split("\n"))
            self.rows[-1][1][self.column] = "\n".join(filter(None, lines))
        self.pieces = None


class _Tables:
    """A target for lxml's parser. It builds no tree, so it needs no limits but a table's."""

    def __init__(self) -> None:
        self.found: list[_Table] = []
        self.characters = 0
        self._open: list[_Table] = []
        self._cells = self._unseen = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._unseen += tag in _NOT_TEXT
        if tag == "table":
            self._open.append(_Table())
            if len(self._open) > limits.MAX_MARKUP_DEPTH:
                raise InputError(f"it is nested more than {limits.MAX_MARKUP_DEPTH} levels deep.")
        if not self._open:
            return
        table = self._open[-1]
        if tag == "tr":
            table.end_cell()
            table.start_row()
            self._cells += 1
        elif tag in ("td", "th"):
            table.end_cell()
            height = _span(attributes.get("rowspan"), limits.MAX_TABLE_ROWS)
            width = _span(attributes.get("colspan"), limits.MAX_TABLE_COLUMNS)
            self._cells += table.start_cell(height, width)
        elif tag in _LINE_BREAKS and table.pieces is not None:
            table.pieces.append("\n")
        check_cell_count(self._cells)

    def end(self, tag: str) -> None:
        self._unseen -= tag in _NOT_TEXT
        if self._open and tag in ("td", "th", "table"):
            self._open[-1].end_cell()
            if tag == "table" and (table := self._open.pop()).characters:
                self.found.append(table)

    def data(self, text: str) -> None:
        if self._unseen:
            return
        characters = len(text.strip())
        self.characters += characters
        if self._open and (table := self._open[-1]).pieces is not None:
            table.pieces.append(_SPACES.sub(" ", text))
            table.characters += characters

    def close(self) -> None:
        while self._open:
            self.end("table")


def _span(value: str | None, most: int) -> int:
    return min(max(int(value[:9]), 1), most) if value and value.isdecimal() else 1
