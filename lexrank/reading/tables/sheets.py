"""XLSX: the cells of the fullest worksheet. A date is read as the number that Excel stores."""

import re
from collections.abc import Iterator
from functools import lru_cache

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.containers.archives import DAMAGED
from lexrank.reading.containers.package import Element, Package, attribute, name_of
from lexrank.reading.tables.table import Row, check_cell_count, filled_rows

#: How Excel writes a character that XML cannot hold, such as _x000D_ for a carriage return.
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_CONTROL = re.compile("\r\n|[\x00-\x08\x0b-\x1f]")


def sheet_rows(package: Package) -> tuple[list[Row], list[str]]:
    """The rows of the visible worksheet with the most text, and a note if there are others."""
    sheets = {title: rows for title, rows in _Workbook(package).visible_sheets() if rows}
    if not sheets:
        return [], []
    title = max(sheets, key=lambda name: _characters(sheets[name]))
    if _characters(sheets[title]) > limits.MAX_XML_BYTES:  # many cells can share one long string
        raise InputError(f"it passes the limit of {limits.MAX_CHARACTERS:,} characters.")
    notes = [f"only its fullest sheet, {title}, is read."] if len(sheets) > 1 else []
    return sheets[title], notes


def _characters(rows: list[Row]) -> int:
    return sum(sum(map(len, cells)) for _, cells in rows)


class _Workbook:
    def __init__(self, package: Package) -> None:
        self._package, self._main = package, package.main_part()
        self._cells = 0
        #: The texts that cells refer to by their place in this list.
        self._shared: list[str] = []
        for path in package.linked(self._main, "sharedStrings"):
            for item in package.stream(path, "si"):
                self._shared.append(_text(item))
                check_cell_count(len(self._shared))

    def visible_sheets(self) -> Iterator[tuple[str, list[Row]]]:
        links = self._package.links(self._main)
        for sheet in self._package.xml(self._main).iterfind("{*}sheets/{*}sheet"):
            link = links.pop(attribute(sheet, "id") or "", None)
            if link and link.kind == "worksheet" and sheet.get("state", "visible") == "visible":
                yield sheet.get("name", ""), filled_rows(self._rows(link.path))

    def _rows(self, path: str) -> Iterator[Row]:
        number = 0
        for row in self._package.stream(path, "row"):
            number = _whole_number(row.get("r")) or number + 1
            self._count(len(row) or 1)
            cells: list[str] = []
            column = 0
            for cell in row:
                letters = cell.get("r", "").rstrip("0123456789")
                column = _column_number(letters[:3]) if letters else column + 1
                if len(cell) and (value := self._value(cell)):
                    cells += [""] * (column - 1 - len(cells))
                    cells.append(value)
            self._count(max(0, len(cells) - len(row)))  # the gaps between them
            yield number, cells

    def _count(self, cells: int) -> None:
        self._cells += cells
        check_cell_count(self._cells)

    def _value(self, cell: Element) -> str:
        kind = cell.get("t")
        for child in cell:
            if name_of(child) == "is":
                return _text(child)
            if name_of(child) == "v" and (value := child.text):
                if kind == "s":
                    index = _whole_number(value.strip())
                    if index is None or index >= len(self._shared):
                        raise InputError(DAMAGED)
                    return self._shared[index]
                return str(value == "1") if kind == "b" else _unescaped(value)
        return ""


def _text(item: Element) -> str:
    """A string's runs, without the phonetic guides of Japanese."""
    pieces = []
    for child in item:
        if name_of(child) == "t":
            pieces.append(child.text or "")
        elif name_of(child) == "r":
            pieces += [part.text or "" for part in child if name_of(part) == "t"]
    return _unescaped("".join(pieces)).strip()


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # join halves
    return _CONTROL.sub(lambda control: "\n" if control[0][0] in "\r\x0b\x0c" else " ", text)


def _whole_number(text: str | None) -> int | None:
    return int(text) if text and len(text) < 10 and text.isdecimal() else None


@lru_cache(maxsize=4096)
def _column_number(letters: str) -> int:
    """A is 1, Z is 26 and AA is 27."""
    number = 0
    for letter in letters.upper():
        number = 26 * number + "ABCDEFGHIJKLMNOPQRSTUVWXYZ".find(letter) + 1
    return number
