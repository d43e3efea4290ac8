"""Rows of reviews or articles, from CSV, TSV, XLSX, JSON or JSON Lines."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from lexrank import limits
from lexrank.errors import InputError

csv.field_size_limit(limits.MAX_FILE_BYTES)

#: A row's number in its file, from 1, and its cells.
Row = tuple[int, list[str]]

_TEXT_NAMES = re.compile(
    r"(?:.*[\W_])?(?:text|body|content|review|article|comment|sentence|message|abstract)s?",
    re.IGNORECASE,
)
_SAMPLE_ROWS = 200
_MAX_ROWS = limits.MAX_SENTENCES + 100  # a title and a header are not sentences
_MAX_SHEET_ROWS = 1_048_576


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: list[Row]

    def text_column(self) -> str:
        """The column with the most running text. A telling name counts fourfold."""

        def prose(index: int) -> int:
            cells = [cells[index] for _, cells in self.rows[:_SAMPLE_ROWS]]
            letters = sum(sum(map(str.isalpha, cell)) for cell in set(cells) if _is_prose(cell))
            anything = any(character.isalpha() for cell in cells for character in cell)
            return (letters + anything) * (4 if _TEXT_NAMES.fullmatch(self.columns[index]) else 1)

        best = max(range(len(self.columns)), key=prose, default=None)
        if best is None or not prose(best):
            raise InputError("it has no column of text.")
        return self.columns[best]


def _is_prose(cell: str) -> bool:
    return " " in cell or not cell.isascii()


def delimited_rows(text: str) -> list[Row]:
    """The non-empty rows, split at the delimiter that gives the steadiest columns."""
    if hint := re.match(r"sep=(.)\r?\n", text):  # Excel's own marker
        text, delimiter = text[hint.end() :], hint[1]
    else:
        steadiness = {mark: _steadiness(text[:100_000], mark) for mark in "\t;,|"}
        delimiter = max(steadiness, key=steadiness.__getitem__)
        if not steadiness[delimiter][0]:
            delimiter = "\x1f"  # one column, whose text may hold any punctuation
    try:
        return _filled(_split(text, delimiter, strict=True))
    except csv.Error as error:
        if "unexpected end of data" not in str(error):
            return _filled(_split(text, delimiter))
    # A quotation mark that is never closed would swallow every row after it.
    return _filled(next(_split(line, delimiter), []) for line in text.splitlines())


def _split(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _steadiness(sample: str, delimiter: str) -> tuple[float, bool]:
    """The share of rows with the usual number of cells, and a tie-break against decimal commas."""
    rows = [row for row in islice(_split(sample, delimiter), _SAMPLE_ROWS) if any(row)]
    if not rows:
        return 0, False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    # In one column of prose, commas are followed by a space, and the header has none.
    in_prose = len(rows[0]) == 1 and sample.count(f"{delimiter} ") == sample.count(delimiter)
    titled = in_prose and any(len(row) > 1 and all(map(_is_name, row)) for row in rows[1:4])
    if width == 1 or (in_prose and not titled):
        return 0, False
    return round(count / len(rows), 1), delimiter != ","


def sheet_rows(data: bytes) -> tuple[list[Row], list[str]]:
    """The rows of the visible worksheet with the most text, and a note if there are others."""
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = {}
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some writers record the size wrongly
        values = islice(sheet.iter_rows(values_only=True), _MAX_SHEET_ROWS)
        cells = (["" if cell is None else str(cell) for cell in row] for row in values)
        if sheet.sheet_state == "visible" and (rows := _filled(cells)):
            sheets[sheet.title] = rows
    if not sheets:
        return [], []
    title = max(sheets, key=lambda name: sum(len("".join(cells)) for _, cells in sheets[name]))
    notes = [f"only its fullest sheet, {title}, is read."] if len(sheets) > 1 else []
    return sheets[title], notes


def _filled(rows: Iterable[list[str]]) -> list[Row]:
    kept: list[Row] = []
    for number, cells in enumerate(rows, start=1):
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > limits.MAX_TABLE_COLUMNS:
            raise InputError(f"it has more than {limits.MAX_TABLE_COLUMNS:,} columns.")
        if cells:
            kept.append((number, cells))
        _check_row_count(len(kept))
    return kept


def _check_row_count(count: int) -> None:
    if count > _MAX_ROWS:
        raise InputError(f"it has more rows than the limit of {limits.MAX_SENTENCES:,} sentences.")


def without_title(rows: list[Row]) -> list[Row]:
    """Drop the lines that stand above a table and fill fewer cells than its rows do."""
    filled = [sum(map(bool, cells)) for _, cells in rows[:_SAMPLE_ROWS]]
    usual = sorted(filled)[len(filled) // 2] if filled else 0
    if usual == 1:  # in one column, a title is set apart by an empty row
        apart = len(rows) > 2 and rows[1][0] > rows[0][0] + 1 and _is_name(rows[1][1][0])
        return rows[apart:]
    least = max(2, (usual + 1) // 2)
    first = next((i for i, count in enumerate(filled) if count >= least), 0)
    full = next((i for i, count in enumerate(filled) if count >= usual), 0)
    # A title can hold a separator or two; the header under it is the first full row of names.
    names = rows and all(_is_name(cell) and cell[:1].isalpha() for cell in rows[full][1])
    split_title = names and first < full <= first + 2 and rows[first][1][0]
    return rows[full if split_title and filled[first] < usual == len(rows[full][1]) else first :]


def table_of(rows: list[Row]) -> Table:
    """Name the columns after the header, or number them if the first row is data."""
    rows = without_title(rows)
    width = max((len(cells) for _, cells in rows), default=0)
    rows = [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
    header = [""] * width
    if rows and _is_header(rows[0][1], [cells for _, cells in rows[1:_SAMPLE_ROWS]]):
        header, rows = rows[0][1], rows[1:]
        named = max(index for index, name in enumerate(header) if name) + 1
        spilt = [number for number, cells in rows if any(cells[named:])]
        if spilt and len(spilt) < len(rows) / 2:
            raise InputError(
                f"row {spilt[0]} has more cells than the header. "
                "Put quotation marks around text that holds the separator."
            )
    names: list[str] = []
    for index, name in enumerate(header, start=1):
        names.append(name if name and name not in names else f"{name or 'column'} {index}")
    return Table(tuple(names), rows)


def _is_header(first: list[str], others: list[list[str]]) -> bool:
    if any(re.fullmatch(r"[\d.,/: -]+", cell) for cell in first):
        return False
    if any(_TEXT_NAMES.fullmatch(cell) and _is_name(cell) for cell in first):
        return True
    over_numbers = any(  # a survey's questions are long, but stand over numbers or dates
        name and others and all(re.fullmatch(r"[\d.,/: -]+", row[index]) for row in others)
        for index, name in enumerate(first)
    )
    short = all(map(_is_name, first)) and not all(_is_name(c) for row in others for c in row)
    return over_numbers or short


def _is_name(cell: str) -> bool:
    return len(cell) <= 30 and len(cell.split()) <= 3 and not cell.endswith((*".!。！",))


def parse_json(text: str) -> Any:
    """One JSON value, or the list of values if there are several, as in JSON Lines."""
    decoder, space = json.JSONDecoder(strict=False), re.compile(r"\s*")
    values, at = [], len(text) - len(text.lstrip())
    try:
        while at < len(text):
            value, at = decoder.raw_decode(text, at)
            values.append(value)
            _check_row_count(len(values))
            at = space.match(text, at).end()  # type: ignore[union-attr]
    except json.JSONDecodeError as error:
        raise InputError(f"it is not valid JSON: {error.msg} at line {error.lineno}.") from None
    except RecursionError:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.") from None
    return values[0] if len(values) == 1 else values


def json_table(value: Any) -> Table:
    """One row for each record. Nested keys become columns such as ``review.text``."""
    records = _records(value)
    _check_row_count(len(records))
    flat = [dict(_fields(record, "", 0)) for record in records]
    columns = tuple(dict.fromkeys(key for record in flat for key in record))
    if len(columns) > limits.MAX_TABLE_COLUMNS:
        raise InputError(f"it has more than {limits.MAX_TABLE_COLUMNS:,} different keys.")
    rows = [[record.get(key, "") for key in columns] for record in flat]
    return Table(columns, list(enumerate(rows, start=1)))


def _records(value: Any) -> list[Any]:
    """Find the records: the value itself, or the list or mapping that makes up most of it."""
    while isinstance(value, dict) and value:
        parts = list(value.values())
        if len(parts) > 1 and all(isinstance(part, dict) for part in parts):
            alike = all(part.keys() & parts[0].keys() for part in parts)
            by_column = all(key.isdigit() for key in parts[0])  # as pandas writes a table
            if alike and by_column:
                return [{name: part.get(key) for name, part in value.items()} for key in parts[0]]
            if alike:
                return parts
        all_prose = all(isinstance(part, str) and len(part) > 60 for part in parts)
        if len(parts) > 1 and all_prose and not any(map(_TEXT_NAMES.fullmatch, value)):
            return parts
        largest = max(parts, key=lambda part: len(str(part)))
        if not isinstance(largest, list | dict):
            break
        value = largest
    return value if isinstance(value, list) else [value]


def _fields(value: Any, path: str, depth: int) -> Iterator[tuple[str, str]]:
    if depth > limits.MAX_JSON_DEPTH:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.")
    if isinstance(value, dict):
        for key, part in value.items():
            yield from _fields(part, f"{path}.{key}" if path else key, depth + 1)
    elif isinstance(value, list):  # paragraphs, or several records of one kind
        joined: dict[str, list[str]] = {}
        for part in value:
            for key, text in _fields(part, path, depth + 1):
                joined.setdefault(key, []).append(text)
        yield from ((key, "\n\n".join(texts)) for key, texts in joined.items())
    elif value is not None:
        yield path or "text", str(value).strip()
