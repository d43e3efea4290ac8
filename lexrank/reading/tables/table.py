"""A table's rows and named columns, and the limits on their number."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lexrank import limits
from lexrank.errors import InputError

#: A row's number in its file, from 1, and its cells.
Row = tuple[int, list[str]]

#: So many rows are enough to tell what a column holds.
SAMPLE_ROWS = 200
#: Until the header is known, this many rows may be titles or headers, and count for no limit.
_MOST_HEADER_ROWS = 100


class Merge(NamedTuple):
    """A cell that covers several rows. Only the first of them holds its value."""

    column: int
    first_row: int
    last_row: int


class Sheet(NamedTuple):
    """Rows as a file has them, with any title and header."""

    rows: list[Row]
    merges: Sequence[Merge] = ()
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: list[Row]
    #: Other names of the columns, such as a question's code, with their positions.
    aliases: Mapping[str, int] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    merges: Sequence[Merge] = ()

    def position(self, name: str) -> int:
        if name in self.columns:
            return self.columns.index(name)
        if name in self.aliases:
            return self.aliases[name]
        raise InputError(
            f"it has no column {name!r}. Its columns are {', '.join(self.columns):.300}."
        )


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold anything, trimmed."""
    kept: list[Row] = []
    for number, cells in rows:
        cells = list(map(str.strip, cells))
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > limits.MAX_TABLE_COLUMNS:
            raise InputError(f"it has more than the limit of {limits.MAX_TABLE_COLUMNS:,} columns.")
        if cells:
            kept.append((number, cells))
        check_row_count(len(kept) - _MOST_HEADER_ROWS)
    return kept


def check_row_count(count: int) -> None:
    if count > limits.MAX_TABLE_ROWS:
        raise InputError(f"it has more than the limit of {limits.MAX_TABLE_ROWS:,} rows.")


def check_cell_count(count: int) -> None:
    if count > limits.MAX_TABLE_CELLS:
        raise InputError(f"it has more than the limit of {limits.MAX_TABLE_CELLS:,} cells.")
