"""CSV and TSV: find the delimiter, and survive stray quotation marks."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from lexrank import limits
from lexrank.reading.tables.table import (
    SAMPLE_ROWS,
    Row,
    filled_rows,
    is_name,
)

csv.field_size_limit(limits.MAX_FILE_BYTES)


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
        return filled_rows(_split(text, delimiter, strict=True))
    except csv.Error as error:
        if "unexpected end of data" not in str(error):
            return filled_rows(_split(text, delimiter))
    # A quotation mark that is never closed would swallow every row after it.
    return filled_rows(next(_split(line, delimiter), []) for line in text.splitlines())


def _split(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _steadiness(sample: str, delimiter: str) -> tuple[float, bool]:
    """The share of rows with the usual number of cells, and a tie-break against decimal commas."""
    rows = [row for row in islice(_split(sample, delimiter), SAMPLE_ROWS) if any(row)]
    if not rows:
        return 0, False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    # In one column of prose, commas are followed by a space, and the header has none.
    in_prose = len(rows[0]) == 1 and sample.count(f"{delimiter} ") == sample.count(delimiter)
    titled = in_prose and any(len(row) > 1 and all(map(is_name, row)) for row in rows[1:4])
    if width == 1 or (in_prose and not titled):
        return 0, False
    return round(count / len(rows), 1), delimiter != ","
