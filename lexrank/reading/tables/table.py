"""Rows of cells to a table: its title, its header and its column of text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from lexrank import limits
from lexrank.errors import InputError

#: A row's number in its file, from 1, and its cells.
Row = tuple[int, list[str]]

TEXT_NAMES = re.compile(
    r"(?:.*[\W_])?(?:text|body|content|review|article|comment|sentence|message|abstract)s?",
    re.IGNORECASE,
)
SAMPLE_ROWS = 200
_SAMPLE_LETTERS = 10_000
_MAX_ROWS = limits.MAX_SENTENCES + 100  # a title and a header are not sentences


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: list[Row]

    def text_column(self) -> str:
        """The column with the most running text. A telling name counts fourfold."""

        def prose(index: int) -> int:
            cells = [cells[index][:_SAMPLE_LETTERS] for _, cells in self.rows[:SAMPLE_ROWS]]
            letters = sum(sum(map(str.isalpha, cell)) for cell in set(cells) if _is_prose(cell))
            anything = any(map(str.isalpha, "".join(cells)))
            return (letters + anything) * (4 if TEXT_NAMES.fullmatch(self.columns[index]) else 1)

        best = max(range(len(self.columns)), key=prose, default=None)
        if best is None or not prose(best):
            raise InputError("it has no column of text.")
        return self.columns[best]


def _is_prose(cell: str) -> bool:
    return " " in cell or not cell.isascii()


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold anything, trimmed."""
    kept: list[Row] = []
    for number, cells in rows:
        while cells and not cells[-1].strip():
            cells.pop()
        if len(cells) > limits.MAX_TABLE_COLUMNS:
            raise InputError(f"it has more than {limits.MAX_TABLE_COLUMNS:,} columns.")
        if cells:
            kept.append((number, [cell.strip() for cell in cells]))
        check_row_count(len(kept))
    return kept


def check_row_count(count: int) -> None:
    if count > _MAX_ROWS:
        raise InputError(f"it has more rows than the limit of {limits.MAX_SENTENCES:,} sentences.")


def check_cell_count(count: int, limit: int = limits.MAX_TABLE_CELLS) -> None:
    if count > limit:
        raise InputError(f"it has more than the limit of {limit:,} cells.")


def without_title(rows: list[Row]) -> list[Row]:
    """Drop the lines that stand above a table and fill fewer cells than its rows do."""
    filled = [sum(map(bool, cells)) for _, cells in rows[:SAMPLE_ROWS]]
    usual = sorted(filled)[len(filled) // 2] if filled else 0
    if usual == 1:  # in one column, a title is set apart by an empty row
        apart = len(rows) > 2 and rows[1][0] > rows[0][0] + 1 and is_name(rows[1][1][0])
        return rows[apart:]
    least = max(2, (usual + 1) // 2)
    first = next((i for i, count in enumerate(filled) if count >= least), 0)
    full = next((i for i, count in enumerate(filled) if count >= usual), 0)
    # A title can hold a separator or two; the header under it is the first full row of names.
    names = rows and all(is_name(cell) and cell[:1].isalpha() for cell in rows[full][1])
    split_title = names and first < full <= first + 2 and rows[first][1][0]
    return rows[full if split_title and filled[first] < usual == len(rows[full][1]) else first :]


def table_of(rows: list[Row]) -> Table:
    """Name the columns after the header, or number them if the first row is data."""
    rows = without_title(rows)
    width = max((len(cells) for _, cells in rows), default=0)
    check_cell_count(width * len(rows))
    rows = [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
    header = [""] * width
    if rows and _is_header(rows[0][1], [cells for _, cells in rows[1:SAMPLE_ROWS]]):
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
    if any(TEXT_NAMES.fullmatch(cell) and is_name(cell) for cell in first):
        return True
    over_numbers = any(  # a survey's questions are long, but stand over numbers or dates
        name and others and all(re.fullmatch(r"[\d.,/: -]+", row[index]) for row in others)
        for index, name in enumerate(first)
    )
    short = all(map(is_name, first)) and not all(is_name(c) for row in others for c in row)
    return over_numbers or short


def is_name(cell: str) -> bool:
    return len(cell) <= 30 and len(cell.split()) <= 3 and not cell.endswith((*".!。！",))
