"""CSV and TSV: find the delimiter, and survive stray quotation marks."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, unreported
from lexrank.reading.tables.header import is_name
from lexrank.reading.tables.table import SAMPLE_ROWS, Sheet, check_cell_count, filled_rows

if TYPE_CHECKING:
    from _csv import Reader

csv.field_size_limit(limits.MAX_FILE_BYTES)

_ID = re.compile(r"[A-Za-z#_-]{0,10}\d[\w/:.-]{0,40}")
#: A whole cell in quotation marks, whatever the delimiter.
_QUOTED = re.compile(r'(?<![^\t;,|\r\n]) ?"(?:[^"]|"")*+(?:"(?![^\t;,|\r\n])|\Z)')
#: Excel's own marker of the delimiter.
_HINT = re.compile(r'sep=([^\r\n" ])\r?\n')
#: For a single column, whose text may hold any punctuation.
_NO_DELIMITER = "\x1f"
_ESCAPE = re.compile(r"""\\(["'\\])""")
#: Holds the place of an escaped quotation mark while cells are split. Decoded text never has it.
_ESCAPED_QUOTE = "\0"
_PASSES = 3
#: Progress is reported after this many characters.
_BETWEEN_REPORTS = 50_000


def delimited_sheet(text: str, progress: Progress = unreported) -> Sheet:
    """The non-empty rows, split at the delimiter that gives the most consistent row length."""
    if escaped := _escapes_with_backslashes(text):
        text = _ESCAPE.sub(lambda escape: escape[1].replace('"', _ESCAPED_QUOTE), text)
    if hint := _HINT.match(text):
        text, delimiter = text[hint.end() :], hint[1]
    else:
        delimiter = _delimiter(text)
    text = text.rstrip(f"{delimiter}\r\n")  # a spreadsheet may export a million empty rows
    line_count = max(text.count("\n"), text.count("\r"))
    check_cell_count(text.count(delimiter) + line_count)
    if line_count > limits.MAX_TABLE_LINES:
        raise InputError(f"it has more than the limit of {limits.MAX_TABLE_LINES:,} lines.")
    progress(0)
    records = _records(_lines(text), delimiter, progress)
    if escaped:
        records = ([cell.replace(_ESCAPED_QUOTE, '"') for cell in cells] for cells in records)
    return Sheet(filled_rows(enumerate(records, start=1)))


def has_delimiter(text: str) -> bool:
    """Whether a text has several columns."""
    return bool(_HINT.match(text)) or _delimiter(text) != _NO_DELIMITER


def _delimiter(text: str) -> str:
    samples = (_QUOTED.sub(_without_delimiters, text[:1_000_000])[:100_000], text[:100_000])
    consistency = {mark: _consistency(samples[mark == "\t"], mark) for mark in "\t;,|"}
    delimiter = max(consistency, key=consistency.__getitem__)
    return delimiter if consistency[delimiter][0] else _NO_DELIMITER


def _escapes_with_backslashes(text: str) -> bool:
    """Whether a quotation mark in a cell is written as MySQL writes it, and not doubled.

    A path or a piece of JSON in an ordinary file can also have a backslash before one. So both
    conventions are tried there, and the backslash must leave far fewer stray quotation marks.
    """
    if (first := text.find('\\"')) < 0:
        return False
    sample = text[max(0, first - 50_000) : first + 50_000]
    doubled, escaped = (
        _QUOTED.sub("", reading).count('"') for reading in (sample, _ESCAPE.sub("x", sample))
    )
    return 2 * escaped < doubled


def _lines(text: str) -> list[str]:
    """With their ends. Unlike ``splitlines``, it cuts only at line feeds and carriage returns."""
    return [line.decode() for line in text.encode(errors="ignore").splitlines(keepends=True)]


def _without_delimiters(quoted: re.Match[str]) -> str:
    """A quoted cell without the delimiters inside it. A stray quote is left as it is."""
    if quoted[0].count('"') == 1:
        return quoted[0]
    return re.sub(r'[;,|"\s]', " ", quoted[0][:100]).strip()


def _records(
    lines: list[str], delimiter: str, progress: Progress = unreported
) -> Iterator[list[str]]:
    """Each row's cells. A quoted cell may span lines, but a stray quote swallows no row."""
    # Every stray quote makes us read on in vain. After a few passes, each line is a row.
    patience = _PASSES * sum(map(len, lines))
    at = width = unreported_characters = 0
    while at < len(lines):
        if (unreported_characters := unreported_characters + len(lines[at])) > _BETWEEN_REPORTS:
            progress(at / len(lines))
            unreported_characters = 0
        if '"' not in lines[at]:  # most lines, and several times quicker than the csv module
            plain = lines[at].split(delimiter) if lines[at].strip("\r\n") else []
            yield plain
            at, width = at + 1, len(plain) or width
            continue
        end = len(lines) if patience > 0 else at + 1
        reader = _split(map(lines.__getitem__, range(at, end)), delimiter, strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            cells = None
        taken = lines[at : at + reader.line_num]
        if cells is None or _are_rows(taken, delimiter, width):
            patience -= sum(map(len, taken[1:]))
            cells, taken = _with_stray_quote(lines[at], delimiter, width), taken[:1]
        yield cells
        at, width = at + len(taken), len(cells) or width


def _are_rows(lines: list[str], delimiter: str, width: int) -> bool:
    """Whether the lines that a pair of quotes joins are each a full row, like the one above."""
    if len(lines) < 2 or width < 2 or any(line.count(delimiter) != width - 1 for line in lines):
        return False
    # Prose has commas of its own, so there the lines must also begin with an id or a date.
    return delimiter == "\t" or all(_ID.fullmatch(line.split(delimiter)[0]) for line in lines)


def _with_stray_quote(line: str, delimiter: str, width: int) -> list[str]:
    """Take quotation marks as text, if that gives the row the width of the one above."""
    cells = line.split(delimiter)
    if len(cells) != width and delimiter not in ("\t", _NO_DELIMITER):
        return next(_split([line], delimiter))
    return [cell.lstrip(' "') if cell.count('"') == 1 else cell for cell in cells]


def _split(lines: Iterable[str], delimiter: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _consistency(sample: str, delimiter: str) -> tuple[float, ...]:
    """The share of rows with the usual number of cells, then two tie-breaks.

    The header should have that number too, and a comma may be a decimal comma.
    """
    rows = [row for row in islice(_records(_lines(sample), delimiter), SAMPLE_ROWS) if any(row)]
    if not rows:
        return (0,)
    width, count = Counter(map(len, rows)).most_common(1)[0]
    # In one column of prose, commas are followed by a space, and the header has none.
    in_prose = len(rows[0]) == 1 and sample.count(f"{delimiter} ") == sample.count(delimiter)
    titled = in_prose and any(len(row) > 1 and all(map(is_name, row)) for row in rows[1:4])
    if width == 1 or (in_prose and not titled):
        return (0,)
    headed = len(rows[0]) == width or any(
        len(row) == width and all(map(is_name, row)) for row in rows[1:5]
    )
    return round(count / len(rows), 1), headed, delimiter != ","
